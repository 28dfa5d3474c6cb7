#pragma once

#include <filesystem>

#include "classroom/class/parallel.hpp"
#include "classroom/platform/gradebook.hpp"

namespace fftrace {

struct FolderContents {
  const ClassMarks& marks;
  const Roster* roster;  ///< May be null.
  std::optional<Upload> gradebook;
  bool has_taken_hand_marks = false;
};

/// Writes all that a grader needs, and returns what to tell them. Nothing that a person typed in
/// the folder is lost, and no upload of an earlier run is left to be taken for this one's.
std::vector<std::string> write_marks_folder(const std::filesystem::path& folder,
                                            const FolderContents& contents,
                                            const Progress& progress);

/// Refuses a hand-marks.csv that was written for another exercise, as far as its folder tells.
void require_hand_marks_of(const std::string& exercise, const std::filesystem::path& path);

}  // namespace fftrace
