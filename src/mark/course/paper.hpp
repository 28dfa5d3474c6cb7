#pragma once

#include "mark/course/hand_in.hpp"
#include "mark/grade/submission.hpp"

namespace fftrace {

/// One handed-in file, opened.
struct Paper {
  std::string file;
  Status status = Status::marked;  ///< `marked` if it is a worksheet, even a blank one.
  std::string reason;
  std::vector<LabelledLine> lines;
  std::size_t answers = 0;  ///< Fields that are filled in.
  bool has_pictures = false;
};

/// Opens a student's files, and any in a zip of theirs. Nothing that they hold makes it fail.
std::vector<Paper> open_papers(const std::vector<HandedFile>& files, const Marker& marker);

/// The one to mark: that with the most answers, and the last of several. Adds any doubt to `notes`.
Paper choose_paper(std::vector<Paper> papers, std::vector<std::string>& notes);

}  // namespace fftrace
