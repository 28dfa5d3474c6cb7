#pragma once

#include "operations/request/options.hpp"

namespace fftrace {

/// Reads the options that only the applications have.
void set_application_options(Task& task, const Options& options);

/// Refuses an application's task that makes no sense.
void require_sound_application(const Task& task);

}  // namespace fftrace
