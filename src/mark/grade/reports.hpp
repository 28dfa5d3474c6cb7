#pragma once

#include "core/base/json.hpp"
#include "core/base/sink.hpp"
#include "mark/grade/submission.hpp"
#include "show/explain/explanation.hpp"

namespace fftrace {

/// For the student: their values beside the right ones, the first wrong step, the named mistakes.
Explanation feedback_for(const Submission& submission, const ClassMarks& marks);

/// For the lecturer: scores, the fields most missed and the commonest mistakes.
Explanation class_summary(const ClassMarks& marks);

/// What to tell a student about one field, as sentences.
std::vector<Phrase> remarks_on(const FieldMark& field);

/// The mistakes made, and whatever a person should look into.
std::string remarks_for_grader(const Submission& submission);

/// One submission to a line.
void write_marks_json(const ClassMarks& marks, const Sink& sink);

/// "8", "2.5".
std::string score_text(double score);

}  // namespace fftrace
