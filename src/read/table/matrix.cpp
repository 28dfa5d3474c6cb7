#include "read/table/matrix.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/maths/vector_text.hpp"
#include "read/table/table.hpp"

namespace fftrace {
namespace {

/// Whether the lines are rows of cells, with nothing of MATLAB's or LaTeX's round them.
bool is_table_of_cells(std::string_view body) {
  const std::string_view start = body.substr(0, 4096);
  const std::string_view first_line = start.substr(0, start.find('\n'));
  const bool ends_rows_itself = first_line.ends_with(';') && first_line != "sep=;" &&
                                first_line.find(';') + 1 == first_line.size();
  return contains(body, "\n") && !ends_rows_itself && any_of(start, is_digit) &&
         !body.starts_with("((") &&
         (start.starts_with("sep=") || start.starts_with('#') ||
          start.find_first_of("[{\\=") == std::string_view::npos);
}

}  // namespace

Operand read_matrix(std::string_view text, Context context) {
  context.form = Context::Form::matrix;
  const char delimiter = is_table_of_cells(trimmed(text)) ? detect_delimiter(text) : '\0';
  if (delimiter == '\0' || context.letters == Context::Letters::expected)
    return read_vector(text, context);
  try {
    return read_table(Grid::from_delimited(text, delimiter), context.for_numbers());
  } catch (const Error&) {
    try {  // its cells may hold spaces, as in "1 + i  2"; or letters, unless they head the columns
      const bool has_header = !any_of(trimmed(text).substr(0, trimmed(text).find('\n')), is_digit);
      return read_vector(text, has_header ? context.for_numbers() : context);
    } catch (const Error&) {  // the table's error names the cell
    }
    throw;
  }
}

std::optional<std::string> shape_if_matrix(std::string_view text) {
  const bool may_have_rows =
      text.find_first_of(";\n\\") != std::string_view::npos ||
      std::count_if(text.begin(), text.end(), [](char c) { return c == '[' || c == '{'; }) > 2;
  if (!may_have_rows) return std::nullopt;
  try {
    const Operand matrix = read_matrix(text, {});
    const std::size_t rows = matrix.values.size() / std::max<std::size_t>(matrix.columns, 1);
    if (rows > 1 && matrix.columns > 1) return fmt::format("{} × {}", rows, matrix.columns);
  } catch (const Error&) {  // so it is none
  }
  return std::nullopt;
}

}  // namespace fftrace
