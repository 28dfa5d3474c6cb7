#include "classroom/class/class_marking.hpp"
#include "mark/exercise/catalogue.hpp"
#include "mark/exercise/homework_file.hpp"
#include "mark/feedback/feedback.hpp"
#include "show/document/html.hpp"
#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  constexpr std::array ids = {"fft-4",    "multiply-4",      "mod-5",   "dit-8",
                              "horner",   "matrix-4",        "net",     "long-multiplication",
                              "roots-8",  "letters-4",       "polar-4", "formula-8",
                              "fft2-2x4", "trigonometric-4", "ifft-4"};
  MarkingRules rules{Homework::of(*find_built_in(ids.at(bytes.size() % ids.size())))};
  rules.homework.questions[0].credit = Credit::entries;
  if (bytes.size() % 2 == 1)
    rules.homework = combined({rules.homework, Homework::of(*find_built_in("fft-4"))});
  HandIn hand_in;
  hand_in.files = {{"sheet", [&] { return bytes; }}};
  const ClassMarks marks = mark_class({hand_in}, rules);
  const Submission& submission = marks.submissions.at(0);
  // A bad value is one field's verdict. Only a limit may stop the marking of a sheet.
  if (contains(submission.reason, "marking failed") && !contains(submission.reason, "limit"))
    __builtin_trap();
  for (const MarkedQuestion& question : submission.questions) {
    for (const FieldMark& field : question.marks.fields) {
      if (!(field.points >= 0 && field.points <= field.max_points)) __builtin_trap();
    }
  }
  NetworkPictures pictures;
  if (contains(html_page(feedback_for(submission, marks, &pictures)), "<script")) __builtin_trap();
}
