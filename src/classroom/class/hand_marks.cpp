#include "classroom/class/hand_marks.hpp"

#include <filesystem>

#include "classroom/class/people.hpp"
#include "classroom/platform/roster_layout.hpp"
#include "classroom/report/marks_csv.hpp"
#include "read/files/reading.hpp"

namespace fftrace {
namespace {

using std::string_literals::operator""s;

/// Those about the student, and then those that a grader fills in.
std::vector<std::string> hand_columns(std::size_t questions) {
  std::vector<std::string> columns = {"student",           "id",       "reason", "file",
                                      "provisional_score", "max_score"};
  for (std::string& column : mark_columns(questions)) columns.push_back(std::move(column));
  return columns;
}

/// "q2_comment" for the key "q2comment". Empty unless it is a column that a grader fills in.
std::string mark_column_of(const std::string& key) {
  static const std::vector<std::string> columns = mark_columns(limits::questions);
  const auto has_key = [&](const std::string& column) { return replaced(column, "_", "") == key; };
  const auto found = std::find_if(columns.begin(), columns.end(), has_key);
  return found == columns.end() ? "" : *found;
}

using HandRow = std::map<std::string, std::string>;  // by the key of its column

HandRow row_about(const ClassMarks& marks, std::size_t person) {
  HandRow row = {{"maxscore", score_text(marks.max_score)}};
  if (person >= marks.submissions.size()) {
    const MissingStudent& one = marks.missing.at(person - marks.submissions.size());
    row.insert({{"student", one.student}, {"id", one.id}, {"reason", one.doubt}});
    return row;
  }
  const Submission& one = marks.submissions[person];
  const auto so_far = one.provisional_score();
  row.insert({{"student", one.student},
              {"id", one.id},
              {"reason", reason_for_person(one)},
              {"file", one.file},
              {"provisionalscore", so_far ? score_text(*so_far) : ""}});
  return row;
}

/// By their number among People.
std::map<std::size_t, HandRow> rows_for_person(const ClassMarks& marks) {
  std::map<std::size_t, HandRow> rows;
  const std::size_t submissions = marks.submissions.size();
  for (std::size_t person = 0; person < submissions + marks.missing.size(); ++person) {
    const bool needs_person = person < submissions
                                  ? !marks.submissions[person].score()
                                  : !marks.missing[person - submissions].doubt.empty();
    if (needs_person) rows[person] = row_about(marks, person);
  }
  return rows;
}

std::vector<std::string> cells_under(const std::vector<std::string>& headers, HandRow row) {
  std::vector<std::string> cells;
  cells.reserve(headers.size());
  for (const std::string& header : headers) cells.push_back(inert_text(row[name_key(header)]));
  return cells;
}

std::string table_text(const std::vector<std::string>& headers,
                       const std::multimap<std::size_t, HandRow>& rows) {
  std::vector<std::vector<std::string>> cells;
  cells.reserve(rows.size());
  for (const auto& [person, row] : rows) cells.push_back(cells_under(headers, row));
  return *TableFile(fmt::format("{}{}\r\n", utf8_mark, joined(headers, ","))).extended(cells);
}

/// Without the apostrophes that keep a spreadsheet from taking "-1 for the sign" as a formula.
std::string typed_comment(const std::string& cell) {
  std::string bare = cell;
  for (const char* sign : {"=", "+", "-", "@"}) bare = replaced(bare, "'"s + sign, sign);
  return inert_text(bare) == cell ? bare : cell;
}

/// Excel may save a letter that its code page lacks as "?".
bool is_same_file(const std::string& file, const std::string& as_saved) {
  if (as_saved.find('?') == std::string::npos) return name_key(file) == name_key(as_saved);
  return name_key(ascii_part(file)) == name_key(ascii_part(as_saved));
}

}  // namespace

std::string reason_for_person(const Submission& submission) {
  std::vector<std::string> final_ones;
  for (std::size_t k = 0; k < submission.questions.size(); ++k) {
    const MarkedQuestion& question = submission.questions[k];
    if (question.is_settled())
      final_ones.push_back(fmt::format("{} for question {}", score_text(question.points()), k + 1));
  }
  const bool is_part_final = !final_ones.empty() && final_ones.size() < submission.questions.size();
  return submission.reason + (is_part_final ? "; the rest earns " + listed(final_ones) : "");
}

HandMarks::HandMarks(std::string bytes) : table_(std::move(bytes)) {
  for (; header_ < table_.grid().rows(); ++header_) {
    const HeaderRow header(table_.grid(), header_);
    const auto holds_points = [](const std::string& key) {
      return key == "score" || question_of_column(key);
    };
    if (!any_of(header.keys(), holds_points) || !header.find({"student", "name", "id"})) continue;
    keys_ = header.keys();
    if (!header.find({"student"})) std::replace(keys_.begin(), keys_.end(), "name"s, "student"s);
    std::replace(keys_.begin(), keys_.end(), "comments"s, "comment"s);
    for (const std::string& key : keys_) mark_columns_.push_back(mark_column_of(key));
    return;
  }
  refuse(
      "it needs a header with the columns 'score' and 'student' or 'id'; 'q1', 'q2' and so on may "
      "stand for 'score'");
}

std::string HandMarks::cell(std::size_t row, std::string_view key) const {
  const auto column = std::find(keys_.begin(), keys_.end(), key);
  if (column == keys_.end()) return "";
  const std::string_view text =
      table_.grid().cell(row, static_cast<std::size_t>(column - keys_.begin()));
  return printable(replaced(text, "\n", " "));
}

MarkColumns HandMarks::said_in(std::size_t row) const {
  MarkColumns said;
  for (std::size_t k = 0; k < keys_.size(); ++k) {
    const std::string text = mark_columns_[k].empty() ? "" : cell(row, keys_[k]);
    if (!text.empty()) said[mark_columns_[k]] = typed_comment(text);
  }
  return said;
}

bool HandMarks::has_marks() const {
  for (std::size_t row = header_ + 1; row < table_.grid().rows(); ++row) {
    if (!said_in(row).empty()) return true;
  }
  return false;
}

bool HandMarks::has_our_columns() const {
  const auto is_ours = [](const std::string& key) {
    return !mark_column_of(key).empty() || any_of(hand_columns(0), [&](const std::string& column) {
      return name_key(column) == key;
    });
  };
  return holds(keys_, "comment") || all_of(keys_, is_ours);
}

bool is_hand_marks(std::string bytes) {
  try {
    return HandMarks(std::move(bytes)).has_our_columns();
  } catch (const Error&) {
    return false;
  }
}

void require_no_typed_marks_at(const std::string& path) {
  std::error_code no_file;
  if (std::filesystem::file_size(path, no_file) > limits::submission_bytes || no_file) return;
  const std::string bytes = read_back(path);
  if (is_hand_marks(bytes) && HandMarks(bytes).has_marks()) {
    refuse(
        "{} holds marks that were typed by hand, so it is not written over; give -o another name",
        printable(path));
  }
}

std::vector<TypedMark> HandMarks::typed(const std::string& name) const {
  std::vector<TypedMark> marks;
  for (std::size_t row = header_ + 1; row < table_.grid().rows(); ++row) {
    if (said_in(row).empty()) continue;
    // A bare "7,5" in a file of commas would be read as 7, with the comment "5".
    if (table_.grid().row(row).size() > keys_.size()) {
      refuse("{}: it has more cells than the header; put a cell with a comma in quotes",
             table_.grid().row_name(row));
    }
    marks.push_back({cell(row, "student"), cell(row, "id"), cell(row, "file"),
                     cell(row, "maxscore"), said_in(row), cell(row, "markedon"),
                     fmt::format("{}: {}", name, table_.grid().row_name(row))});
  }
  return marks;
}

bool is_on_other_file(const TypedMark& mark, const Submission& submission) {
  return mark.marked_on.empty() && !mark.file.empty() && !is_same_file(submission.file, mark.file);
}

std::vector<std::string> warnings_on(const Settlement& settlement,
                                     const std::vector<TypedMark>& typed, const ClassMarks& marks) {
  std::vector<std::string> warnings;
  for (const auto& [person, settled] : settlement.by_person) {
    if (settled.state != Settled::State::counts) continue;
    const std::string who = typed[settled.typed[0]].who();
    const bool is_missing = person >= marks.submissions.size();
    const Submission* work = is_missing ? nullptr : &marks.submissions[person];
    const auto is_doubtful = [&](std::size_t index) {
      return is_on_other_file(typed[index], *work);
    };
    if (!is_missing && any_of(settled.typed, is_doubtful))
      warnings.push_back(fmt::format("warning: {} was marked by hand on another file", who));
    for (const std::string& warning : settled.warnings)
      warnings.push_back(fmt::format("warning: {} {}", who, warning));
    if (is_missing && !settled.work)
      warnings.push_back(
          fmt::format("warning: {} handed nothing in, so a comment needs a score", who));
  }
  return warnings;
}

std::vector<std::vector<std::string>> HandMarks::rows_lacking(const ClassMarks& marks) const {
  const People people(marks);
  std::map<std::size_t, HandRow> lacking = rows_for_person(marks);
  for (std::size_t row = header_ + 1; row < table_.grid().rows(); ++row) {
    const auto meant = people.meant_by(cell(row, "student"), cell(row, "id"), cell(row, "file"));
    if (meant.size() == 1) lacking.erase(meant[0]);
  }
  std::vector<std::vector<std::string>> rows;
  rows.reserve(lacking.size());
  for (const auto& [person, row] : lacking) rows.push_back(cells_under(keys_, row));
  return rows;
}

std::string hand_marks_csv(const ClassMarks& marks) {
  const std::map<std::size_t, HandRow> rows = rows_for_person(marks);
  std::vector<std::string> columns = hand_columns(marks.questions.size());
  // Scripts count on the table of a single exercise ending in its score and its comment.
  if (!marks.is_numbered && marks.questions.at(0).rubric.empty())
    columns.erase(std::find(columns.begin(), columns.end(), "q1"), columns.end());
  return table_text(columns, {rows.begin(), rows.end()});
}

std::string hand_marks_csv(const ClassMarks& marks, const Settlement& settlement,
                           const std::vector<TypedMark>& typed) {
  std::multimap<std::size_t, HandRow> rows;
  std::size_t questions = marks.questions.size();  // an outdated mark may be of more
  for (const auto& [person, settled] : settlement.by_person) {
    for (const std::size_t index : settled.typed) {
      HandRow row = row_about(marks, person);
      const TypedMark& mark = typed[index];
      row["markedon"] = mark.marked_on;
      for (const auto& [column, text] : mark.said) {
        row[name_key(column)] = text;
        questions = std::max(questions, question_of_column(column).value_or(0) + 1);
      }
      if (!mark.max_score.empty()) row["maxscore"] = mark.max_score;
      rows.emplace(person, std::move(row));
    }
  }
  for (auto& [person, row] : rows_for_person(marks)) {
    if (!rows.contains(person)) rows.emplace(person, std::move(row));
  }
  std::vector<std::string> headers = hand_columns(questions);
  headers.emplace_back("marked_on");
  return table_text(headers, rows);
}

}  // namespace fftrace
