#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "read/maths/operand.hpp"

// What one cell of a table holds, and how a column writes its numbers.
namespace fftrace {

bool is_date_or_time(std::string_view cell);

enum class CellKind { empty, number, date, text };
CellKind kind_of(std::string_view cell);

enum class DecimalMark { point, comma };

/// Decides from all the cells of a column what "1,234" means in it, and refuses if nothing tells.
DecimalMark decimal_mark_of(const std::vector<std::string_view>& cells, char delimiter);

/// The cell with no thousands separators and a point for its decimal mark.
std::string with_plain_marks(std::string_view cell, DecimalMark mark);

/// One number, refusing what the formula reader would take for arithmetic, such as a date.
Operand read_cell(std::string_view cell, const Context& context);

}  // namespace fftrace
