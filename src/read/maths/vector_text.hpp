#pragma once

#include <string_view>

#include "read/maths/operand.hpp"

namespace fftrace {

/// A vector, a polynomial or a matrix as typed or pasted; docs/input.md lists the forms.
Operand read_vector(std::string_view text, const Context& context = {});

/// One number. Spaces in it part nothing.
Operand read_number(std::string_view text, const Context& context = {});

}  // namespace fftrace
