#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "mark/sheet/names.hpp"
#include "read/table/grid.hpp"

namespace fftrace {

/// A line of a sheet, without the markup of its format. A table's row has tabs between its cells.
struct SheetLine {
  std::string text;
  std::size_t number = 0;  ///< In the file; 0 if it was not typed on a line.
};
using SheetLines = std::vector<SheetLine>;

/// The lines of a sheet in plain text, Markdown or LaTeX, or in the text of a document.
SheetLines lines_of_text(std::string_view text);

/// The same, where the text may also be CSV or JSON.
SheetLines lines_of_file(std::string_view text, const Names& names);

SheetLines lines_of_grid(const Grid& grid);

/// What the sheet's line for "name", "exercise" or "seed" says.
std::string sheet_header(const SheetLines& lines, std::string_view key);
/// Which of those a line gives, or "".
std::string header_key_of_line(std::string_view line);

/// Whether a value is empty or a placeholder such as "..." or "?".
bool is_left_blank(std::string_view value);

}  // namespace fftrace
