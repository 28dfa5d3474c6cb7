#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "read/maths/operand.hpp"

namespace fftrace {

/// A table, or rows in brackets: "[1 2; 3 4]" or "[[1, 2], [3, 4]]". An answer may also be one list
/// that runs over several lines.
Operand read_matrix(std::string_view text, Context context);

/// "2 × 3", if the text reads as a matrix with several rows and columns.
std::optional<std::string> shape_if_matrix(std::string_view text);

}  // namespace fftrace
