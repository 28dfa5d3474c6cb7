#pragma once

#include "classroom/class/desk.hpp"

namespace fftrace {

struct HandMarkedWork {
  /// None for a missing student who gets no points.
  std::optional<Submission> work;
  std::map<std::string, std::string> faults;  ///< By the column that is not understood.
  std::vector<std::string> warnings;          ///< Each goes on from the student's name.
};

/// One student's work, with all that a grader has said of it but the drafts.
HandMarkedWork hand_marked_work(const Desk& desk, std::size_t person, const MarkColumns& said);

}  // namespace fftrace
