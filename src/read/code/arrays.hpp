#pragma once

#include <optional>

#include "read/code/array.hpp"
#include "read/text/lexer.hpp"

namespace fftrace {

/// One of MATLAB's or NumPy's functions that make or rearrange a whole vector, such as ":", "ones"
/// or "concatenate". None if it is no such function of so many arguments.
std::optional<Array> apply_to_arrays(std::string_view name, const std::vector<Array>& given,
                                     Dialect dialect, Evaluator& evaluator);

/// Whether a call of it shows a text to be a program, and no list of numbers.
bool makes_an_array(std::string_view name);

}  // namespace fftrace
