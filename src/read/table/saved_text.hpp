#pragma once

#include <string_view>

#include "read/maths/operand.hpp"

namespace fftrace {

/// The vector in the decoded text of a file: a printout, a table or JSON.
Operand read_saved_text(std::string_view text, const Context& context);

}  // namespace fftrace
