#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fftrace {

/// A pasted vector without what programs and people print around the numbers.
struct Undecorated {
  std::string text;    ///< Blanked, not cut, so that every offset is as in the original.
  std::string factor;  ///< MATLAB's "1.0e+03 *" above a vector, which scales every entry.
  std::vector<std::size_t> indices;  ///< Of entries that each had a label, counted from 0.
  bool is_printout = false;  ///< Something was found that only a program or a label puts there.
};

Undecorated strip_decoration(std::string_view original);

}  // namespace fftrace
