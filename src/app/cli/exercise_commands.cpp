#include <filesystem>

#include "app/cli/console.hpp"
#include "app/cli/practice.hpp"
#include "core/base/limits.hpp"
#include "mark/course/autograder.hpp"
#include "mark/course/roster.hpp"
#include "mark/exercise/catalogue.hpp"
#include "mark/exercise/sheets.hpp"
#include "mark/exercise/variant.hpp"
#include "mark/grade/check.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"

namespace fftrace {
namespace {

int check(const Arguments& arguments) {
  const Options& options = arguments.options;
  if (arguments.operands.empty())
    refuse("check needs an operation, as in: fftrace check fft 1 2 --answer \"3, -1\"");
  if (!options.has("answer"))
    refuse(
        "check needs your answer: --answer \"3, -1\", or --answer FILE, or --answer - for standard "
        "input");
  if (options.text("answer") == "-" && holds(arguments.operands, "-"))
    refuse("only one of the operand and the answer can come from standard input");
  const Operation& operation = operation_named(arguments.operands[0]);
  Plan plan = make_plan(
      request_of(operation, {arguments.operands.begin() + 1, arguments.operands.end()}, options),
      read_operand);
  tell_notes(plan.notes, options);

  Operand answer;
  try {
    answer = read_operand(options.text("answer"), context_of(*plan.problem, plan.task));
  } catch (const Error& error) {
    throw within("--answer", error);
  }
  tell_notes(answer.notes, options);
  const Check checked = check_answer(plan, std::move(answer), options.positive_number("tolerance"));
  if (format_of(options) == Format::json) {
    deliver(json_text(check_json(checked), 2) + "\n", options);
  } else {
    deliver(explain_check(checked), options);
  }
  return checked.is_correct() ? exit_success : exit_wrong_value;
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
  const auto recipe = [](std::size_t length) { return fmt::format("random {}", length); };
  if (operation.operand_count() == 1) return {recipe(n)};
  if (operation.fills_size != nullptr && operation.fills_size(options))
    return {recipe(n), recipe(n)};
  return {recipe((n + 1) / 2), recipe(std::max<std::size_t>(n / 2, 1))};
}

void make_exercise(std::vector<std::string> words, const Options& options) {
  const Operation& operation = operation_named(words.empty() ? "fft" : words[0]);
  if (!words.empty()) words.erase(words.begin());
  Exercise exercise;
  exercise.request =
      request_of(operation, words.empty() ? usual_recipe(operation, options) : words, options);
  if (operation.operands == Operands::size) exercise.request.options.erase("size");
  if (exercise.request.shell_words && !exercise.has_recipe()) {
    // The file must mean the same without the shell's word breaks.
    const Operand as_words = read_typed(exercise.request.operands[0], {.shell_words = true});
    if (as_words.values.size() == words.size() && as_words.variable == '\0') {
      for (std::string& word : words) std::erase(word, ',');
      exercise.request.operands[0] = joined(words, ", ");
    }
  }
  exercise.request.shell_words = false;
  exercise.credit = Credit::entries;
  for (const char* key : {"title", "text", "ask", "given", "points", "credit", "hint"}) {
    if (options.has(key)) set_exercise_key(exercise, key, options.text(key));
  }
  if (options.has("seed")) exercise.request = variant_of(exercise, options.text("seed"));

  const Assignment trial = assign(parse_exercise(exercise_file_text(exercise), ""));
  exercise.asked.clear();
  exercise.points.clear();
  for (const std::size_t index : trial.asked) {
    exercise.asked.push_back(trial.fields[index].label);
    exercise.points.push_back(trial.fields[index].points);
  }
  deliver(exercise_file_text(exercise), options);
}

std::string sheet_in_format(const Assignment& assignment, bool with_answers,
                            const std::string& name, const Options& options) {
  Answers answers = with_answers ? key_of(assignment) : Answers();
  answers["name"] = name;
  const Format format = format_of(options);
  if (format == Format::text)
    return worksheet_text(assignment, answers, style_for(options).charset);
  if (format == Format::markdown) return worksheet_markdown(assignment, answers);
  return written(printed_worksheet(assignment, with_answers), format, {});
}

/// One sheet for each student, in a folder.
void hand_out(const Exercise& exercise, bool with_answers, const Options& options) {
  const std::filesystem::path folder = options.text("output");
  if (folder.empty() || options.has("seed"))
    refuse("--roster goes with -o FOLDER, and without --seed");
  const Roster roster = Roster::from_file(options.text("roster"));
  const Format format = format_of(options);
  const std::string extension = format == Format::text       ? ".txt"
                                : format == Format::markdown ? ".md"
                                : format == Format::latex    ? ".tex"
                                                             : ".html";
  if (!exercise.has_recipe())
    tell("note: this exercise has no recipe, so everyone gets the same numbers", options);
  std::map<std::string, std::size_t> taken;
  for (const Student& student : roster.students()) {
    const Assignment assignment =
        assign(exercise, exercise.has_recipe() ? std::optional(student.seed()) : std::nullopt);
    const std::string sheet = sheet_in_format(assignment, with_answers, student.name, options);
    make_folder(folder);
    write_output(folder / (safe_file_name(student.seed(), taken) + extension), sheet);
  }
  tell(fmt::format("note: wrote {} in {}", counted(roster.students().size(), "sheet"),
                   printable(folder.string())),
       options);
}

void make_autograder(const Exercise& exercise, const Options& options) {
  if (!options.has("output")) refuse("name the autograder's zip, as in -o autograder.zip");
  deliver(gradescope_bundle(exercise, seed_of(options)), options);
}

OptionSpecs authoring_options() {
  return task_options() +
         OptionSpecs{{"title", "TEXT", "new: the exercise's title"},
                     {"text", "TEXT", "new: words to go above the task"},
                     {"ask", "LABELS", "new: the fields to ask for"},
                     {"given", "LABELS", "new: fields whose values are handed out"},
                     {"points", "LIST", "new: the points for each field asked"},
                     {"credit", "KIND", "new: entries, to share a field's points out; or fields"},
                     {"hint", "TEXT", "new: a hint for practice"}};
}

void do_exercise_action(const Arguments& arguments) {
  const std::vector<std::string_view> actions = {
      "list", "show", "worksheet", "key", "solution", "practice", "data", "new", "gradescope"};
  const Options& options = arguments.options;
  const std::string action = arguments.operands.empty() ? "" : arguments.operands[0];
  if (!holds(actions, action))
    refuse("exercise cannot {}; {}", in_quotes(action), suggestion(action, actions));
  const std::vector<std::string> rest(arguments.operands.begin() + 1, arguments.operands.end());
  if (action == "new") return make_exercise(rest, options);

  const Options misplaced = only(options, authoring_options());
  if (!misplaced.all().empty())
    refuse("--{} goes only with exercise new", misplaced.all().begin()->first);
  if (rest.size() != (action == "list" ? 0 : 1)) {
    refuse(
        "exercise {} takes {}", action,
        action == "list" ? "no more words" : "one id or exercise file; see fftrace exercise list");
  }
  if (action == "list") return deliver(course_listing(), options);

  const Exercise opened = open_exercise(rest[0]);
  if (action == "gradescope") return make_autograder(opened, options);
  if (options.has("roster")) {
    if (action != "worksheet" && action != "key")
      refuse("--roster goes only with exercise worksheet and exercise key");
    return hand_out(opened, action == "key", options);
  }
  const Assignment assignment = assign(opened, seed_of(options));
  if (action == "practice") {
    practise(assignment, options);
  } else if (action == "data") {
    if (assignment.trace.task.inputs.empty()) refuse("this exercise has no data");
    deliver("value\n" + replaced(as_operand(assignment.trace.task.inputs[0]), ", ", "\n") + "\n",
            options);
  } else if (action == "show" || action == "solution") {
    deliver(action == "show" ? overview_of(assignment) : solution_of(assignment), options);
  } else {
    deliver(sheet_in_format(assignment, action == "key", "", options), options);
  }
}

int exercise(const Arguments& arguments) {
  do_exercise_action(arguments);
  return exit_success;
}

}  // namespace

Exercise open_exercise(const std::string& id_or_path) {
  if (const Exercise* built_in = find_built_in(id_or_path)) return *built_in;
  std::filesystem::path path = id_or_path;
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) path /= "exercise.txt";
  if (id_or_path != "-" && !std::filesystem::exists(path, ignored)) {
    std::vector<std::string_view> ids;
    for (const Exercise& built_in : built_in_exercises()) ids.push_back(built_in.id);
    const auto meant = nearest(id_or_path, ids);
    refuse("{} is neither a built-in exercise nor a file; {}", in_quotes(id_or_path),
           meant ? fmt::format("did you mean '{}'?", *meant) : "see fftrace exercise list");
  }
  const std::string text = read_text_file(path);
  try {
    const auto read_data = [&](const std::string& name) {
      return read_operand((path.parent_path() / "." / name).string(), {});
    };
    const bool is_in_own_folder = path.filename() == "exercise.txt" && path.has_parent_path();
    Exercise exercise = parse_exercise(
        text, is_in_own_folder ? path.parent_path().filename() : path.stem(), read_data);
    assign(exercise);  // so that any fault is reported with the file's name
    return exercise;
  } catch (const Error& error) {
    throw within(source_name(path), error);
  }
}

std::optional<std::string> seed_of(const Options& options) {
  if (!options.has("seed")) return std::nullopt;
  return std::string(trimmed(options.text("seed")));
}

std::vector<Command> exercise_commands() {
  const OptionSpecs writing = some_output_options({"format", "output", "ascii", "color", "width"});
  return {
      {"check",
       "OPERATION OPERANDS --answer V",
       "judge an answer, and say what went wrong",
       {R"(check fft 0 18 -15 3 --answer "6, 15+15i, -36, 15-15i")",
        R"(check fft 0 18 -15 3 --answer "6, 15-15i, -36, 15+15i"  # wrong)",
        R"(check multiply "x+1" "x+2" --answer "x^2 + 3x + 2")"},
       OptionSpecs{{.name = "answer",
                    .value = "V",
                    .help = "your answer: a vector, a polynomial, a file, or - for standard input",
                    .takes_list = true},
                   tolerance_option} +
           task_options() + writing,
       check},
      {"exercise",
       "list | show ID | worksheet ID | key ID | solution ID | practice ID | data ID | gradescope "
       "ID | new "
       "OPERATION "
       "[OPERANDS]",
       "list, hand out, practise and write exercises",
       {"exercise list", "exercise worksheet fft-4 -o fft-4.txt", "exercise solution multiply-4",
        "exercise new fft --size 8 -o homework.txt", "exercise key homework.txt --seed 20240117"},
       OptionSpecs{seed_option, roster_option} + writing + authoring_options(),
       exercise},
  };
}

}  // namespace fftrace
