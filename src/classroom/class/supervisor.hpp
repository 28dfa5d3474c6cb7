#pragma once

#include <functional>

namespace fftrace {

/// Runs the job in a child process, and returns its exit status. Whenever a `watched` task crashes
/// or runs out of time, it calls `on_restart` and runs the job again, with that task given up.
///
/// So the job must change nothing outside itself before its last task is done. What it throws is
/// thrown in the child. There must be no other thread when this is called.
int supervised(const std::function<int()>& job, const std::function<void()>& on_restart);

}  // namespace fftrace
