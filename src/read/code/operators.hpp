#pragma once

#include "read/code/array.hpp"
#include "read/text/lexer.hpp"

namespace fftrace {

/// An operator, or a function such as cos, on each entry: with the meaning, the type and the shape
/// that the language gives it. `call` is the node that asks for it.
Array entry_by_entry(const Node& call, const std::vector<Array>& arguments, Dialect dialect,
                     Evaluator& evaluator, Source& source);

/// As NumPy stores it in an array of that type.
Array converted(Array array, Array::Type type, Evaluator& evaluator);

}  // namespace fftrace
