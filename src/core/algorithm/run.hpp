#pragma once

#include "core/trace/trace.hpp"

namespace fftrace {

enum class Steps { recorded, left_out };

/// Carries out a task that the request room has checked.
Trace run(Task task, Steps steps = Steps::recorded);

}  // namespace fftrace
