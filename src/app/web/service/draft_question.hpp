#pragma once

#include "core/base/json.hpp"
#include "mark/exercise/exercise.hpp"

// One question on the Homework tab, which is kept as its source and what was typed over that.
namespace fftrace::web {

/// A homework file that holds it alone.
std::string source_of(const Exercise& question);

/// A question to write over: "written", or the operation that a program is to do.
Exercise new_question(const std::string& kind);

/// Makes the changes that were typed for a question, and describes its boxes with their faults.
Json edit_question(Exercise& question, const Json& typed);

/// The words under "prose". Those under "text" were typed before there were formulas.
std::string typed_prose(const Json& typed, const std::string& otherwise);

double typed_points(const std::string& typed);

}  // namespace fftrace::web
