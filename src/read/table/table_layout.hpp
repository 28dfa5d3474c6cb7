#pragma once

#include <optional>
#include <string>
#include <vector>

#include "read/table/grid.hpp"

namespace fftrace {

/// Where the header and the data lie among a grid's titles, blank rows and totals.
struct TableLayout {
  std::optional<std::size_t> header;
  std::size_t first = 0;  ///< The data rows are [first, end), with any blank ones among them.
  std::size_t end = 0;
  std::size_t columns = 0;
  std::vector<std::string_view> names;  ///< One for each column; empty where it has none.
  std::vector<std::string> notes;
};

TableLayout find_layout(const Grid& grid);

/// The column of values, or the columns of their real and imaginary parts.
struct ValueColumns {
  std::size_t real;
  std::optional<std::size_t> imaginary = {};
  std::string note = {};
};

/// `wanted` is a name or a number from 1; if empty, the one plausible column is taken.
ValueColumns choose_columns(const Grid& grid, const TableLayout& layout, const std::string& wanted);

/// "'left'", or "2" where there is no header.
std::string column_name(const TableLayout& layout, std::size_t column);

/// Whether the column of a matrix holds words, or an index that its heading shows to be one.
bool names_the_rows(const Grid& grid, const TableLayout& layout, std::size_t column);

/// Refuses a first column headed n, k or "index" that shows the rows to be out of order, or one to
/// be missing; and for an answer, one that begins below 0.
void check_index_column(const Grid& grid, const TableLayout& layout, bool is_answer);

/// Whether the column rises in equal steps, as an index or a clock does.
bool counts_evenly(const Grid& grid, const TableLayout& layout, std::size_t column);

}  // namespace fftrace
