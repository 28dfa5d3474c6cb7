#include "read/table/table.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/maths/plain_numbers.hpp"
#include "read/table/cells.hpp"
#include "read/table/table_layout.hpp"
#include "read/text/harmless.hpp"
#include "read/text/lexer.hpp"

namespace fftrace {
namespace {

class ColumnReader {
 public:
  ColumnReader(const Grid& grid, const TableLayout& layout, const Context& context)
      : grid_(grid), layout_(layout), context_(context) {}

  Operand read(std::size_t column) {
    column_ = column;
    const std::vector<std::size_t> rows = data_rows();
    require_within_value_limit(rows.size());
    std::vector<std::string_view> cells;
    cells.reserve(rows.size());
    for (const std::size_t row : rows) cells.push_back(grid_.cell(row, column));
    // Even with one column, quotes are what a comma-separated file puts round "1,234".
    const bool is_quoted_csv = grid_.delimiter() == '\0' && grid_.has_quotes();
    const DecimalMark mark = decimal_mark_of(cells, is_quoted_csv ? ',' : grid_.delimiter());
    if (is_quoted_csv && mark == DecimalMark::point &&
        any_of(cells, [](std::string_view cell) { return contains(cell, ",") && cell[0] != '('; }))
      notes_.emplace_back("read the commas as marks of thousands");
    if (mark == DecimalMark::comma && !grid_.is_from_text()) refuse_points(rows);
    if (!layout_.header && !context_.is_matrix && rows.size() > 2 &&
        is_one_of(cells[0], {"i", "I", "j"}) &&
        std::all_of(cells.begin() + 1, cells.end(), is_plain_number)) {
      notes_.push_back(fmt::format(
          "read the first cell, '{}', as the imaginary unit; if it is a heading, rename it",
          cells[0]));
    }

    std::optional<Operand> operand =
        cells.size() * (context_.is_matrix ? layout_.columns : 1) > short_list
            ? read_plain(cells, mark)
            : std::nullopt;
    if (!operand) operand = read_formulas(rows, mark);
    operand->notes = notes_;
    if (mark == DecimalMark::comma && grid_.delimiter() != ';')
      operand->notes.emplace_back("read the commas as decimal marks");
    return std::move(*operand);
  }

 private:
  [[nodiscard]] std::string place(std::size_t row) const {
    if (layout_.columns == 1) return grid_.row_name(row);
    return fmt::format("{}, column {}", grid_.row_name(row), column_name(layout_, column_));
  }

  /// The rows that hold a value. A column may end before the others do, but may have no gap.
  std::vector<std::size_t> data_rows() {
    std::size_t end = layout_.end;
    while (!context_.column.empty() && end > layout_.first + 1 &&
           grid_.cell(end - 1, column_).empty())
      --end;
    std::vector<std::size_t> rows;
    std::vector<std::size_t> blank;
    for (std::size_t row = layout_.first; row < end; ++row) {
      if (grid_.width(row) == 0) {
        blank.push_back(row);
      } else {
        if (grid_.cell(row, column_).empty()) refuse_empty(row);
        rows.push_back(row);
      }
    }
    const bool lone_column =
        grid_.row(layout_.first).size() == 1 ||
        (grid_.width(layout_.first) == layout_.columns && column_ + 1 == layout_.columns &&
         grid_.cell(layout_.first, 0).empty());
    const bool double_spaced = blank.size() + 1 == rows.size() && blank.size() > 1;
    if (blank.empty() || double_spaced) return rows;
    // In a table of one column, a blank row is how an empty cell is saved.
    if (lone_column && (layout_.header || grid_.delimiter() != '\0' || !grid_.is_from_text()))
      refuse_empty(blank[0]);
    notes_.push_back(fmt::format("passed over the blank {}; if a value is missing there, write 0",
                                 grid_.row_name(blank[0])));
    return rows;
  }

  /// A workbook's 1.234 is a number, whatever its text cells use; it is never 1234.
  void refuse_points(const std::vector<std::size_t>& rows) const {
    for (const std::size_t row : rows) {
      const std::string_view cell = grid_.cell(row, column_);
      if (is_plain_number(cell) && contains(cell, ".")) {
        refuse("{}: {} has a decimal point, where other cells have decimal commas", place(row),
               in_quotes(cell));
      }
    }
  }

  [[noreturn]] void refuse_empty(std::size_t row) const {
    refuse(
        "{} is empty; fill it in or remove it, since passing over it would shift every later value",
        place(row));
  }

  static std::optional<Operand> read_plain(const std::vector<std::string_view>& cells,
                                           DecimalMark mark) {
    PlainNumbers numbers;
    numbers.reserve(cells.size());
    for (const std::string_view cell : cells) {
      if (mark == DecimalMark::point && numbers.add(cell)) continue;
      if (!numbers.add(with_plain_marks(cell, mark))) return std::nullopt;
    }
    return std::move(numbers).finish();
  }

  [[nodiscard]] Operand read_formulas(const std::vector<std::size_t>& rows,
                                      DecimalMark mark) const {
    Operand operand;
    for (const std::size_t row : rows) {
      try {
        const std::string_view cell = grid_.cell(row, column_);
        const std::string plain =
            is_date_or_time(cell) ? std::string(cell) : with_plain_marks(cell, mark);
        if (rows.size() > short_list && plain.size() < 100 && is_plain_number(plain)) {
          operand.values.push_back(Rational::from_decimal(plain));
          operand.has_decimals =
              operand.has_decimals || plain.find_first_of(".eE") != std::string::npos;
        } else {
          operand.append(read_cell(plain, context_));
        }
      } catch (const Error& error) {
        throw within(place(row), error);
      }
    }
    if (rows.size() > short_list) operand.slack.clear();
    return operand;
  }

  const Grid& grid_;
  const TableLayout& layout_;
  const Context& context_;
  std::size_t column_ = 0;
  std::vector<std::string> notes_;
};

Operand with_imaginary_parts(Operand real, const Operand& imaginary) {
  if (!real.values.is_real() || !imaginary.values.is_real())
    refuse("the columns of real and imaginary parts must hold real numbers");
  Values values;
  const Value i = imaginary.values[0].like(Exact::i());
  for (std::size_t k = 0; k < real.values.size(); ++k) {
    values.push_back(real.values[k] + i * imaginary.values[k]);
    if (k < real.slack.size()) real.slack[k].imag(imaginary.slack[k].real());
  }
  real.values = std::move(values);
  real.has_decimals = real.has_decimals || imaginary.has_decimals;
  if (real.inexact.empty()) real.inexact = imaginary.inexact;
  return real;
}

/// One row of values, or a few long rows that each start with their name.
bool lies_in_rows(const Grid& grid, const TableLayout& layout) {
  std::size_t rows = 0;
  bool all_named = true;
  for (std::size_t row = layout.first; row < layout.end; ++row) {
    if (rows == layout.columns) break;
    if (grid.width(row) == 0) continue;
    ++rows;
    all_named = all_named && kind_of(grid.cell(row, 0)) == CellKind::text;
  }
  const std::size_t named_columns = layout.header ? grid.width(*layout.header) : 0;
  if (rows == 1 && named_columns > 1 && grid.delimiter() != ' ') {
    // Under "a0, a1, a2" the row is the vector; under "time, value" it is one record.
    return all_of(grid.row(*layout.header).subspan(1, named_columns - 1),
                  [](std::string_view name) { return any_of(name, is_digit); });
  }
  return layout.columns > 1 &&
         (rows == 1 || (all_named && named_columns < 2 && rows + 1 < layout.columns));
}

/// Whether "1,5" on each line is one number, although it looks like two cells.
bool has_bare_decimal_commas(const Grid& grid, const TableLayout& layout) {
  if (grid.delimiter() != ',' || layout.columns != 2) return false;
  bool any_whole = false;
  for (std::size_t row = layout.first; row < layout.end; ++row) {
    const auto cells = grid.row(row);
    any_whole = any_whole || (cells.size() == 1 && !cells[0].empty());
    if (cells.size() == 1) continue;
    if (cells[1].empty() || !is_digit(cells[1][0]) ||
        cells[1].data() != cells[0].data() + cells[0].size() + 1)
      return false;
    if (kind_of(cells[0]) != CellKind::number ||
        (contains(cells[1], ".") && contains(cells[0], ".")))
      return false;
  }
  return layout.header ? grid.row(*layout.header).size() == 1
                       : any_whole && !counts_evenly(grid, layout, 0);
}

/// A row with a cell too many has an unquoted comma in it, and its cells are out of place.
void check_row_lengths(const Grid& grid, const TableLayout& layout) {
  if (grid.delimiter() == '\0') return;
  const bool by_header =
      layout.header && grid.delimiter() != ' ' && grid.row(*layout.header).size() > 1;
  const std::size_t expected = grid.row(by_header ? *layout.header : layout.first).size();
  for (std::size_t row = layout.first; row < layout.end; ++row) {
    if (grid.width(row) <= expected) continue;
    refuse("{} has {} cells where the first has {}{}", grid.row_name(row), grid.width(row),
           expected, grid.delimiter() == ',' ? "; put a number with a comma in quotes" : "");
  }
}

/// A column before the others may be empty, or hold the rows' names or numbers.
Operand read_all_columns(const Grid& grid, const TableLayout& layout, Context context) {
  context.form = Context::Form::vector;
  context.is_matrix = true;
  context.column.clear();
  check_row_lengths(grid, layout);
  for (std::size_t row = layout.first; row < layout.end; ++row) {
    if (grid.width(row) > 0 && grid.row(row).size() < grid.width(layout.first))
      refuse("{} has {}, and the first has {}", grid.row_name(row),
             counted(grid.width(row), "entry", "entries"), grid.width(layout.first));
  }
  std::size_t first = 0;
  const auto is_empty = [&](std::size_t column) {
    for (std::size_t row = layout.first; row < layout.end; ++row) {
      if (!grid.cell(row, column).empty()) return false;
    }
    return true;
  };
  while (first + 1 < layout.columns && is_empty(first)) ++first;
  std::vector<std::string> notes = layout.notes;
  if (grid.width(0) > 0 && layout.first > 0)
    notes.push_back(fmt::format("read the values from {} on", grid.row_name(layout.first)));
  if (first + 1 < layout.columns && names_the_rows(grid, layout, first))
    notes.push_back(
        fmt::format("left out column {}, which only names the rows", column_name(layout, first++)));

  Operand by_columns;
  for (std::size_t column = first; column < layout.columns; ++column) {
    const Operand one = ColumnReader(grid, layout, context).read(column);
    by_columns.append(one);
    for (const std::string& note : one.notes) {
      if (!holds(notes, note)) notes.push_back(note);
    }
  }
  Operand matrix = by_columns;
  matrix.columns = layout.columns - first;
  const std::size_t count = matrix.values.size();
  require_within_value_limit(count);
  std::vector<std::size_t> order(count);
  for (std::size_t k = 0; k < count; ++k)
    order[k] = k % matrix.columns * (count / matrix.columns) + k / matrix.columns;
  matrix.values = by_columns.values.picked(order);
  if (matrix.slack.size() != count) matrix.slack.clear();
  for (std::size_t k = 0; k < matrix.slack.size(); ++k)
    matrix.slack[k] = by_columns.slack[order[k]];
  matrix.notes = std::move(notes);
  return matrix;
}

Operand read_laid_out(const Grid& grid, const TableLayout& layout, const Context& context) {
  if (context.form == Context::Form::matrix) return read_all_columns(grid, layout, context);
  if (!grid.is_turned() && lies_in_rows(grid, layout))
    return read_table(grid.transposed(layout.first), context);
  check_row_lengths(grid, layout);
  const ValueColumns columns = choose_columns(grid, layout, context.column);
  std::string_view heading = layout.names[columns.real];
  if (heading.empty() && layout.header) heading = grid.cell(*layout.header, columns.real);
  if (context.is_answer && any_of(tokens_of(heading), denies_value))
    refuse("these are the values of {}, which may not be the answer", in_quotes(heading));
  if (columns.real > 0 && context.column.empty())
    check_index_column(grid, layout, context.is_answer);
  Operand operand = ColumnReader(grid, layout, context).read(columns.real);
  if (columns.imaginary) {
    operand = with_imaginary_parts(std::move(operand),
                                   ColumnReader(grid, layout, context).read(*columns.imaginary));
  }
  if (!columns.note.empty()) operand.notes.insert(operand.notes.begin(), columns.note);
  operand.notes.insert(operand.notes.end(), layout.notes.begin(), layout.notes.end());
  return operand;
}

}  // namespace

Operand read_table(const Grid& grid, const Context& context) {
  return read_laid_out(grid, find_layout(grid), context);
}

Operand read_delimited(std::string_view text, const Context& context) {
  const Grid grid = Grid::from_delimited(text, detect_delimiter(text));
  const TableLayout layout = find_layout(grid);
  if (has_bare_decimal_commas(grid, layout) && !whole_number(context.column)) {
    return read_table(Grid::from_delimited(text, '\0'), context);
  }
  return read_laid_out(grid, layout, context);
}

}  // namespace fftrace
