#pragma once

#include "mark/course/parallel.hpp"
#include "mark/course/rules.hpp"
#include "mark/platform/hand_in.hpp"

namespace fftrace {

/// Marks every hand-in. Nothing that one holds can cost another its mark.
ClassMarks mark_class(const std::vector<HandIn>& hand_ins, const MarkingRules& rules,
                      const Progress& progress = {});

/// Refuses if most sheets are of variants other than the roster gives, for then it is the roster
/// that is wrong.
void require_fitting_roster(const ClassMarks& marks, const MarkingRules& rules);

}  // namespace fftrace
