#include "read/table/table_layout.hpp"

#include <cmath>
#include <cstdlib>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/maths/plain_numbers.hpp"
#include "read/table/cells.hpp"

namespace fftrace {
namespace {

constexpr std::size_t rows_sampled = 200;

struct RowKind {
  std::size_t filled = 0;
  std::size_t width = 0;
  bool starts_with_text = false;
  bool has_text = false;
  bool has_data = false;

  [[nodiscard]] bool is_wordy() const { return has_text && !has_data; }
};

bool is_missing(std::string_view cell) {
  return is_one_of(lowercase(cell),
                   {"nan", "-nan", "inf", "-inf", "na", "n/a", "#n/a", "null", "#name?"}) ||
         (cell.starts_with('#') && cell.ends_with('!'));
}

RowKind row_kind(const Grid& grid, std::size_t row) {
  RowKind kind{.width = grid.width(row)};
  if (grid.cell(row, 0).starts_with('#') && !is_missing(grid.cell(row, 0))) {
    return {kind.width, kind.width, true, true, false};
  }
  for (const std::string_view cell : grid.row(row).first(std::min(kind.width, rows_sampled))) {
    if (cell.empty()) continue;
    const bool missing = is_missing(cell);
    const bool text = !missing && kind_of(cell) == CellKind::text;
    if (kind.filled++ == 0) kind.starts_with_text = text;
    kind.has_text = kind.has_text || text;
    // Beside other words, a lone i is the name of an index.
    kind.has_data = kind.has_data || (!text && (missing || !all_of(cell, is_letter)));
  }
  if (kind.is_wordy()) kind.starts_with_text = true;
  return kind;
}

std::size_t next_filled(const Grid& grid, std::size_t row) {
  while (row < grid.rows() && grid.width(row) == 0) ++row;
  return row;
}

/// Whether the row is like "s, (mV), -" under a header.
bool holds_units(const Grid& grid, std::size_t row) {
  const auto is_short = [](std::string_view cell) { return cell.size() < 3; };
  const auto is_marked = [](std::string_view cell) {
    return cell.starts_with('(') || cell.starts_with('[') || cell == "-";
  };
  return all_of(grid.row(row),
                [&](std::string_view cell) { return is_short(cell) || is_marked(cell); }) &&
         (any_of(grid.row(row), is_marked) || !all_of(grid.row(row - 1), is_short));
}

/// The header is the last row of words before the data; above it may stand titles and notes such
/// as "Rate, 8000". A row of words amid the data is left in it, to be refused there.
void find_header(const Grid& grid, TableLayout& layout) {
  layout.first = next_filled(grid, 0);
  RowKind header;
  std::size_t widest_note = 0;
  for (std::size_t row = layout.first; row < std::min(grid.rows(), rows_sampled);
       row = next_filled(grid, row + 1)) {
    const RowKind kind = row_kind(grid, row);
    const std::size_t next = next_filled(grid, row + 1);
    const bool from_pandas = row == layout.first && next < grid.rows() &&
                             grid.cell(row, 0).empty() && grid.cell(row, 1) == "0" &&
                             grid.cell(next, 0) == "0";
    const bool dated_title = kind.filled == 1 && kind_of(grid.cell(row, 0)) == CellKind::date;
    if (!kind.starts_with_text && !from_pandas && !dated_title) break;
    if (!kind.is_wordy() && !from_pandas) {
      widest_note = std::max(widest_note, kind.filled);
      continue;
    }

    const RowKind below = next < grid.rows() ? row_kind(grid, next)
                                             : RowKind{.starts_with_text = true, .has_data = true};
    const bool amid_named_rows = header.filled >= std::max<std::size_t>(kind.filled, 2) ||
                                 (below.starts_with_text && below.has_data);
    if (widest_note >= kind.filled && amid_named_rows) break;
    const bool is_units = header.filled > 1 && kind.width == header.width &&
                          *layout.header + 1 == row && holds_units(grid, row);
    if (!is_units) layout.header = row;
    layout.first = next;
    header = kind;
    widest_note = 0;
  }
}

void drop_footers(const Grid& grid, TableLayout& layout) {
  layout.end = grid.rows();
  if (layout.first == grid.rows()) return;
  for (; layout.end > layout.first + 1; --layout.end) {
    const std::size_t row = layout.end - 1;
    if (grid.width(row) == 0) continue;
    const std::string label = lowercase(grid.cell(row, 0));
    const RowKind kind = row_kind(grid, row);
    const bool is_total =
        kind.starts_with_text &&
        any_of(split("total|sum|mean|average|grand total|subtotal|summe|gesamt", '|'),
               [&](std::string_view word) {
                 return label.starts_with(word) &&
                        (label.size() == word.size() || !is_letter(label[word.size()]) ||
                         label == "totals");
               });
    const bool is_remark =
        kind.is_wordy() && kind.filled == 1 && (grid.width(row - 1) == 0 || label.starts_with('#'));
    if (!is_total && !is_remark) break;
    layout.notes.push_back(
        fmt::format("left out {}, {}", grid.row_name(row), in_quotes(grid.cell(row, 0))));
  }
}

/// A header's letters and digits before any unit: "Time (s)" gives "time".
std::string header_key(std::string_view header) {
  std::string key;
  for (const char c : lowercase(header.substr(0, header.find_first_of("([")))) {
    if (is_letter(c) || is_digit(c) || is_beyond_ascii(c)) key += c;
  }
  return key;
}

bool names_an_index(const std::string& key) {
  return is_one_of(key, {"", "n", "k", "i", "j", "t", "idx", "id", "no", "nr", "row", "bin",
                         "unnamed0"}) ||
         any_of(
             split("index time date zeit datum temps tiempo fecha", ' '),
             [&](std::string_view word) { return key.starts_with(word) || key.ends_with(word); });
}

bool may_name_an_index(const std::string& key) {
  return is_one_of(key, {"x",      "s",      "ms",        "ts",    "tms",    "sec",   "seconds",
                         "second", "minute", "hour",      "day",   "week",   "month", "year",
                         "step",   "frame",  "position",  "pos",   "offset", "power", "degree",
                         "number", "count",  "frequency", "metre", "meter"}) ||
         key.starts_with("sample");
}

bool holds_numbers(const Grid& grid, const TableLayout& layout, std::size_t column) {
  std::size_t numbers = 0;
  std::size_t others = 0;
  for (std::size_t row = layout.first; row < std::min(layout.end, layout.first + rows_sampled);
       ++row) {
    const CellKind kind = kind_of(grid.cell(row, column));
    if (kind != CellKind::empty) ++(kind == CellKind::number ? numbers : others);
  }
  return numbers > 0 && numbers >= others;
}

std::string list_columns(const TableLayout& layout, const std::vector<std::size_t>& columns) {
  std::vector<std::string> names;
  for (const std::size_t column : columns) {
    if (names.size() == 12) return joined(names, ", ") + " and more";
    names.push_back(column_name(layout, column));
  }
  return listed(names);
}

std::size_t find_wanted(const TableLayout& layout, const std::string& wanted) {
  std::vector<std::size_t> all;
  std::vector<std::size_t> same;
  std::vector<std::size_t> alike;
  for (std::size_t column = 0; column < layout.columns; ++column) {
    all.push_back(column);
    const std::string_view name = layout.names[column];
    if (lowercase(name) == lowercase(trimmed(wanted))) same.push_back(column);
    if (!header_key(wanted).empty() && header_key(name) == header_key(wanted))
      alike.push_back(column);
  }
  const std::vector<std::size_t>& found = same.empty() ? alike : same;
  if (found.size() == 1) return found[0];
  if (found.size() > 1)
    refuse("{} columns are called {}; give --column a number", found.size(), in_quotes(wanted));
  const std::size_t number = whole_number(wanted).value_or(0);
  if (number >= 1 && number <= layout.columns) return number - 1;
  refuse("there is no column {}; the columns are {}", in_quotes(wanted), list_columns(layout, all));
}

/// 'r' or 'i' if the header names a real or an imaginary part.
char part_named(std::string_view header) {
  const std::string key = header_key(header);
  if (is_one_of(key, {"re", "real", "realpart"})) return 'r';
  return is_one_of(key, {"im", "imag", "imaginary", "imagpart", "imaginarypart"}) ? 'i' : '\0';
}

/// Spaces part the words of a title too, so there the names must match the columns one for one.
std::vector<std::string_view> column_names(const Grid& grid, const TableLayout& layout) {
  std::vector<std::string_view> names;
  if (layout.header) names.assign(grid.row(*layout.header).begin(), grid.row(*layout.header).end());
  if (grid.delimiter() == ' ') {
    std::erase_if(names, [](std::string_view name) {
      return name.empty() || name == "#" || name.starts_with('(') || name.starts_with('[');
    });
    // pandas and R print no name over the numbers of the rows.
    if (names.size() + 1 == layout.columns && counts_evenly(grid, layout, 0))
      names.insert(names.begin(), "");
    const bool ends_in_parts = layout.columns > 1 && names.size() > layout.columns &&
                               part_named(names[layout.columns - 2]) == 'r' &&
                               part_named(names[layout.columns - 1]) == 'i';  // "re im of x"
    if (names.size() != layout.columns && !ends_in_parts) names.clear();
  }
  names.resize(layout.columns);
  return names;
}

std::optional<ValueColumns> complex_columns(const TableLayout& layout) {
  const std::vector<std::string_view>& names = layout.names;
  std::vector<std::size_t> real;
  std::vector<std::size_t> imaginary;
  for (std::size_t column = 0; column < names.size(); ++column) {
    if (part_named(names[column]) == 'r') real.push_back(column);
    if (part_named(names[column]) == 'i') imaginary.push_back(column);
  }
  if (real.size() != 1 || imaginary.size() != 1) return std::nullopt;
  if (holds(names, "exact"))
    return ValueColumns{find_wanted(layout, "exact")};  // fftrace's own CSV
  return ValueColumns{real[0], imaginary[0]};
}

}  // namespace

TableLayout find_layout(const Grid& grid) {
  TableLayout layout;
  find_header(grid, layout);
  drop_footers(grid, layout);
  for (std::size_t row = layout.first; row < layout.end; ++row)
    layout.columns = std::max(layout.columns, grid.width(row));
  if (layout.columns == 0) refuse("there are no numbers here");
  if (layout.header && grid.delimiter() != ' ')
    layout.columns = std::max(layout.columns, grid.width(*layout.header));
  layout.names = column_names(grid, layout);
  return layout;
}

std::string column_name(const TableLayout& layout, std::size_t column) {
  const std::string_view name = layout.names[column];
  return name.empty() ? std::to_string(column + 1) : in_quotes(name);
}

void check_index_column(const Grid& grid, const TableLayout& layout, bool is_answer) {
  if (!is_one_of(header_key(layout.names[0]), {"n", "k", "index", "bin"}) ||
      !is_plain_number(grid.cell(layout.first, 0)) || layout.end - layout.first < 3)
    return;
  if (!counts_evenly(grid, layout, 0) || (is_answer && grid.cell(layout.first, 0).starts_with('-')))
    refuse(
        "column {} does not count up from 0 in equal steps; sort the rows, and fill in any that "
        "are missing",
        column_name(layout, 0));
}

bool names_the_rows(const Grid& grid, const TableLayout& layout, std::size_t column) {
  if (!layout.header) return false;
  if (grid.cell(*layout.header, 0).starts_with('#')) return false;
  for (std::size_t row = layout.first; row < layout.end; ++row) {
    if (grid.width(row) > 0 &&
        (kind_of(grid.cell(row, column)) != CellKind::text || is_missing(grid.cell(row, column))))
      return names_an_index(header_key(layout.names[column])) &&
             counts_evenly(grid, layout, column);
  }
  return true;
}

bool counts_evenly(const Grid& grid, const TableLayout& layout, std::size_t column) {
  std::vector<double> values;
  for (std::size_t row = layout.first; row < layout.end; ++row) {
    if (values.size() == rows_sampled) break;
    if (grid.width(row) == 0) continue;
    const std::string cell = replaced(grid.cell(row, column), ",", ".");
    if (!is_plain_number(cell)) return false;
    values.push_back(std::strtod(cell.c_str(), nullptr));
  }
  if (values.size() < 3)
    return values == std::vector<double>{0, 1} || values == std::vector<double>{1, 2};
  const double step = values[1] - values[0];
  constexpr double unevenness = 0.05;  // times are often printed with few digits
  for (std::size_t k = 1; k < values.size(); ++k) {
    if (!(step > 0 && std::abs(values[k] - values[k - 1] - step) <= unevenness * step))
      return false;
  }
  return true;
}

ValueColumns choose_columns(const Grid& grid, const TableLayout& layout,
                            const std::string& wanted) {
  if (!wanted.empty()) return {find_wanted(layout, wanted)};
  if (const auto parts = complex_columns(layout)) return *parts;

  std::vector<std::size_t> numeric;
  std::vector<std::size_t> plausible;
  std::size_t filled = 0;
  for (std::size_t column = 0; column < layout.columns; ++column) {
    const bool named = !layout.names[column].empty();
    const std::string key = header_key(layout.names[column]);
    if (named || !grid.cell(layout.first, column).empty()) ++filled;
    if (!holds_numbers(grid, layout, column)) continue;
    const bool leads = numeric.empty() && (!named || may_name_an_index(key));
    numeric.push_back(column);
    if (!(named && names_an_index(key)) && !(leads && counts_evenly(grid, layout, column)))
      plausible.push_back(column);
  }
  if (filled == 1 && numeric.size() <= 1) {
    const std::size_t column = numeric.empty() ? grid.width(layout.first) - 1 : numeric[0];
    const std::string key = header_key(layout.names[column]);
    if (key.size() > 3 && names_an_index(key) && counts_evenly(grid, layout, column)) {
      refuse(
          "the only column, {}, looks like an index; take it with --column if it holds the values",
          column_name(layout, column));
    }
    return {
        column, {}, layout.header ? "read the values under " + column_name(layout, column) : ""};
  }
  if (numeric.empty()) refuse("no column holds numbers");
  if (plausible.empty() && numeric.size() == 1) {
    // An index is never taken for the values just because the values are unreadable.
    const bool last_filled = numeric[0] + 1 == layout.columns;
    if (!last_filled)
      refuse(
          "only column {} holds numbers, and it looks like an index; --column takes it, or shows "
          "what is wrong with another",
          column_name(layout, numeric[0]));
  }
  if (plausible.empty()) plausible = numeric;
  const bool maybe_commas = !layout.header && layout.columns == 2 && grid.delimiter() == ',';
  if (plausible.size() > 1) {
    refuse("several columns hold numbers: {}. Choose one with --column{}",
           list_columns(layout, plausible),
           maybe_commas
               ? ", or add a header line: 're,im' for complex values, 'value' for decimal commas"
               : "");
  }
  return {plausible[0],
          {},
          fmt::format("read the values from column {}; --column chooses another{}",
                      column_name(layout, plausible[0]),
                      maybe_commas && all_digits(grid.cell(layout.first, 1))
                          ? ", and a header line 'value' makes the commas decimal marks"
                          : "")};
}

}  // namespace fftrace
