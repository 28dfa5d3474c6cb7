#pragma once

#include "core/trace/task.hpp"
#include "read/input/options.hpp"

namespace fftrace {

/// The options that shape a task of this operation.
OptionSpecs task_options(Operation operation);
/// Those of every operation.
OptionSpecs task_options();
/// Those among them that only change how numbers and symbols are written.
OptionSpecs display_options();

/// Applies --notation and --digits.
void set_display(Display& display, const Options& options);

}  // namespace fftrace
