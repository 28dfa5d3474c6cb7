#pragma once

#include <map>
#include <optional>
#include <string>
#include "read/sequence/column.hpp"
#include "read/sequence/lexemes.hpp"

namespace fftrace {

/// What a function is called with. Python's endpoint=False is among the `named`.
struct CallArguments {
  std::vector<Column> listed;
  std::map<std::string, Column> named = {};
};

/// One of MATLAB's or NumPy's functions that make or rearrange a whole vector, such as ":", "ones"
/// or "concatenate". None if it is no such function.
std::optional<Column> apply_to_arrays(std::string_view name, const CallArguments& arguments,
                                      Dialect dialect);

/// Whether a call of it shows a text to be a program, and no list of numbers.
bool makes_an_array(std::string_view name);

}  // namespace fftrace
