#pragma once

#include "classroom/class/opened_file.hpp"
#include "classroom/class/parallel.hpp"
#include "classroom/class/rules.hpp"
#include "mark/questions/homework_marker.hpp"

// Whose work each hand-in is.
namespace fftrace {

/// The files of one student or one team, opened.
struct RollEntry {
  Submission who;                       ///< As far as it is known without a roster.
  std::vector<const Student*> members;  ///< None if they are not on the roster.
  std::vector<OpenedFile> files;
  bool may_be_team = false;  ///< It is named like one, but the roster has no groups.
};

struct Roll {
  std::vector<RollEntry> entries;
  std::vector<MissingStudent> missing;
};

Roll call_roll(const std::vector<HandIn>& hand_ins, const MarkingRules& rules,
               const HomeworkMarker& marker, const Progress& progress);

}  // namespace fftrace
