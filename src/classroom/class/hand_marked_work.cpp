#include "classroom/class/hand_marked_work.hpp"

#include "classroom/class/question_mark.hpp"
#include "mark/feedback/remarks.hpp"

namespace fftrace {
namespace {

std::vector<std::string> notes_on_questions(const Submission& work) {
  std::vector<std::vector<std::string>> notes;
  notes.reserve(work.questions.size());
  for (const MarkedQuestion& question : work.questions) notes.push_back(question.notes);
  return by_question(notes);
}

class HandMarker {
 public:
  HandMarker(const Desk& desk, std::size_t person, const MarkColumns& said)
      : desk_(desk), person_(person), said_(said), work_(desk.work_of(person)) {}

  HandMarkedWork mark() && {
    work_.comment = text_in(said_, "comment");
    if (said_.contains("score"))
      read("score",
           [&](const std::string& text) { work_.hand_score = typed_score(text, work_.max_score); });
    const auto is_of_question = [](const auto& cell) { return cell.first.starts_with('q'); };
    if (work_.hand_score || any_of(said_, is_of_question)) mark_questions();
    if (said_.contains("penalty"))
      read("penalty", [&](const std::string& text) { set_penalty(text); });
    if (said_.contains("penalty_reason") && !said_.contains("penalty"))
      marked_.faults["penalty_reason"] = "this is the reason for a penalty, and there is none";
    settle_status();
    if (desk_.submission(person_) != nullptr || work_.is_by_hand()) marked_.work = std::move(work_);
    return std::move(marked_);
  }

 private:
  template <class Reader>
  void read(const std::string& column, Reader reader) {
    try {
      reader(said_.at(column));
    } catch (const Error& error) {
      // Beside a total, such a column may be a grader's own notes, and it changes no score.
      if (work_.hand_score && column.starts_with('q')) {
        marked_.warnings.push_back(
            fmt::format("has a total, and {} is passed over: {}", column, error.what()));
      } else {
        marked_.faults[column] = error.what();
      }
    }
  }

  void mark_questions() {
    for (const std::string& note : notes_on_questions(work_)) std::erase(work_.notes, note);
    work_.questions.resize(desk_.marks().questions.size());
    for (std::size_t k = 0; k < work_.questions.size(); ++k) {
      const std::string cell = text_in(said_, question_column(k));
      work_.questions[k] = desk_.question(person_, k, "");
      if (!cell.empty() && !is_draft(cell)) {
        read(question_column(k), [&](const std::string& text) {
          work_.questions[k] = desk_.question(person_, k, text);
        });
      }
      work_.questions[k].is_drafted = is_draft(cell);
      work_.questions[k].comment = text_in(said_, question_column(k) + "_comment");
    }
    for (std::string& note : notes_on_questions(work_)) work_.notes.push_back(std::move(note));
    for (const auto& cell : said_) {
      const std::size_t k =
          question_of_column(cell.first.substr(0, cell.first.find('_'))).value_or(0);
      if (k < work_.questions.size()) continue;
      read(cell.first, [&](const std::string&) { refuse("there is no question {}", k + 1); });
    }
  }

  void set_penalty(const std::string& text) {
    try {
      work_.penalty = typed_score(text, work_.max_score);
    } catch (const Error&) {
      refuse("type the points to take off, from 0 to {}, and not {}", score_text(work_.max_score),
             in_quotes(text));
    }
    work_.penalty_reason = text_in(said_, "penalty_reason");
    if (work_.penalty > 0 && work_.penalty_reason.empty())
      refuse("a penalty needs a reason, which the student will see");
  }

  void settle_status() {
    std::vector<std::size_t> open;
    double settled_points = 0;
    for (std::size_t k = 0; k < work_.questions.size(); ++k) {
      const MarkedQuestion& question = work_.questions[k];
      if (question.is_settled()) settled_points += question.points();
      if (!question.is_settled()) open.push_back(k + 1);
    }
    if (work_.hand_score && !open.empty() && *work_.hand_score < settled_points) {
      marked_.warnings.push_back(fmt::format(
          "gets a total of {}, though the other questions earn {}; if that is for question {} "
          "alone, give it as that question's points",
          score_text(*work_.hand_score), score_text(settled_points), open[0]));
    }
    if (!work_.is_by_hand() && !any_of(work_.questions, std::mem_fn(&MarkedQuestion::is_drafted)))
      return;
    const bool is_final = work_.hand_score || open.empty();
    work_.status = is_final ? Status::marked : Status::manual;
    work_.reason = is_final ? ""
                            : fmt::format("question{} {} {} still to be marked by hand",
                                          open.size() > 1 ? "s" : "", listed(open),
                                          open.size() > 1 ? "are" : "is");
  }

  const Desk& desk_;
  std::size_t person_;
  const MarkColumns& said_;
  Submission work_;
  HandMarkedWork marked_;
};

}  // namespace

HandMarkedWork hand_marked_work(const Desk& desk, std::size_t person, const MarkColumns& said) {
  return HandMarker(desk, person, said).mark();
}

}  // namespace fftrace
