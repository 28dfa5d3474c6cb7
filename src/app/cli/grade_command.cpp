#include <unistd.h>

#include <chrono>
#include <filesystem>

#include "app/cli/console.hpp"
#include "mark/course/autograder.hpp"
#include "mark/course/class_marking.hpp"
#include "mark/course/gradebook.hpp"
#include "mark/report/class_page.hpp"
#include "mark/report/feedback.hpp"
#include "mark/report/marks_json.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"
#include "show/document/html.hpp"

namespace fftrace {
namespace {

enum class MarksFormat {
  text,
  json,
  csv,
  markdown,
  html,
  latex,
  gradebook,
  gradescope,
  prairielearn
};
constexpr auto names_of(MarksFormat /*tag*/) {
  using enum MarksFormat;
  return std::to_array<Named<MarksFormat>>({{text, "text"},
                                            {json, "json"},
                                            {csv, "csv"},
                                            {markdown, "markdown"},
                                            {html, "html"},
                                            {latex, "latex"},
                                            {gradebook, "gradebook"},
                                            {gradescope, "gradescope"},
                                            {prairielearn, "prairielearn"}});
}

/// Says nothing for the first second. Then it rewrites one line on a terminal, or adds one now and
/// then.
Progress progress_meter() {
  using Clock = std::chrono::steady_clock;
  return [next = Clock::now() + std::chrono::seconds(1), has_spoken = false](
             std::size_t done, std::size_t total) mutable {
    if (done == total ? !has_spoken : Clock::now() < next) return;
    const bool on_terminal = isatty(STDERR_FILENO) == 1;
    has_spoken = true;
    next = Clock::now() + std::chrono::milliseconds(on_terminal ? 100 : 2000);
    fmt::print(stderr, "{}marking: {} of {}{}", on_terminal ? "\r" : "", done, total,
               on_terminal && done < total ? "" : "\n");
  };
}

MarkingRules rules_of(const Arguments& arguments) {
  const Options& options = arguments.options;
  MarkingRules rules{open_exercise(arguments.operands[0]), seed_of(options), std::nullopt,
                     options.positive_number("tolerance")};
  rules.exercise.credit = options.choice<Credit>("credit").value_or(rules.exercise.credit);
  if (options.has("roster") || options.has("gradebook"))
    rules.roster = Roster::from_file(options.text("roster", options.text("gradebook")));
  return rules;
}

/// Everything handed in is one student's, and whatever it is, there is a result.
Submission mark_one_upload(const std::vector<std::string>& paths, MarkingRules rules,
                           const Options& options) {
  try {
    if (options.has("metadata") && rules.exercise.has_recipe())
      rules.seed = gradescope_seed(read_text_file(options.text("metadata")));
    HandIn hand_in;
    hand_in.files = files_in(paths);
    std::sort(hand_in.files.begin(), hand_in.files.end(),
              [](const HandedFile& a, const HandedFile& b) { return a.name < b.name; });
    return mark_class({hand_in}, rules).submissions.at(0);
  } catch (const std::exception& error) {
    Submission failed;
    failed.status = Status::unreadable;
    failed.reason = printable(error.what());
    return failed;
  }
}

std::optional<FilledGradebook> gradebook_for(const ClassMarks& marks, const MarkingRules& rules,
                                             const Options& options) {
  const bool roster_serves = rules.roster && rules.roster->platform() != Platform::none &&
                             !lowercase(options.text("roster")).ends_with(".xlsx");
  if (!options.has("gradebook") && !roster_serves) return std::nullopt;
  const std::string path = options.text("gradebook", options.text("roster"));
  try {
    FilledGradebook filled = fill_gradebook(read_bytes(path), marks, options.text("assignment"));
    tell_notes(filled.notes, options);
    return filled;
  } catch (const Error& error) {
    throw within(source_name(path), error);
  }
}

void write_folder(const std::filesystem::path& folder, const ClassMarks& marks,
                  const std::optional<FilledGradebook>& gradebook, const Options& options) {
  make_folder(folder / "feedback");
  write_output(folder / "marks.csv", gradebook_csv(marks));
  write_output(folder / "marks.json", [&](const Sink& sink) { write_marks_json(marks, sink); });
  std::string upload;
  if (gradebook) {
    upload = gradebook->platform == Platform::moodle ? "moodle.csv" : "canvas.csv";
    write_output(folder / upload, gradebook->bytes);
  }
  std::map<std::string, std::size_t> taken;
  std::vector<std::string> pages;
  NetworkPictures pictures;
  for (const Submission& submission : marks.submissions) {
    const std::string name = safe_file_name(submission.id == submission.student
                                                ? submission.id
                                                : submission.student + " " + submission.id,
                                            taken);
    pages.push_back("feedback/" + name + ".html");
    write_output(folder / pages.back(), html_page(feedback_for(submission, marks, &pictures)));
  }
  write_output(folder / "class.html", html_page(class_summary(marks, pages)));
  tell(fmt::format("note: wrote marks.csv, marks.json, class.html{} and feedback/ in {}",
                   gradebook ? ", " + upload : "", printable(folder.string())),
       options);
}

void report(const ClassMarks& marks, const MarkingRules& rules, MarksFormat format,
            Options options) {
  const std::string path = options.text("output");
  if (format == MarksFormat::gradebook) {
    const auto gradebook = gradebook_for(marks, rules, options);
    if (!gradebook)
      refuse(
          "--format gradebook needs --gradebook, with Moodle's grading worksheet or Canvas's "
          "export");
    return deliver(gradebook->bytes, options);
  }
  if (names_a_folder(path, options)) {
    write_folder(path, marks, gradebook_for(marks, rules, options), options);
    options.erase("output");
  }
  if (format_of(options) == Format::json)
    return write_output(options.text("output"),
                        [&](const Sink& sink) { write_marks_json(marks, sink); });
  if (format_of(options) == Format::csv) return deliver(gradebook_csv(marks), options);
  const bool is_one_student = marks.submissions.size() == 1 && marks.missing.empty();
  if (!is_one_student) return deliver(class_summary(marks), options);
  NetworkPictures pictures;
  deliver(feedback_for(marks.submissions[0], marks,
                       format_of(options) == Format::html ? &pictures : nullptr),
          options);
}

int grade(const Arguments& arguments) {
  const Options& options = arguments.options;
  if (arguments.operands.size() < 2)
    refuse("grade takes an exercise, and then worksheets, folders or a zip archive");
  const MarksFormat format = options.choice<MarksFormat>("format").value_or(MarksFormat::text);
  const MarkingRules rules = rules_of(arguments);
  const std::vector<std::string> paths(arguments.operands.begin() + 1, arguments.operands.end());

  if (format == MarksFormat::gradescope || format == MarksFormat::prairielearn) {
    const Submission submission = mark_one_upload(paths, rules, options);
    std::filesystem::path path = options.text("output");
    if (names_a_folder(path, options)) path /= "results.json";
    if (path.has_parent_path()) make_folder(path.parent_path());
    write_output(path, format == MarksFormat::gradescope ? gradescope_result(submission)
                                                         : prairielearn_result(submission));
    return exit_success;
  }
  const std::vector<HandIn> hand_ins = group_by_student(files_in(paths));
  if (hand_ins.empty() && !rules.roster) refuse("{} holds no files", printable(paths[0]));
  report(mark_class(hand_ins, rules, progress_meter()), rules, format, options);
  return exit_success;
}

}  // namespace

std::vector<Command> grade_commands() {
  const OptionSpecs own = {
      {"output", "PATH",
       "a folder for the marks, the class page and each student's feedback; or one file"},
      {"format", "FORMAT",
       "text, json, csv, markdown, html, gradebook, gradescope or prairielearn"},
      roster_option,
      {"gradebook", "FILE",
       "Moodle's grading worksheet or Canvas's export, to fill in; it serves as the roster too"},
      {"assignment", "NAME", "which of Canvas's columns to fill in"},
      {"metadata", "FILE",
       "Gradescope's submission_metadata.json, whose student picks the variant"},
      {"credit", "KIND",
       "fields, for all of a field's points or none; or entries, to share them out"},
      seed_option,
      tolerance_option};
  return {
      {"grade",
       "EXERCISE SUBMISSION...",
       "mark worksheets, a folder of them, or a class's download",
       {"exercise key fft-4 -o mine.txt", "grade fft-4 mine.txt", "grade fft-4 mine.txt -o marks/"},
       own + some_output_options({"ascii", "color", "width"}),
       grade}};
}

}  // namespace fftrace
