#pragma once

#include "mark/feedback/submission.hpp"

// A student's feedback as another kind of file than a web page.
namespace fftrace {

/// Those that this build can write, with their dots. The one that shows the most comes first.
std::vector<std::string> feedback_endings();

/// For any of those but ".html", which alone has pictures.
std::string feedback_file(const Submission& submission, const ClassMarks& marks,
                          std::string_view ending);

}  // namespace fftrace
