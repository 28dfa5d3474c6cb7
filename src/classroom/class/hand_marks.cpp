#include "classroom/class/hand_marks.hpp"

#include <fmt/ranges.h>

#include <filesystem>

#include "classroom/class/people.hpp"
#include "classroom/platform/roster_layout.hpp"
#include "classroom/report/marks_csv.hpp"
#include "read/files/reading.hpp"

namespace fftrace {
namespace {

using std::string_literals::operator""s;

constexpr auto hand_columns = std::to_array<std::string_view>(
    {"student", "id", "reason", "file", "provisional_score", "max_score", "score", "comment"});

using HandRow = std::map<std::string, std::string>;  // by the key of its column

/// By their number among People.
std::map<std::size_t, HandRow> rows_for_person(const ClassMarks& marks,
                                               const MarksByHand& typed = {}) {
  std::map<std::size_t, HandRow> rows;
  const auto add = [&](std::size_t person, HandRow row) {
    if (const auto mark = typed.find(person); mark != typed.end()) {
      row["score"] = mark->second.score ? fmt::format("{}", *mark->second.score) : "";
      row["comment"] = mark->second.comment;
    }
    for (auto& [key, text] : row) text = inert_text(text);
    row["maxscore"] = score_text(marks.max_score);
    rows[person] = std::move(row);
  };
  for (std::size_t k = 0; k < marks.submissions.size(); ++k) {
    const Submission& one = marks.submissions[k];
    if (one.score() && !typed.contains(k)) continue;
    const auto so_far = one.provisional_score();
    add(k, {{"student", one.student},
            {"id", one.id},
            {"reason", reason_for_person(one)},
            {"file", one.file},
            {"provisionalscore", so_far ? score_text(*so_far) : ""}});
  }
  for (std::size_t k = 0; k < marks.missing.size(); ++k) {
    const MissingStudent& one = marks.missing[k];
    if (!one.doubt.empty() || typed.contains(marks.submissions.size() + k))
      add(marks.submissions.size() + k,
          {{"student", one.student}, {"id", one.id}, {"reason", one.doubt}});
  }
  return rows;
}

/// Without the apostrophes that keep a spreadsheet from taking "-1 for the sign" as a formula.
std::string typed_comment(const std::string& cell) {
  std::string bare = cell;
  for (const char* sign : {"=", "+", "-", "@"}) bare = replaced(bare, "'"s + sign, sign);
  return inert_text(bare) == cell ? bare : cell;
}

void require_same_maximum(const std::string& stated, double most) {
  if (number_in(stated) && score_text(*number_in(stated)) != score_text(most))
    refuse("its max_score is {}, but this work is out of {}", stated, score_text(most));
}

/// Excel may save a letter that its code page lacks as "?".
bool is_same_file(const std::string& file, const std::string& as_saved) {
  if (as_saved.find('?') == std::string::npos) return name_key(file) == name_key(as_saved);
  return name_key(ascii_part(file)) == name_key(ascii_part(as_saved));
}

Submission as_submission(const MissingStudent& missing, double max_score) {
  Submission submission;
  submission.student = missing.student;
  submission.id = missing.id;
  submission.is_on_roster = true;
  submission.max_score = max_score;
  return submission;
}

void give(const HandMark& mark, Submission& submission) {
  submission.comment = mark.comment;
  if (!mark.score) return;
  submission.hand_score = mark.score;
  submission.status = Status::marked;
  submission.reason.clear();
}

}  // namespace

std::string reason_for_person(const Submission& submission) {
  std::vector<std::string> final_ones;
  for (std::size_t k = 0; k < submission.questions.size(); ++k) {
    const MarkedQuestion& question = submission.questions[k];
    if (!question.is_in_doubt)
      final_ones.push_back(
          fmt::format("{} for question {}", score_text(question.marks.score()), k + 1));
  }
  const bool is_part_final = !final_ones.empty() && final_ones.size() < submission.questions.size();
  return submission.reason + (is_part_final ? "; the rest earns " + listed(final_ones) : "");
}

double typed_score(const std::string& text, double most) {
  const std::size_t slash = text.find('/');
  const bool is_out_of_most = slash == std::string::npos ||
                              number_in(trimmed(std::string_view(text).substr(slash + 1))) == most;
  const auto score = number_in(trimmed(std::string_view(text).substr(0, slash)));
  constexpr double rounding = 1e-4;  // of the maximum as it is shown
  if (!score || !is_out_of_most || !(*score >= 0 && *score <= most + rounding))
    refuse("the score {} is not a number from 0 to {}", in_quotes(text), score_text(most));
  return std::min(*score, most);
}

void give_hand_marks(const MarksByHand& by_person, ClassMarks& marks) {
  const std::size_t submissions = marks.submissions.size();
  const std::vector<MissingStudent> missing = std::exchange(marks.missing, {});
  for (const auto& [person, mark] : by_person) {
    if (person < submissions) give(mark, marks.submissions[person]);
  }
  for (std::size_t k = 0; k < missing.size(); ++k) {
    const auto mark = by_person.find(submissions + k);
    if (mark == by_person.end() || !mark->second.score) {
      marks.missing.push_back(missing[k]);
    } else {
      give(mark->second,
           marks.submissions.emplace_back(as_submission(missing[k], marks.max_score)));
    }
  }
  std::stable_sort(marks.submissions.begin(), marks.submissions.end(),
                   [](const Submission& a, const Submission& b) { return a.student < b.student; });
}

HandMarks::HandMarks(std::string bytes) : table_(std::move(bytes)) {
  for (; header_ < table_.grid().rows(); ++header_) {
    const HeaderRow header(table_.grid(), header_);
    if (!header.find({"score"}) || !header.find({"student", "name", "id"})) continue;
    keys_ = header.keys();
    if (!header.find({"student"})) std::replace(keys_.begin(), keys_.end(), "name"s, "student"s);
    std::replace(keys_.begin(), keys_.end(), "comments"s, "comment"s);
    return;
  }
  refuse("it needs a header with the columns 'score' and 'student' or 'id'");
}

std::string HandMarks::cell(std::size_t row, std::string_view key) const {
  const auto column = std::find(keys_.begin(), keys_.end(), key);
  if (column == keys_.end()) return "";
  const std::string_view text =
      table_.grid().cell(row, static_cast<std::size_t>(column - keys_.begin()));
  return printable(replaced(text, "\n", " "));
}

bool HandMarks::is_typed(std::size_t row) const {
  return !cell(row, "score").empty() || !cell(row, "comment").empty();
}

bool HandMarks::has_marks() const {
  for (std::size_t row = header_ + 1; row < table_.grid().rows(); ++row) {
    if (is_typed(row)) return true;
  }
  return false;
}

bool HandMarks::has_our_columns() const {
  const auto is_ours = [](const std::string& key) {
    return any_of(hand_columns, [&](std::string_view column) { return name_key(column) == key; });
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

std::vector<std::string> HandMarks::apply_to(ClassMarks& marks) const {
  const People people(marks);
  std::vector<std::string> notes;
  MarksByHand by_person;
  std::map<std::size_t, std::size_t> first_rows;
  for (std::size_t row = header_ + 1; row < table_.grid().rows(); ++row) {
    if (!is_typed(row)) continue;
    try {
      // A bare "7,5" in a file of commas would be read as 7, with the comment "5".
      if (table_.grid().row(row).size() > keys_.size())
        refuse("it has more cells than the header; put a cell with a comma in quotes");
      const std::string who = in_quotes(trimmed(cell(row, "student") + " " + cell(row, "id")));
      const auto meant = people.meant_by(cell(row, "student"), cell(row, "id"), cell(row, "file"));
      if (meant.size() != 1)
        refuse("{} is {} student of this class", who, meant.empty() ? "no" : "more than one");
      const std::string score = cell(row, "score");
      if (!score.empty()) require_same_maximum(cell(row, "maxscore"), marks.max_score);
      const HandMark mark{
          score.empty() ? std::nullopt : std::optional(typed_score(score, marks.max_score)),
          typed_comment(cell(row, "comment"))};
      const std::size_t first_row = first_rows.try_emplace(meant[0], row).first->second;
      if (by_person.try_emplace(meant[0], mark).first->second != mark)
        refuse("{} has another mark in row {}", who, first_row + 1);
      const bool has_file = meant[0] < marks.submissions.size() && !cell(row, "file").empty();
      if (has_file && !is_same_file(marks.submissions[meant[0]].file, cell(row, "file")))
        notes.push_back(fmt::format("warning: {} was marked by hand on another file", who));
      if (meant[0] >= marks.submissions.size() && !mark.score)
        notes.push_back(
            fmt::format("warning: {} handed nothing in, so a comment needs a score", who));
    } catch (const Error& error) {
      throw within(table_.grid().row_name(row), error);
    }
  }
  notes.insert(notes.begin(), fmt::format("took {} by hand", counted(by_person.size(), "mark")));
  give_hand_marks(by_person, marks);
  return notes;
}

std::vector<std::vector<std::string>> HandMarks::rows_lacking(const ClassMarks& marks) const {
  const People people(marks);
  std::map<std::size_t, HandRow> lacking = rows_for_person(marks);
  for (std::size_t row = header_ + 1; row < table_.grid().rows(); ++row) {
    const auto meant = people.meant_by(cell(row, "student"), cell(row, "id"), cell(row, "file"));
    if (meant.size() == 1) lacking.erase(meant[0]);
  }
  std::vector<std::vector<std::string>> rows;
  for (auto& [person, row] : lacking) {
    rows.emplace_back();
    for (const std::string& key : keys_) rows.back().push_back(row[key]);
  }
  return rows;
}

std::string hand_marks_csv(const ClassMarks& marks, const MarksByHand& typed) {
  const HandMarks empty(fmt::format("{}{}\r\n", utf8_mark, fmt::join(hand_columns, ",")));
  std::vector<std::vector<std::string>> rows;
  for (auto& [person, row] : rows_for_person(marks, typed)) {
    rows.emplace_back();
    for (const std::string_view column : hand_columns) rows.back().push_back(row[name_key(column)]);
  }
  return *empty.table().extended(rows);
}

}  // namespace fftrace
