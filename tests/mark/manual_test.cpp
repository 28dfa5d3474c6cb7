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

}  // namespace

TEST_CASE("each sheet in the manual gets the marks that it shows", "[mark]") {
  const std::string page = file_text(project_root() / "docs/marking.md");
  bool is_in_table = false;
  std::size_t count = 0;
  for (const std::string_view line : split(page, '\n')) {
    const bool is_header = line.starts_with("| rule | exercise | sheet |");
    is_in_table = is_header || (is_in_table && line.starts_with('|'));
    if (!is_in_table || is_header || line.starts_with("| ---")) continue;
    const Strings cells = cells_of_row(line);  // the first and the last are empty
    CAPTURE(line);
    CHECK(outcome_of(cells.at(2), cells.at(3), Credit::fields) == cells.at(4));
    if (!cells.at(5).empty()) CHECK(outcome_of(cells[2], cells[3], Credit::entries) == cells[5]);
    ++count;
  }
  CHECK(count >= 30);
}
