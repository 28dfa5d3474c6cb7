#pragma once

#include <string_view>
#include "read/table/layouts.hpp"

namespace fftrace {

/// The ways to read what a program printed for this input. Titles, and lines that only repeat the
/// input, are passed over. docs/checking.md lists the layouts.
std::vector<Layout> layouts_of_printout(std::string_view text, const Values& input);

}  // namespace fftrace
