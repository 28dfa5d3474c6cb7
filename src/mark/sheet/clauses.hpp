#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fftrace {

/// A stretch of a line: a value, or the words or the sign between two of them.
struct Clause {
  enum class Kind { words, value, equals, colon, arrow, stop };

  Kind kind;
  std::string_view text;  ///< As written.
  bool is_list = false;
};

/// "53 at x = 2" as "A(2) = 53", so that every value follows its label.
std::string with_points_first(std::string_view line);

/// The result points into `line`.
std::vector<Clause> clauses_of(std::string_view line);

}  // namespace fftrace
