#pragma once

#include <string_view>

#include "read/maths/operand.hpp"
#include "read/table/grid.hpp"

namespace fftrace {

/// The vector in a row or a column of `grid`; or, if the context asks for a matrix, all its
/// columns.
Operand read_table(const Grid& grid, const Context& context);

/// CSV and its kin, with the delimiter worked out from the text.
Operand read_delimited(std::string_view text, const Context& context);

}  // namespace fftrace
