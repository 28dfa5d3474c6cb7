#include "cli/console.hpp"
#include "exercise/worksheet_reader.hpp"
#include "explain/summary.hpp"
#include "files/reading.hpp"
#include "grade/reports.hpp"

namespace fftrace {
namespace {

int grade(const Arguments& arguments) {
  const Options& options = arguments.options;
  if (arguments.operands.size() != 2) refuse("grade takes an exercise and a worksheet");
  const Marker marker(assign(open_exercise(arguments.operands[0]), seed_of(options)),
                      options.positive_number("tolerance"));
  const Assignment& assignment = marker.assignment();
  const std::string& path = arguments.operands[1];
  Submission submission;
  submission.marks = marker.mark(read_worksheet_lines(
      read_text_file(path), [&](std::string_view label) { return marker.knows(label); }));
  submission.student = submission.marks.name.empty() ? source_name(path) : submission.marks.name;
  submission.task = title_of(assignment.trace.task);
  submission.max_score = assignment.max_score();
  submission.notes = submission.marks.notes;
  const ClassMarks marks{assignment.exercise.id,
                         assignment.exercise.title,
                         {},
                         submission.max_score,
                         {submission},
                         {}};
  if (format_of(options) == Format::json) {
    deliver(json_text(marks_json(marks), 2) + "\n", options);
  } else {
    deliver(feedback_for(submission, marks), options);
  }
  return exit_success;
}

}  // namespace

std::vector<Command> grade_commands() {
  return {{"grade",
           "EXERCISE SUBMISSION",
           "mark a worksheet, with follow-through",
           {"exercise key fft-4 -o mine.txt", "grade fft-4 mine.txt"},
           OptionSpecs{seed_option, tolerance_option} +
               some_output_options({"format", "output", "ascii", "color", "width"}),
           grade}};
}

}  // namespace fftrace
