#pragma once

#include <string_view>
#include "read/sequence/lexemes.hpp"
#include "read/maths/operand.hpp"

namespace fftrace {

/// The vector that lines of MATLAB or Python give to fft, or else the last that they make.
Operand read_program(std::string_view text, Dialect dialect, const Context& context);

}  // namespace fftrace
