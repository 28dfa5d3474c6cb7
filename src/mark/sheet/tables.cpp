#include "mark/sheet/tables.hpp"

#include <span>

#include "core/base/text.hpp"
#include "mark/exercise/labelled_lines.hpp"
#include "mark/sheet/characters.hpp"

namespace fftrace {
namespace {

using TableCells = std::vector<std::string>;

struct TableRow {
  TableCells cells;
  std::size_t number;

  [[nodiscard]] std::string cell(std::size_t column) const {
    return column < cells.size() ? cells[column] : "";
  }
};

bool is_rule(std::string_view line) {
  std::string plain = replaced(line, "─", "-");
  if (!contains(plain, "--") && !contains(plain, "|:-") && !contains(plain, "|-|")) return false;
  for (const std::string_view joint : {"┼", "┌", "┬", "┐", "├", "┤", "└", "┴", "┘"})
    plain = replaced(plain, joint, "+");
  return plain.find_first_not_of("-+|:= \t") == std::string::npos;
}

bool is_number_cell(std::string_view cell) {
  const std::string plain = without_typography(cell);
  return !plain.empty() && is_mathematics(plain) &&
         plain.find_first_of("xyztXEk") == std::string::npos &&
         plain.find_first_of("0123456789ij") != std::string::npos;
}

bool has_number_beyond_first(const TableCells& cells) {
  return cells.size() > 1 && std::any_of(cells.begin() + 1, cells.end(), is_number_cell);
}

bool is_list_cell(std::string_view cell) {
  return contains(cell, ", ") || contains(cell, ";") ||
         (!cell.empty() && opens(cell[0]) && closes(cell.back()) && contains(cell, ","));
}

TableCells cells_at_bars(std::string_view line) {
  line = trimmed(line);
  if (line.starts_with('|')) line.remove_prefix(1);
  if (line.ends_with('|')) line.remove_suffix(1);
  TableCells cells;
  for (const std::string_view cell : cut_outside_brackets(line, "|")) cells.emplace_back(cell);
  return cells;
}

TableCells cells_at_gaps(std::string_view line, std::string_view gap) {
  TableCells cells;
  const std::string marked = replaced(line, gap, "\t");
  for (const std::string_view cell : cut_outside_brackets(marked, "\t")) {
    if (!cell.empty()) cells.emplace_back(cell);
  }
  return cells;
}

/// The rows that `cells_of` accepts, from the first line on, and how many lines they take up.
template <class Cutter>
std::pair<std::vector<TableRow>, std::size_t> leading_rows(std::span<const SheetLine> lines,
                                                           Cutter cells_of) {
  std::vector<TableRow> rows;
  std::size_t length = 0;
  for (; length < lines.size(); ++length) {
    if (!rows.empty() && is_rule(lines[length].text)) continue;
    TableCells cells = cells_of(lines[length].text, rows);
    if (cells.size() < 2) break;
    rows.push_back({std::move(cells), lines[length].number});
  }
  return {std::move(rows), length};
}

/// With nothing to frame it, a table shows in a header and rows of just its width.
TableCells unframed_row(std::string_view line, std::string_view gap,
                        const std::vector<TableRow>& above) {
  TableCells cells = gap == "|" ? cells_at_bars(line) : cells_at_gaps(line, gap);
  if (above.empty()) {
    const bool has_values =
        gap == "  " ? all_of(cells, is_number_cell) : has_number_beyond_first(cells);
    return has_values || any_of(cells, is_list_cell) ? TableCells() : cells;
  }
  const std::size_t width = above[0].cells.size();
  if (gap == "," && cells.size() < width) {  // a short column leaves its cells empty
    cells.clear();
    for (const std::string_view cell : split(line, ',')) cells.emplace_back(trimmed(cell));
  }
  const auto is_entry = [](const std::string& cell) {
    return cell.empty() || is_number_cell(cell);
  };
  if (cells.size() != width && gap == "  ") cells = cells_at_gaps(line, " ");
  const bool fits = cells.size() == width && (gap != "," || is_number_cell(cells[0])) &&
                    (gap == "|" || std::all_of(cells.begin() + 1, cells.end(), is_entry));
  return fits ? cells : TableCells();
}

std::pair<std::vector<TableRow>, std::size_t> leading_table(std::span<const SheetLine> lines) {
  using Rows = std::vector<TableRow>;
  const std::string_view first = trimmed(lines[0].text);
  if (first.starts_with('#')) return {};
  if (holds(first, '\t')) {
    return leading_rows(lines, [](std::string_view line, const Rows&) {
      TableCells cells;
      for (const std::string_view cell : split(line, '\t')) cells.emplace_back(trimmed(cell));
      return cells;
    });
  }
  // "|y|^2 = …" is no table.
  const bool has_second_row = lines.size() > 1 && trimmed(lines[1].text).starts_with('|');
  if ((first.starts_with('|') && (first.ends_with('|') || has_second_row)) ||
      (first.starts_with("│") && first.ends_with("│"))) {
    return leading_rows(lines, [](std::string_view line, const Rows&) {
      const std::string barred = replaced(trimmed(line), "│", "|");
      return barred.starts_with('|') ? cells_at_bars(barred) : TableCells();
    });
  }
  for (const std::string_view gap : {"|", "  ", ","}) {
    if (!contains(first, gap)) continue;
    auto table = leading_rows(lines, [&](std::string_view line, const Rows& above) {
      return unframed_row(line, gap, above);
    });
    if (table.first.size() > 2) return table;
  }
  return {};
}

/// One entry to a cell, as a list.
std::string list_of(const TableCells& cells) {
  std::vector<std::string> entries;
  for (const std::string& cell : cells) {
    if (is_left_blank(cell) && cell != "?") continue;
    const bool has_working = cells.size() > 1 && contains(cell, "=") && !is_list_cell(cell);
    const std::string entry(
        has_working ? trimmed(std::string_view(cell).substr(cell.rfind('=') + 1)) : cell);
    // Where each entry has a cell of its own, a comma inside one can only be a decimal mark.
    entries.push_back(cells.size() > 1 && !is_list_cell(entry) ? replaced(entry, ",", ".") : entry);
  }
  return joined(entries, ", ");
}

class TableUnfolder {
 public:
  TableUnfolder(std::vector<TableRow> rows, const Names& names, SheetLines& out)
      : rows_(std::move(rows)), names_(names), out_(out) {}

  void unfold() {
    if (rows_.size() > 1 && is_header(rows_[0])) {
      header_ = rows_[0];
      rows_.erase(rows_.begin());
    }
    if (rows_.size() > 2 && has_word(rows_.back().cells[0], "sum total check")) rows_.pop_back();
    if (has_column_for_each_field()) {
      join_real_and_imaginary();
      for (std::size_t column = 0; column < header_.cells.size(); ++column) add_column(column);
    } else {
      for (const TableRow& row : rows_) add_row(row);
    }
  }

 private:
  [[nodiscard]] bool is_label(const std::string& cell) const {
    return any_of(cell, is_letter) && !is_list_cell(cell) &&
           (names_.is_own(cell) || !header_key(cell).empty());
  }

  [[nodiscard]] bool is_header(const TableRow& row) const {
    const auto holds_value = [](const std::string& cell) {
      return is_list_cell(cell) ? any_of(cell, is_digit) && is_mathematics(cell)
                                : is_number_cell(cell);
    };
    const bool is_answer =
        row.cells.size() == 2 && is_label(row.cells[0]) && !is_label(row.cells[1]);
    const bool starts_with_index = is_one_of(row.cells[0], {"i", "j"});
    return !is_answer &&
           std::none_of(row.cells.begin() + (starts_with_index ? 1 : 0), row.cells.end(),
                        holds_value) &&
           !(contains(row.cells[0], "=") && any_of(row.cells[0], is_digit));
  }

  [[nodiscard]] bool has_column_for_each_field() const {
    const auto has_label = [&](const TableRow& row) {
      return any_of(row.cells, [&](const std::string& cell) { return is_label(cell); });
    };
    if (header_.cells.empty() || any_of(rows_, has_label)) return false;
    const auto is_numbered = [](const TableRow& row) {
      return row.cells[0].empty() || is_number_cell(row.cells[0]) || row.cells[0].starts_with("k");
    };
    const auto labels = std::count_if(header_.cells.begin(), header_.cells.end(),
                                      [&](const std::string& cell) { return is_label(cell); });
    const bool has_lists =
        any_of(rows_, [](const TableRow& row) { return any_of(row.cells, is_list_cell); });
    return labels > 1 || (all_of(rows_, is_numbered) && !has_lists);
  }

  /// A spreadsheet keeps a complex number in two columns, such as "stage1 re" and "stage1 im".
  void join_real_and_imaginary() {
    for (std::size_t column = 1; column < header_.cells.size(); ++column) {
      const auto is_short = [&](const TableRow& row) { return row.cells.size() <= column; };
      if (!has_word(header_.cells[column - 1], "re real") ||
          !has_word(header_.cells[column], "im imag imaginary") || any_of(rows_, is_short))
        continue;
      const auto erase_column = [&](TableRow& row) {
        row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(column));
      };
      for (TableRow& row : rows_) {
        row.cells[column - 1] += "+(" + row.cells[column] + ")i";
        erase_column(row);
      }
      erase_column(header_);
    }
  }

  void add_column(std::size_t column) {
    const std::string label = header_.cell(column);
    const std::string beside = column > 0 ? header_.cell(column - 1) : "";
    TableCells cells;
    for (const TableRow& row : rows_) cells.push_back(row.cell(column));
    if (!is_keyed_by(label, beside))
      return out_.push_back({label + " = " + list_of(cells), rows_[0].number});
    for (const TableRow& row : rows_) {
      const std::string key =
          beside == "k" ? "[" + row.cell(column - 1) + "]" : "(" + row.cell(column - 1) + ")";
      out_.push_back(
          {label.substr(0, label.size() - 3) + key + " = " + row.cell(column), row.number});
    }
  }

  /// X[k] beside a column k, or A(x) beside a column x, whose rows may be in any order.
  [[nodiscard]] bool is_keyed_by(const std::string& label, const std::string& beside) const {
    return (beside == "k" || (beside == "x" && header_.cells.size() == 2)) &&
           (label.ends_with("[" + beside + "]") || label.ends_with("(" + beside + ")"));
  }

  /// The columns after a label's that may hold its value. A header sets points and comments apart.
  [[nodiscard]] TableCells value_cells(const TableRow& row, std::size_t label) const {
    const bool is_cut_up =
        row.cells.size() > header_.cells.size() ||
        any_of(row.cells, [](const std::string& cell) { return open_brackets(cell) > 0; });
    TableCells cells;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
      const std::string heading = header_.cell(column);
      if (column == label) continue;
      const bool is_answer = has_word(heading, "answer answers value response result");
      if (is_answer && !is_cut_up &&
          (column + 1 == row.cells.size() || !header_.cell(column + 1).empty()) &&
          !has_word(header_.cell(column + 1), "value result"))
        return {row.cells[column]};
      const bool is_aside = has_word(heading, "points marks comment comments note notes remarks") &&
                            !(is_cut_up && !cells.empty());
      if (column > label && !is_aside && !is_one_of(row.cells[column], {"", "=", ":"}))
        cells.push_back(row.cells[column]);
    }
    return cells;
  }

  void add_row(const TableRow& row) {
    const auto add = [&](const std::string& text) { out_.push_back({text, row.number}); };
    TableCells filled = row.cells;
    std::erase(filled, "");
    if (filled.empty()) return add("");
    const bool is_whole_line =
        filled[0].starts_with('#') ||
        contains(std::string_view(filled[0]).substr(0, filled[0].size() - 1), "=");
    if (is_whole_line) return add(joined(filled, ", "));

    // A question's number may stand before the label.
    auto label = std::find_if(row.cells.begin(), row.cells.end(),
                              [&](const std::string& cell) { return is_label(cell); });
    if (label == row.cells.end()) label = std::find(row.cells.begin(), row.cells.end(), filled[0]);
    if (is_number_cell(*label) && !any_of(filled, is_list_cell)) return add(list_of(filled));
    const TableCells cells = value_cells(row, static_cast<std::size_t>(label - row.cells.begin()));
    const std::string name =
        replaced(replaced(*label, "=", ""), ":", "") + (is_number_cell(*label) ? ": " : " = ");
    if (cells.size() == 1 || (!cells.empty() && cells[0].starts_with('=')))
      return add(name + joined(cells, " "));
    const bool is_in_steps =
        any_of(cells, is_list_cell) ||
        !all_of(cells, [](const std::string& cell) { return is_mathematics(cell); });
    add(name + (is_in_steps ? joined(cells, " → ") : list_of(cells)));
  }

  std::vector<TableRow> rows_;
  TableRow header_{{}, 0};
  const Names& names_;
  SheetLines& out_;
};

}  // namespace

SheetLines with_tables_unfolded(const SheetLines& lines, const Names& names) {
  SheetLines unfolded;
  for (std::span<const SheetLine> rest = lines; !rest.empty();) {
    auto [rows, length] = leading_table(rest);
    if (!rows.empty()) {
      TableUnfolder(std::move(rows), names, unfolded).unfold();
    } else if (!is_rule(rest[0].text)) {
      unfolded.push_back(rest[0]);
    }
    rest = rest.subspan(std::max<std::size_t>(length, 1));
  }
  return unfolded;
}

}  // namespace fftrace
