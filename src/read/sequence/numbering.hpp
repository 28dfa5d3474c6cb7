#pragma once

#include <string_view>
#include "read/maths/operand.hpp"

// Answers that say where their values belong: "2δ[n+1] + 5δ[n]", "{1, ↑3, 5}", "X[−1] = 2, …".
namespace fftrace {

/// Reads a formula, or a list with a marked origin. It needs `context.sampling`.
Operand read_numbered(std::string_view text, const Context& context);

/// A numbered answer as a list to hold against the `length` right values from index `first` on. Any
/// other is left as it is.
Operand listed_from(std::ptrdiff_t first, std::size_t length, Operand answer, bool is_periodic);

}  // namespace fftrace
