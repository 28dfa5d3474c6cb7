#pragma once

#include "operations/interface/run.hpp"
#include "show/output/output.hpp"

namespace fftrace {

/// Lets the user walk through the trace with the keyboard. False, having done nothing, if there is
/// no terminal to do it on.
bool step_through(const Run& trace, const Output& output);

}  // namespace fftrace
