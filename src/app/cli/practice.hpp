#pragma once

#include "mark/exercise/assignment.hpp"

namespace fftrace {

/// Asks for each field in turn on standard input, until all are done or the student leaves.
void practise(const Assignment& assignment, const Options& options);

}  // namespace fftrace
