#pragma once

#include <string>
#include <string_view>

namespace fftrace {

/// A pasted vector without what programs and people print around the numbers.
struct Undecorated {
  std::string text;          ///< Blanked, not cut, so that every offset is as in the original.
  std::string factor;        ///< MATLAB's "1.0e+03 *" above a vector, which scales every entry.
  bool is_printout = false;  ///< Something was found that only a program or a label puts there.
};

Undecorated strip_decoration(std::string_view original);

}  // namespace fftrace
