#pragma once

#include "core/base/sink.hpp"
#include "mark/feedback/submission.hpp"

namespace fftrace {

/// One submission to a line.
void write_marks_json(const ClassMarks& marks, const Sink& sink);

}  // namespace fftrace
