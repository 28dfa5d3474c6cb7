#pragma once

#include <string>

#include "classroom/platform/roster.hpp"
#include "mark/exercise/homework.hpp"

// Platforms that mark each upload as it comes. Students may try again, so these results say what
// went wrong but do not give the right values.
namespace fftrace {

std::string gradescope_result(const Submission& submission, const ClassMarks& marks);
std::string prairielearn_result(const Submission& submission, const ClassMarks& marks);

/// The seeds that may be those of the students in Gradescope's submission_metadata.json: what the
/// roster gives them, or with none their ids, emails and names. `roster` may be null.
std::vector<std::string> gradescope_seeds(std::string_view metadata, const Roster* roster);

/// An autograder zip that carries this program, with every library that it loads.
std::string gradescope_bundle(const Homework& homework, const std::optional<std::string>& seed,
                              const Roster* roster);

}  // namespace fftrace
