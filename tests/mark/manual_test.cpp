#include "classroom/class/class_marking.hpp"
#include "core/base/names.hpp"
#include "mark/exercise/homework_file.hpp"
#include "mark/marking.hpp"

namespace {

Strings cells_of_row(std::string_view row) {
  Strings cells;
  for (const std::string_view cell : split(row, '|'))
    cells.push_back(replaced(replaced(trimmed(cell), "`", ""), "<br>", "\n"));
  return cells;
}

std::string outcome_of(const std::string& id, const std::string& sheet, Credit credit) {
  const double score = final_score(id.c_str(), sheet, credit);
  return score < 0 ? "manual" : score_text(score);
}

/// The rows of the page's tables that have this header. A row's first and last cells are empty.
std::vector<Strings> rows_under(std::string_view header, const char* page) {
  const std::string text = file_text(project_root() / page);
  std::vector<Strings> rows;
  bool is_in_table = false;
  for (const std::string_view line : split(text, '\n')) {
    const bool is_header = line.starts_with(header);
    is_in_table = is_header || (is_in_table && line.starts_with('|'));
    if (is_in_table && !is_header && !line.starts_with("| ---")) rows.push_back(cells_of_row(line));
  }
  return rows;
}

/// "4 + 6", or the status of work that has no score.
std::string marks_by_question(const Submission& submission) {
  if (!submission.score()) return std::string(name_of(submission.status));
  Strings scores;
  for (const MarkedQuestion& question : submission.questions)
    scores.push_back(score_text(question.marks.score()));
  return joined(scores, " + ");
}

}  // namespace

TEST_CASE("each sheet in the manual gets the marks that it shows", "[mark]") {
  const std::vector<Strings> rows = rows_under("| exercise | sheet |", "docs/marking.md");
  for (const Strings& cells : rows) {
    CAPTURE(cells);
    const std::string& exercise = cells.at(1);
    const std::string& sheet = cells.at(2);
    const bool has_both_credits = cells.size() == 7;
    CHECK(outcome_of(exercise, sheet, Credit::fields) == cells.at(3));
    if (has_both_credits) CHECK(outcome_of(exercise, sheet, Credit::entries) == cells.at(4));
  }
  CHECK(rows.size() >= 45);
}

TEST_CASE("each homework in the manual gets the marks that it shows", "[mark]") {
  const MarkingRules rules{
      parse_homework(file_text(project_root() / "docs/sample-homework.txt"), "sample-homework")};
  const std::vector<Strings> rows = rows_under("| file | sheet |", "docs/homework.md");
  for (const Strings& cells : rows) {
    CAPTURE(cells);
    HandIn hand_in;
    hand_in.files = {{cells.at(1), [&] { return cells.at(2); }}};
    CHECK(marks_by_question(mark_class({hand_in}, rules).submissions.at(0)) == cells.at(3));
  }
  CHECK(rows.size() >= 7);
}

TEST_CASE("the manual's table of mistakes has every id, in order", "[mark]") {
  Strings ids;
  for (const Strings& cells : rows_under("| id |", "docs/mistakes.md")) ids.push_back(cells.at(1));
  const std::vector<std::string_view> known = all_names<MistakeId>();
  CHECK(ids == Strings(known.begin(), known.end()));
}
