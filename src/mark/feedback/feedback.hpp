#pragma once

#include "mark/feedback/submission.hpp"
#include "mark/feedback/worked_step.hpp"

namespace fftrace {

/// For the student: their values beside the right ones, the first wrong step worked out, and the
/// named mistakes. With `pictures`, the network too.
Explanation feedback_for(const Submission& submission, const ClassMarks& marks,
                         NetworkPictures* pictures = nullptr);

/// The same for the grader, with the notes that a student does not get.
Explanation report_on(const Submission& submission, const ClassMarks& marks,
                      NetworkPictures* pictures = nullptr);

}  // namespace fftrace
