#include "course/class_marking.hpp"
#include "course/gradebook.hpp"
#include "document/html.hpp"
#include "exercise/catalogue.hpp"
#include "grade/reports.hpp"
#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  const std::array ids = {"fft-4", "multiply-4", "mod-5"};
  HandIn hand_in;
  hand_in.files = {{"sheet", [&] { return bytes; }}};
  const ClassMarks marks =
      mark_class({hand_in}, {*find_built_in(ids.at(bytes.size() % 3)), {}, {}, {}});
  const Submission& submission = marks.submissions.at(0);
  if (submission.reason.starts_with("marking failed") || submission.score() > marks.max_score)
    __builtin_trap();
  if (contains(html_page(feedback_for(submission, marks)), "<script")) __builtin_trap();
  fill_gradebook(bytes, marks, "");
}
