#pragma once

#include <optional>
#include <string_view>
#include "read/maths/operand.hpp"

namespace fftrace {

/// "a b c d", "x[0], …, x[7]" or "a + bx + cx²". None if the text is more likely numbers with a
/// typing error among them, as "1 x 3" is.
std::optional<Operand> read_letters(std::string_view text, Context context);

}  // namespace fftrace
