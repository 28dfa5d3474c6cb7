#pragma once

#include <optional>
#include <string>
#include <vector>
#include "read/maths/operand.hpp"
#include "read/table/printed_numbers.hpp"

namespace fftrace {

/// One way to take some printed numbers for a vector.
struct Layout {
  Operand operand;
  std::string how;              ///< "as real and imaginary parts in turn"
  bool pairs_by_guess = false;  ///< Nothing but their count says that two numbers make one value.
  bool has_count = false;       ///< The first number is taken to say how many follow.
  bool is_plain_list = false;   ///< As anyone might write by hand.
};

/// Every layout that accounts for all the numbers of these lines, the likeliest first. A column is
/// passed over only if it counts, repeats `input`, or follows from the values.
std::vector<Layout> layouts_of(const std::vector<PrintedLine>& lines,
                               const std::vector<Role>& header, const Values& input);

/// Whether a program that printed `values` may have meant `input`, with or without padding.
bool repeats(const Values& values, const Values& input);

}  // namespace fftrace
