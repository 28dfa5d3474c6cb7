#pragma once

#include "mark/exercise/worksheet_reader.hpp"
#include "read/input/grid.hpp"

namespace fftrace {

/// A worksheet in a table: a label and its values to each row, or to each column.
std::vector<LabelledLine> read_worksheet_grid(const Grid& grid, const LabelTest& is_known);

/// A worksheet in decoded text, be that plain, Markdown, CSV or JSON.
std::vector<LabelledLine> read_worksheet(std::string_view text, const LabelTest& is_known);

}  // namespace fftrace
