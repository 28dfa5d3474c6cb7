#include "app/cli/console.hpp"
#include "app/cli/exercise_files.hpp"
#include "app/cli/practice.hpp"
#include "check/program/source/adapter.hpp"
#include "classroom/class/handing_out.hpp"
#include "classroom/platform/autograder.hpp"
#include "core/base/limits.hpp"
#include "mark/exercise/catalogue.hpp"
#include "mark/exercise/homework_file.hpp"
#include "mark/exercise/variant.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"
#include "read/markup/prose.hpp"
#include "show/output/endings.hpp"

namespace fftrace {
namespace {

/// For what has but one form, which is plain text and may pass for the format `also`.
void deliver_plain(const std::string& text, Format also, const Options& options) {
  if (!options.has("format") && !is_one_of(format_of(options), {Format::text, also})) {
    refuse("this is written only as plain text, and not as a {} file; use {}",
           ending_of(options.text("output")), also == Format::csv ? ".csv" : ".txt");
  }
  deliver(text, options);
}

/// Words on a command line are plain text, and on one line.
void set_from_option(Exercise& exercise, const std::string& key, const std::string& value) {
  const bool is_prose = key == "text" || key == "hint";
  set_exercise_key(exercise, key, is_prose ? as_prose(printable(value)) : value);
}

/// With no operands, a recipe whose transforms have the length of --size.
std::vector<std::string> usual_recipe(const Operation& operation, const Options& options) {
  if (operation.operands == Operands::size) return {options.text("size", "8")};
  // An option that lists points settles the length too.
  std::size_t usual = 4;
  for (const OptionSpec& spec : task_options()) {
    const std::string name(spec.name);
    if (spec.takes_list && options.has(name))
      usual = read_typed(options.text(name), {}).values.size();
  }
  const std::size_t n = options.count("size", 1, limits::exercise_size).value_or(usual);
  const std::string_view range = operation.operands == Operands::texts ? " from 0 to 1" : "";
  const auto recipe = [&](std::size_t length) { return fmt::format("random {}{}", length, range); };
  if (operation.operands == Operands::sets) {
    const bool is_one = options.has("times") || options.has("distinct");
    return std::vector<std::string>(is_one ? 1 : 2, "random 4 from 1 to 9");
  }
  if (operation.operand_count() == 1) return {recipe(n)};
  if (operation.operands == Operands::texts) return {recipe(n), recipe((n + 1) / 2)};
  if (operation.fills_size != nullptr && operation.fills_size(options))
    return {recipe(n), recipe(n)};
  return {recipe((n + 1) / 2), recipe(std::max<std::size_t>(n / 2, 1))};
}

void make_exercise(std::vector<std::string> words, const Options& options) {
  const Operation& operation = operation_named(words.empty() ? "fft" : words[0]);
  if (!words.empty()) words.erase(words.begin());
  Exercise exercise;
  exercise.request = request_of(
      operation,
      words.empty() && !options.has("letters") ? usual_recipe(operation, options) : words, options);
  if (operation.operands == Operands::size) exercise.request.options.erase("size");
  if (exercise.request.shell_words && !exercise.has_recipe()) {
    // The file must mean the same without the shell's word breaks.
    const Operand as_words = read_typed(
        exercise.request.operands[0], {.shell_words = true, .letters = Context::Letters::allowed});
    if (as_words.values.size() == words.size() && as_words.variable == '\0') {
      for (std::string& word : words) std::erase(word, ',');
      exercise.request.operands[0] = joined(words, ", ");
    }
  }
  exercise.request.shell_words = false;
  for (std::string& operand : exercise.request.operands)
    operand = replaced(trimmed(operand), "\n", "; ");
  exercise.credit = Credit::entries;
  for (const char* key : {"title", "text", "ask", "given", "points", "credit", "hint"}) {
    if (options.has(key)) set_from_option(exercise, key, options.text(key));
  }
  if (options.has("seed")) exercise.request = variant_of(exercise, seed_of(options));

  deliver_plain(exercise_file_text(with_fields_listed(exercise)), Format::markdown, options);
}

void make_program_exercise(const std::vector<std::string>& words, const Options& options) {
  if (words.size() > 1) refuse("--program takes no operands: fftrace has inputs of its own");
  std::vector<LabelledLine> lines = {{"program", words.empty() ? "fft" : words[0]},
                                     {"fast", "yes"}};
  for (const std::string& file : comma_list(options.text("adapter"))) {
    const std::optional<program::Language> language = program::language_of(file);
    if (!language) refuse("an adapter is a .py, .c, .cpp or .m file, and not {}", in_quotes(file));
    const auto own = adapter_lines(std::string(ending_for(*language)), read_text_file(file));
    lines.insert(lines.end(), own.begin(), own.end());
  }
  Exercise exercise;
  for (const auto& [name, value] : options.all()) {
    if (!is_one_of(name, {"program", "output", "adapter"})) set_from_option(exercise, name, value);
  }
  deliver_plain(exercise_file_text(with_fields_listed(with_lines(exercise, lines, {}))),
                Format::markdown, options);
}

void combine_exercises(const std::vector<std::string>& names, const Options& options) {
  if (names.empty())
    refuse("exercise combine takes exercises, as in: fftrace exercise combine fft-4 multiply-4");
  std::vector<Homework> parts;
  parts.reserve(names.size());
  for (const std::string& name : names) parts.push_back(open_homework(name));
  Homework homework = combined(parts);
  homework.title = options.text("title");
  homework.text = as_prose(printable(options.text("text")));
  for (Exercise& question : homework.questions)
    question.credit = options.choice<Credit>("credit").value_or(question.credit);
  deliver_plain(homework_file_text(homework), Format::markdown, options);
}

WorksheetFormat sheet_format_of(const Options& options) {
  if (const auto format = options.choice<WorksheetFormat>("format")) return *format;
  const std::string ending = ending_of(options.text("output"));
  if (ending == ".docx") return WorksheetFormat::docx;
  // With a roster, the name is that of a folder or a zip.
  if (options.has("roster") && !format_named_by(ending)) return WorksheetFormat::text;
  return named<WorksheetFormat>(name_of(format_of(options)), "the format of a sheet");
}

void write_sheets(const Homework& homework, Paper paper, const Options& options) {
  const WorksheetStyle style{sheet_format_of(options), style_for(options).charset, paper,
                             options.flag("name-keys")};
  if (!options.has("roster")) {
    const bool is_binary =
        style.format == WorksheetFormat::docx || style.format == WorksheetFormat::pdf;
    if (is_binary && !options.has("output"))
      refuse("name the file, as in -o sheet.{}", name_of(style.format));
    const AssignedHomework assigned(homework, seed_of(options));
    // On a terminal, these have its width and its colours.
    if (!is_binary && (paper == Paper::scheme || paper == Paper::solution))
      return deliver(scheme_or_solution(assigned, "", paper), options);
    return deliver(worksheet_file(assigned, "", style), options);
  }
  if (!options.has("output") || options.has("seed"))
    refuse("--roster goes with -o FOLDER or -o FILE.zip, and without --seed");
  Notes notes = hand_out(homework, Roster::from_file(options.text("roster")), style,
                         options.text("output"), options.flag("force"), progress_meter());
  tell_notes(notes, options);
}

void make_autograder(const Homework& homework, const Options& options) {
  if (!options.has("output")) refuse("name the autograder's zip, as in -o autograder.zip");
  std::optional<Roster> roster;
  if (options.has("roster")) roster = Roster::from_file(options.text("roster"));
  const auto for_all =
      options.has("seed") ? std::optional(seed_of(options).value_or("")) : std::nullopt;
  write_output(options.text("output"),
               gradescope_bundle(homework, for_all, roster ? &*roster : nullptr));
}

/// A homework's has a column that says whose each value is.
std::string data_csv(const AssignedHomework& assigned) {
  const bool is_numbered = assigned.homework.is_numbered;
  std::string rows;
  for (std::size_t k = 0; k < assigned.questions.size(); ++k) {
    const std::vector<Values>& inputs = assigned.questions[k].trace.task.inputs;
    const std::string start = is_numbered ? fmt::format("{},", k + 1) : "";
    if (inputs.empty() || assigned.questions[k].asked.empty()) continue;
    rows += fmt::format("{}{}\n", start, replaced(as_operand(inputs[0]), ", ", "\n" + start));
  }
  if (rows.empty()) refuse("this exercise has no data");
  return (is_numbered ? "question,value\n" : "value\n") + rows;
}

OptionSpecs authoring_options() {
  return task_options() +
         OptionSpecs{
             {"title", "TEXT", "new, combine: the title"},
             {"text", "TEXT", "new, combine: words to go above the task"},
             {"ask", "LABELS", "new: the fields to ask for"},
             {"given", "LABELS", "new: fields whose values are handed out"},
             {"points", "LIST", "new: the points for each field asked"},
             {"credit", "KIND", "new, combine: entries, to share a field's points out; or fields"},
             {"hint", "TEXT", "new: a hint for practice"},
             {"program", "", "new: ask for a program that does the operation"},
             {"function", "NAME", "new: what that program's function must be called"},
             {"adapter", "FILES", "new: the adapters to call that program through"}};
}

void do_exercise_action(const Arguments& arguments) {
  const std::vector<std::string_view> actions = {"list",     "show",      "worksheet", "key",
                                                 "solution", "practice",  "data",      "new",
                                                 "combine",  "gradescope"};
  const Options& options = arguments.options;
  const std::string action = arguments.operands.empty() ? "" : arguments.operands[0];
  if (!holds(actions, action))
    refuse("exercise cannot {}; {}", in_quotes(action), suggestion(action, actions));
  const std::vector<std::string> rest(arguments.operands.begin() + 1, arguments.operands.end());
  if (action == "new" && options.has("program")) return make_program_exercise(rest, options);
  for (const char* name : {"function", "adapter"}) {
    if (action == "new" && options.has(name)) refuse("--{} goes with --program", name);
  }
  if (action == "new") return make_exercise(rest, options);

  const Options authoring = only(options, authoring_options());
  for (const auto& [name, value] : authoring.all()) {
    if (action != "combine" || !is_one_of(name, {"title", "text", "credit"}))
      refuse("--{} goes only with exercise new", name);
  }
  if (options.has("roster") &&
      !is_one_of(action, {"worksheet", "key", "solution", "gradescope", "list"}))
    refuse("--roster goes only with exercise worksheet, key, solution and gradescope");
  if (options.has("marking-scheme") && action != "key")
    refuse("--marking-scheme goes only with exercise key");
  if (action == "combine" && options.has("seed"))
    refuse("--seed does not go with exercise combine; give it to worksheet, key or grade");
  if (action == "combine") return combine_exercises(rest, options);
  if (rest.size() != (action == "list" ? 0 : 1)) {
    refuse(
        "exercise {} takes {}", action,
        action == "list" ? "no more words" : "one id or exercise file; see fftrace exercise list");
  }
  if (action == "list") return deliver(catalogue_listing(), options);

  const Homework homework = open_homework(rest[0]);
  if (action == "gradescope") return make_autograder(homework, options);
  for (const std::string& formula : formulas_left_as_text(homework))
    tell(fmt::format("warning: {} is not in the subset of LaTeX that fftrace sets, so it stays as "
                     "it was typed",
                     in_quotes(formula)),
         options);
  if (action == "worksheet") return write_sheets(homework, Paper::sheet, options);
  if (action == "solution") return write_sheets(homework, Paper::solution, options);
  if (action == "key")
    return write_sheets(homework, options.flag("marking-scheme") ? Paper::scheme : Paper::key,
                        options);
  const AssignedHomework assigned(homework, seed_of(options));
  if (action == "practice") return practise(assigned, options);
  if (action == "data") return deliver_plain(data_csv(assigned), Format::csv, options);
  deliver(for_each_question(assigned, overview_of), options);
}

int exercise(const Arguments& arguments) {
  do_exercise_action(arguments);
  return exit_success;
}

}  // namespace

std::vector<Command> exercise_commands() {
  const OptionSpecs writing =
      OptionSpecs{{"format", "FORMAT",
                   "text, markdown, latex or html; a sheet, key or solution also docx or pdf"},
                  {"marking-scheme", "",
                   "key: a marking scheme, with what each usual mistake gives and costs"},
                  {"force", "", "with --roster: write over the sheets of another exercise"},
                  {"name-keys", "", "key, with --roster: end each file's name in -key"}} +
      some_output_options({"output", "ascii", "color", "width"});
  return {
      check_command(),
      test_command(),
      {"exercise",
       "list | show ID | worksheet ID | key ID | solution ID | practice ID | data ID | gradescope "
       "ID | new OPERATION [OPERANDS] | combine ID...",
       "list, hand out, practise and write exercises",
       {"exercise list", "exercise worksheet fft-4 -o fft-4.txt", "exercise solution multiply-4",
        "exercise new fft --size 8 -o homework.txt", "exercise key homework.txt --seed 20240117",
        "exercise combine homework.txt multiply-4 -o hw3.txt",
        "exercise worksheet hw3.txt -o hw3.docx"},
       OptionSpecs{seed_option, roster_option} + writing + authoring_options(),
       exercise},
  };
}

}  // namespace fftrace
