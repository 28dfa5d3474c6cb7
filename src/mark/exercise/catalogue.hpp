#pragma once

#include <vector>

#include "mark/exercise/exercise.hpp"
#include "show/explain/explanation.hpp"

namespace fftrace {

/// Those in exercises/, from easy to hard, as compiled into the program.
const std::vector<Exercise>& built_in_exercises();

/// Null if there is none of that id.
const Exercise* find_built_in(std::string_view id);

Explanation catalogue_listing();

}  // namespace fftrace
