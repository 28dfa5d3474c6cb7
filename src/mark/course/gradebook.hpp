#pragma once

#include <string>
#include <vector>

#include "mark/course/hand_in.hpp"
#include "mark/report/submission.hpp"

namespace fftrace {

/// A row for everyone, for Excel. No student's text in it can become a formula.
std::string gradebook_csv(const ClassMarks& marks);

struct FilledGradebook {
  Platform platform;
  std::string bytes;
  std::vector<std::string> notes;
};

/// Moodle's grading worksheet or Canvas's gradebook export with the scores put in, scaled to its
/// own maximum, and every other byte as it was. `assignment` picks among Canvas's columns.
FilledGradebook fill_gradebook(std::string_view bytes, const ClassMarks& marks,
                               const std::string& assignment);

}  // namespace fftrace
