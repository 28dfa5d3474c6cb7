#pragma once

#include <string>
#include <string_view>

#include "core/trace/task.hpp"

namespace fftrace::lesson {

/// A pattern for `say` whose mathematics is in the even-odd notation, with that in another:
/// "$y_k = e_k + ω^k*o_k$" becomes "$X[k] = E[k] + W_N^k*O[k]$".
std::string in_notation(std::string_view pattern, Notation notation);

}  // namespace fftrace::lesson
