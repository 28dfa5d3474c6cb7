#pragma once

#include "classroom/class/parallel.hpp"
#include "classroom/class/rules.hpp"
#include "classroom/platform/hand_in.hpp"

namespace fftrace {

/// Marks every hand-in. Nothing that one holds can cost another its mark; against a crash or
/// an endless loop, that takes a watcher (watch.hpp).
ClassMarks mark_class(const std::vector<HandIn>& hand_ins, const MarkingRules& rules,
                      const Progress& progress = {});

/// What to say if anyone has handed in the answer key itself.
std::optional<std::string> warning_about_keys(const ClassMarks& marks);

/// What to say if most sheets are of other variants, for then it is not the students who are wrong.
std::optional<std::string> doubt_about_variants(const ClassMarks& marks, const MarkingRules& rules);

}  // namespace fftrace
