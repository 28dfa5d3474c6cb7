#pragma once

#include "classroom/platform/roster.hpp"

namespace fftrace {

struct UploadChoices {
  std::string assignment = {};  ///< Picks among the gradebook's columns.
  bool keeps_grades = false;    ///< A grade that is there already is never changed.
};

/// A file for a platform to take in, with what to tell the grader before it is written.
struct Upload {
  std::string name;
  std::string bytes;
  std::vector<std::string> notes;
  std::string_view advice = {};  ///< On how to upload it.
};

/// The final marks in the form of the platform's own export, scaled to its maximum.
Upload fill_gradebook(const Roster& gradebook, const ClassMarks& marks,
                      const UploadChoices& choices);

}  // namespace fftrace
