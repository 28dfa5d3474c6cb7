#pragma once

#include "mark/exercise/homework.hpp"

namespace fftrace {

/// Asks for each field in turn on standard input, until all are done or the student leaves.
void practise(const AssignedHomework& assigned, const Options& options);

}  // namespace fftrace
