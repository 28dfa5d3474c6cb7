#include <filesystem>

#include "app/cli/console.hpp"
#include "app/cli/exercise_files.hpp"
#include "app/cli/marks_files.hpp"
#include "classroom/class/class_marking.hpp"
#include "classroom/class/marks_folder.hpp"
#include "classroom/class/supervisor.hpp"
#include "classroom/class/watch.hpp"
#include "classroom/platform/autograder.hpp"
#include "classroom/report/class_page.hpp"
#include "classroom/report/marks_csv.hpp"
#include "classroom/report/marks_json.hpp"
#include "mark/feedback/feedback.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"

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

/// Everything handed in is one student's, and whatever it is, there is a result.
ClassMarks mark_one_upload(const std::vector<std::string>& paths, MarkingRules rules,
                           const Options& options) {
  try {
    if (options.has("metadata") && rules.homework.has_recipe()) {
      rules.own_seeds =
          gradescope_seeds(read_text_file(options.text("metadata")), rules.roster_or_null());
      rules.seed.reset();
      rules.is_unseeded = false;
      rules.roster.reset();
    }
    HandIn hand_in;
    hand_in.files = files_in(paths);
    std::sort(hand_in.files.begin(), hand_in.files.end(),
              [](const HandedFile& a, const HandedFile& b) { return a.name < b.name; });
    return mark_class({hand_in}, rules);
  } catch (const std::exception& error) {
    ClassMarks failed;
    failed.submissions.emplace_back().withhold(printable(error.what()));
    return failed;
  }
}

void write_autograder_result(const ClassMarks& marks, MarksFormat format, const Options& options) {
  std::filesystem::path path = options.text("output");
  if (names_a_folder(path, options)) path /= "results.json";
  if (path.has_parent_path()) make_folder(path.parent_path());
  const auto result = format == MarksFormat::gradescope ? gradescope_result : prairielearn_result;
  const Submission& one = marks.submissions.at(0);
  std::string bytes;
  watched(Chore::feedback, one.all_files, [&] { bytes = result(one, marks); });
  write_output(path, bytes);
}

/// With no roster or no variants, a class that is far off may be only that, so it is a warning.
void check_variants(const ClassMarks& marks, const MarkingRules& rules, const Options& options) {
  const std::optional<std::string> doubt = doubt_about_variants(marks, rules);
  if (!doubt) return;
  if (rules.knows_variants() && !options.flag("force"))
    refuse("{}. Nothing is written, unless you add --force", *doubt);
  tell("warning: " + *doubt, options);
}

Upload filled_gradebook(const ClassMarks& marks, const MarkingRules& rules,
                        const Options& options) {
  if (!rules.roster)
    refuse("--format gradebook needs --gradebook, with the platform's export of its grades");
  const std::string path = options.text("gradebook", options.text("roster"));
  std::optional<Roster> other;
  if (options.has("gradebook") && options.has("roster")) other = Roster::from_file(path);
  try {
    Upload upload = fill_gradebook(other ? *other : *rules.roster, marks,
                                   {options.text("assignment"), options.flag("keep-grades")});
    if (!upload.advice.empty()) upload.notes.emplace_back(upload.advice);
    tell_notes(upload.notes, options);
    return upload;
  } catch (const Error& error) {
    throw within(source_name(path), error);
  }
}

/// A gradebook that cannot be filled stops nothing, but the run fails if it was asked for by name.
int write_folder(const ClassMarks& marks, const MarkingRules& rules, const Options& options,
                 const Progress& progress) {
  FolderContents contents{marks, rules.roster_or_null(), std::nullopt, options.has("marks")};
  int status = exit_success;
  try {
    if (options.has("gradebook") || (rules.roster && rules.roster->platform() != Platform::none))
      contents.gradebook = filled_gradebook(marks, rules, options);
  } catch (const Error& error) {
    tell(fmt::format("warning: no upload is written: {}", error.what()), options);
    if (options.has("gradebook")) status = exit_bad_input;
  }
  Notes notes = write_marks_folder(options.text("output"), contents, progress);
  if (const auto warning = warning_about_keys(marks)) notes.insert(notes.begin(), *warning);
  tell_notes(notes, options);
  return status;
}

void report(const ClassMarks& marks, const Options& options) {
  if (format_of(options) == Format::json)
    return write_output(options.text("output"),
                        [&](const Sink& sink) { write_marks_json(marks, sink); });
  if (format_of(options) == Format::csv) return deliver(marks_csv(marks), options);
  const bool is_one_student = marks.submissions.size() == 1 && marks.missing.empty();
  if (!is_one_student) return deliver(class_summary(marks), options);
  const Format format = format_of(options);
  const TextStyle style = style_for(options);
  std::string page = written({}, format, style);  // a format that is refused is no hand-in's fault
  watched(Chore::feedback, marks.submissions[0].all_files, [&] {
    NetworkPictures pictures;
    page = written(
        report_on(marks.submissions[0], marks, format == Format::html ? &pictures : nullptr),
        format, style);
  });
  deliver(page, options);
}

int grade_class(const std::vector<HandedFile>& files, const std::vector<HandIn>& hand_ins,
                const MarkingRules& rules, MarksFormat format, const Arguments& arguments) {
  Options options = arguments.options;
  const Progress progress = progress_meter();
  ClassMarks marks = mark_class(hand_ins, rules, progress);
  check_variants(marks, rules, options);
  if (options.has("marks"))
    marks = with_marks_from_files(arguments, Desk(rules, files, std::move(marks)));

  int status = exit_success;
  if (format == MarksFormat::gradebook) {
    deliver(filled_gradebook(marks, rules, options).bytes, options);
    return status;
  }
  if (names_a_folder(options.text("output"), options)) {
    status = write_folder(marks, rules, options, progress);
    options.erase("output");
  }
  report(marks, options);
  return status;
}

int grade(const Arguments& arguments) {
  const Options& options = arguments.options;
  if (arguments.operands.size() < 2)
    refuse("grade takes an exercise, and then worksheets, folders or a zip archive");
  const MarksFormat format = options.choice<MarksFormat>("format").value_or(MarksFormat::text);
  MarkingRules rules = marking_rules(open_homework(arguments.operands[0]), options);
  const std::vector<std::string> paths(arguments.operands.begin() + 1, arguments.operands.end());
  const auto tell_restart = [&] {
    tell("warning: a hand-in crashed fftrace or took too long, so marking starts again", options);
  };
  if (format == MarksFormat::gradescope || format == MarksFormat::prairielearn) {
    if (options.has("marks")) refuse("--marks does not go with an autograder's result");
    const auto grade_upload = [&] {
      write_autograder_result(mark_one_upload(paths, std::move(rules), options), format, options);
      return exit_success;
    };
    return supervised(grade_upload, tell_restart);
  }

  Notes guesses = rules.roster ? rules.roster->notes() : Notes();
  tell_notes(guesses, options);
  const std::vector<HandedFile> files = files_in(paths);
  const std::vector<HandIn> hand_ins = group_by_student(files, rules.roster_or_null());
  if (hand_ins.empty() && !rules.roster) refuse("{} holds no files", printable(paths[0]));
  return supervised([&] { return grade_class(files, hand_ins, rules, format, arguments); },
                    tell_restart);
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
       "a platform's export of its grades, to fill in; it serves as the roster too"},
      {"assignment", "NAME", "which of the gradebook's columns to fill in"},
      {"keep-grades", "", "leave every grade that the gradebook has already"},
      {"marks", "FILE",
       "scores and comments by hand, as typed into hand-marks.csv; repeat it for each grader"},
      {"run-code", "", "run the programs that a homework asks for; this is no sandbox"},
      {"force", "", "mark even if most sheets are not the variants that the roster gives"},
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
