#pragma once

#include <sys/types.h>

// A process that stands between fftrace and a student's program. It ends all that the program
// started, whether the program ends or fftrace does. Nothing here allocates, as it follows a fork.
namespace fftrace::program {

/// Before the program is started: makes its orphans this process's children.
void become_keeper();

/// Waits until the program ends or `lifeline` is closed. Then ends as the program did.
[[noreturn]] void keep(pid_t program, int lifeline);

/// Closes every file above standard error but these two.
void close_files_but(int first, int second);

}  // namespace fftrace::program
