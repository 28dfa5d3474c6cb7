#include "mark/course/gradebook.hpp"
#include "mark/course/paper.hpp"
#include "mark/exercise/catalogue.hpp"
#include "mark/report/reports.hpp"
#include "show/document/html.hpp"
#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  static const std::array<Marker, 3> markers = {Marker(assign(*find_built_in("fft-4"))),
                                                Marker(assign(*find_built_in("multiply-4"))),
                                                Marker(assign(*find_built_in("mod-5")))};
  const Marker& marker = markers.at(bytes.size() % 3);
  ClassMarks marks;
  Submission& submission = marks.submissions.emplace_back();
  submission.student = "Student A";
  submission.max_score = marker.assignment().max_score();
  try {
    submission.marks =
        marker.mark(open_papers({{"sheet", [&] { return bytes; }}}, marker).at(0).lines);
  } catch (const Error&) {
    __builtin_trap();  // a bad value is one field's verdict, and never the whole sheet's
  }
  if (contains(html_page(feedback_for(submission, marks)), "<script")) __builtin_trap();
  fill_gradebook(bytes, marks, "");
}
