#pragma once

#include <string>

#include "mark/exercise/exercise.hpp"
#include "mark/report/submission.hpp"

// Platforms that mark each upload as it comes. Students may try again, so these results say what
// went wrong but do not give the right values.
namespace fftrace {

std::string gradescope_result(const Submission& submission);
std::string prairielearn_result(const Submission& submission);

/// The seed of the student that Gradescope's submission_metadata.json names: their id, else email.
std::string gradescope_seed(std::string_view metadata);

/// An autograder zip that carries this program, with every library that it loads.
std::string gradescope_bundle(const Exercise& exercise, const std::optional<std::string>& seed);

}  // namespace fftrace
