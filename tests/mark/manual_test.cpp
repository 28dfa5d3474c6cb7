#include "classroom/class/class_marking.hpp"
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
  const std::vector<Strings> rows = rows_under("| rule | exercise | sheet |", "docs/marking.md");
  for (const Strings& cells : rows) {
    CAPTURE(cells);
    CHECK(outcome_of(cells.at(2), cells.at(3), Credit::fields) == cells.at(4));
    if (!cells.at(5).empty()) CHECK(outcome_of(cells[2], cells[3], Credit::entries) == cells[5]);
  }
  CHECK(rows.size() >= 30);
}

TEST_CASE("each homework in the manual gets the marks that it shows", "[mark]") {
  const MarkingRules rules{
      parse_homework(file_text(project_root() / "docs/sample-homework.txt"), "sample-homework")};
  const std::vector<Strings> rows = rows_under("| rule | file | sheet |", "docs/homework.md");
  for (const Strings& cells : rows) {
    CAPTURE(cells);
    HandIn hand_in;
    hand_in.files = {{cells.at(2), [&] { return cells.at(3); }}};
    CHECK(marks_by_question(mark_class({hand_in}, rules).submissions.at(0)) == cells.at(4));
  }
  CHECK(rows.size() >= 7);
}
