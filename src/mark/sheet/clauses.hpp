#pragma once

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

/// The result points into `line`.
std::vector<Clause> clauses_of(std::string_view line);

}  // namespace fftrace
