#pragma once

#include <string>
#include <string_view>

namespace fftrace {

/// The command that was typed, a table's rule, or MATLAB's "X = 1×4 complex".
bool holds_no_values(std::string_view line);

/// A line of a program's output, without what a log or an editor has added to it.
std::string plain_printed_line(std::string_view line);

}  // namespace fftrace
