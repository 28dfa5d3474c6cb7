#pragma once

#include "mark/course/paper.hpp"

namespace fftrace {

/// One of a student's files, marked as if it were their only one.
struct MarkedPaper {
  const Paper* paper;
  Submission submission;
};

/// Gives a paper's marks their status: final, or for a person to look at.
void settle_status(const Paper& paper, Submission& submission);

/// The one that counts: that with the most answers, and the last of several. It goes to a person if
/// it is partial and another file may hold the rest.
MarkedPaper choose_paper(std::vector<MarkedPaper> papers);

}  // namespace fftrace
