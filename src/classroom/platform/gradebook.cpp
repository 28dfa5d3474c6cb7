#include "classroom/platform/gradebook.hpp"

#include "classroom/platform/grade_column.hpp"
#include "classroom/platform/moodle_rows.hpp"
#include "core/base/names.hpp"

namespace fftrace {
namespace {

// Moodle dates a student's grade whenever they get a feedback file, such as their worksheet.
constexpr std::string_view moodle_grades_advice =
    "when you upload the grades, tick “Allow updating records that have been modified more "
    "recently "
    "in Moodle than in the spreadsheet”, or Moodle skips everyone who has had a file from you. If "
    "anyone has typed grades or comments in Moodle since you downloaded its grading worksheet, "
    "first download that again and mark with it, or they are overwritten";

const Student* row_for(const Submission& submission, const Roster& gradebook) {
  const Sender& sender = submission.sender;
  const bool is_own_download = sender.platform == gradebook.platform() && !submission.is_of_team;
  if (const Student* student = is_own_download ? gradebook.find(sender) : nullptr) return student;
  if (submission.is_on_roster) return gradebook.find_person(submission.student, submission.id);
  return sender.platform == Platform::none ? gradebook.find({.name = submission.student})
                                           : gradebook.find(sender);
}

class GradebookFiller {
 public:
  GradebookFiller(const Roster& gradebook, const ClassMarks& marks, const UploadChoices& choices)
      : gradebook_(gradebook),
        grid_(gradebook.table().grid()),
        marks_(marks),
        choices_(choices),
        column_(grade_column_of(gradebook, marks, choices.assignment)),
        changes_(column_.headers) {}

  Upload fill() {
    if (!column_.warning.empty()) warn(column_.warning);
    if (!column_.is_new && !column_.maximum) {
      warn(fmt::format("the gradebook states no maximum, so the marks are out of {}",
                       score_text(marks_.max_score)));
    }
    const std::map<const Student*, const Submission*> placed = place_marks();
    std::vector<std::size_t> rows = column_.top_rows;
    for (const Student& student : gradebook_.students()) {
      const auto found = placed.find(&student);
      const bool is_filled = found != placed.end() && fill_row(student, *found->second);
      // Moodle passes over a row that is as it was. Elsewhere an old cell may undo a newer grade.
      if (is_filled || gradebook_.platform() == Platform::moodle) rows.push_back(student.row);
    }
    for (const auto& [remark, names] : remarked_) {
      warn(fmt::format("the work of {}{} {}", names.size() > 1 ? "each of " : "", listed(names),
                       remark));
    }
    notes_.insert(notes_.begin(), summary());
    return {file_name(), gradebook_.table().excerpt(rows, column_.columns, changes_), notes_,
            gradebook_.platform() == Platform::moodle ? moodle_grades_advice : ""};
  }

 private:
  void warn(const std::string& warning) { notes_.push_back("warning: " + warning); }

  [[nodiscard]] std::string file_name() const {
    const bool is_xls =
        gradebook_.platform() == Platform::blackboard && gradebook_.table().delimiter() == '\t';
    return fmt::format("{}.{}", name_of(gradebook_.platform()), is_xls ? "xls" : "csv");
  }

  [[nodiscard]] std::string summary() const {
    const std::pair header(column_.top_rows[0], column_.index);
    const std::string_view title =
        column_.is_new ? changes_.at(header) : grid_.cell(header.first, header.second);
    return fmt::format("the upload fills the {}column '{}', out of {}: {} of {} {}",
                       column_.is_new ? "new " : "", printable(shortened(title, 200)),
                       score_text(column_.maximum.value_or(marks_.max_score)), changed_rows_,
                       counted(gradebook_.students().size(), "row"),
                       changed_rows_ == 1 ? "changes" : "change");
  }

  /// A row that two submissions lead to gets neither mark.
  std::map<const Student*, const Submission*> place_marks() {
    std::map<const Student*, std::vector<const Submission*>> claims;
    for (const Submission& submission : marks_.submissions)
      claims[row_for(submission, gradebook_)].push_back(&submission);
    std::map<const Student*, const Submission*> placed;
    for (const auto& [student, submissions] : claims) {
      for (const Submission* submission : submissions) {
        if (!submission->score()) continue;
        if (student != nullptr && submissions.size() == 1) {
          placed[student] = submission;
        } else {
          warn(fmt::format("the gradebook has no row of its own for {}, so that mark is not in it",
                           in_quotes(submission->student)));
        }
      }
    }
    return placed;
  }

  /// Why the row must stay as it is, if it must.
  [[nodiscard]] std::string_view reason_to_leave(const Student& student, std::string_view old,
                                                 bool differs) const {
    const std::string word = lowercase(old);
    if (is_one_of(word, {"ex", "excused", "exempt", "exempted"})) return "is excused";
    if (word == "n/a") return "cannot be graded there (N/A)";
    if (is_locked(grid_, student.row, column_)) return "has a locked grade";
    return choices_.keeps_grades && differs && number_in(old) ? "has a grade already" : "";
  }

  bool fill_row(const Student& student, const Submission& submission) {
    const double scaled =
        *submission.score() * column_.maximum.value_or(submission.max_score) / submission.max_score;
    const std::string grade =
        replaced(fmt::format("{:.2f}", scaled), ".", column_.has_decimal_comma ? "," : ".");
    const std::string_view old = grid_.cell(student.row, column_.index);
    const bool differs = number_in(old) != number_in(grade);
    const std::string who = in_quotes(student.name);
    for (const std::string_view remark : status_remarks(grid_, student.row, column_))
      remarked_[remark].push_back(who);
    if (const std::string_view reason = reason_to_leave(student, old, differs); !reason.empty()) {
      warn(fmt::format("{} {}, so the mark of {} is not in the upload", who, reason, grade));
      return false;
    }
    if (differs) ++changed_rows_;
    if (differs && number_in(old))
      warn(fmt::format("the grade of {} changes from {} to {}", who, old, grade));
    changes_[{student.row, column_.index}] = grade;
    if (!column_.feedback) return true;
    const std::string_view old_comment = grid_.cell(student.row, *column_.feedback);
    if (adds_to_persons_comment(submission, marks_, old_comment))
      warn(fmt::format("the comment for {} is added to an earlier one, which stays", who));
    if (const std::string comment = moodle_comment(submission, marks_, old_comment);
        comment != old_comment)
      changes_[{student.row, *column_.feedback}] = comment;
    return true;
  }

  const Roster& gradebook_;
  const Grid& grid_;
  const ClassMarks& marks_;
  const UploadChoices& choices_;
  GradeColumn column_;
  TableFile::Changes changes_;
  std::size_t changed_rows_ = 0;
  std::map<std::string_view, std::vector<std::string>> remarked_;  // such as all who came late
  std::vector<std::string> notes_;
};

}  // namespace

Upload fill_gradebook(const Roster& gradebook, const ClassMarks& marks,
                      const UploadChoices& choices) {
  return GradebookFiller(gradebook, marks, choices).fill();
}

}  // namespace fftrace
