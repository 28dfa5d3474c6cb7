#include "mark/course/class_marking.hpp"
#include "mark/course/gradebook.hpp"
#include "mark/exercise/catalogue.hpp"
#include "mark/report/feedback.hpp"
#include "show/document/html.hpp"
#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  constexpr std::array ids = {"fft-4",  "multiply-4", "mod-5", "dit-8",
                              "horner", "matrix-4",   "net",   "long-multiplication",
                              "roots-8"};
  MarkingRules rules;
  rules.exercise = *find_built_in(ids.at(bytes.size() % ids.size()));
  rules.exercise.credit = Credit::entries;
  HandIn hand_in;
  hand_in.files = {{"sheet", [&] { return bytes; }}};
  const ClassMarks marks = mark_class({hand_in}, rules);
  const Submission& submission = marks.submissions.at(0);
  // A bad value is one field's verdict. Only a limit may stop the marking of a sheet.
  if (submission.reason.starts_with("marking failed") && !contains(submission.reason, "limit"))
    __builtin_trap();
  for (const FieldMark& field : submission.marks.fields) {
    if (!(field.points >= 0 && field.points <= field.max_points)) __builtin_trap();
  }
  NetworkPictures pictures;
  if (contains(html_page(feedback_for(submission, marks, &pictures)), "<script")) __builtin_trap();
  fill_gradebook(bytes, marks, "");
}
