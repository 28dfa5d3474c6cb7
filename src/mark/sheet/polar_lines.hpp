#pragma once

#include "mark/sheet/sheet.hpp"

namespace fftrace {

/// Where the task asks for magnitudes and phases, "X[1] = 2.83∠135°" and the like give those too.
void add_parts_of_polar_values(std::vector<Statement>& statements, const Names& names);

}  // namespace fftrace
