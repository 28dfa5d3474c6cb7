#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "read/maths/operand.hpp"

namespace fftrace {

/// A stretch of a line: a value, or the words or the sign between two of them.
struct Clause {
  enum class Kind { words, value, equals, colon, arrow, stop };

  Kind kind;
  std::string_view text;  ///< As written.
  bool is_list = false;
  std::string_view bracketed = {};  ///< The list in it, without any factor.
};

/// "53 at x = 2" as "A(2) = 53", and "8 at k = 0" as "X(0) = 8", so that every value follows its
/// label.
std::string with_points_first(std::string_view line, const Context& context);

/// The result points into `line`.
std::vector<Clause> clauses_of(std::string_view line, const Context& context);

}  // namespace fftrace
