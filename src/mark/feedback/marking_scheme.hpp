#pragma once

#include "mark/exercise/wording.hpp"

namespace fftrace {

/// For a grader with a pen: the right values with their points, what each usual mistake gives and
/// costs, and the rubric.
Explanation marking_scheme_of(const Assignment& assignment);

}  // namespace fftrace
