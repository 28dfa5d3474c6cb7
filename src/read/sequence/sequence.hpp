#pragma once

#include <string_view>
#include "read/maths/operand.hpp"

namespace fftrace {

/// What `read_vector` reads; and, if the context has a sampling, a sequence as a book prints it or
/// a program makes it. docs/formulas.md lists the forms.
Operand read_sequence(std::string_view text, const Context& context);

}  // namespace fftrace
