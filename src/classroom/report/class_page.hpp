#pragma once

#include "mark/feedback/submission.hpp"
#include "show/explain/explanation.hpp"

namespace fftrace {

/// A mistake in a few words.
std::string_view meaning_of(MistakeId id);

/// For the grader and the lecturer: who needs attention, the scores, the fields most missed and the
/// commonest mistakes. `pages` has the path of each submission's feedback, if that was written.
Explanation class_summary(const ClassMarks& marks, const std::vector<std::string>& pages = {});

}  // namespace fftrace
