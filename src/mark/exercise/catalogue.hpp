#pragma once

#include <vector>

#include "mark/exercise/exercise.hpp"
#include "show/explain/explanation.hpp"

namespace fftrace {

/// Those in exercises/, as compiled into the program: the core, and then each track.
const std::vector<Exercise>& built_in_exercises();

/// "Core", or the track that a built-in exercise belongs to.
std::string_view track_of(const Exercise& exercise);

/// Null if there is none of that id.
const Exercise* find_built_in(std::string_view id);

Explanation catalogue_listing();

}  // namespace fftrace
