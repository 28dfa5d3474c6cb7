#include "app/cli/console.hpp"
#include "app/cli/stepper.hpp"
#include "operations/planning/checks.hpp"
#include "operations/request/request.hpp"
#include "operations/request/saved.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"

namespace fftrace {
namespace {

void present(const Run& trace, Output output, const Options& options) {
  output.style = style_for(options);
  if (output.interactive && output.format == Format::text && !options.has("output") &&
      step_through(trace, output))
    return;
  Notes notes;
  const std::string path = options.text("output", "-");
  require_place_for(output.format, path);
  if (output.is_many_files() && path != "-") {
    write_frames(render_pictures(trace.exhibit(), output, notes), path, notes);
  } else {
    write_output(path,
                 [&](const Sink& sink) { render(*trace.problem, trace, output, sink, notes); });
    note_unknown_ending(options);
  }
  tell_notes(notes, options);
}

int run_operation(const Operation& operation, const Arguments& arguments) {
  const Output output = output_of(arguments.options);
  Plan plan = make_plan(request_of(operation, arguments.operands, arguments.options), read_operand);
  const Steps steps = steps_for(*plan.problem, plan.task, plan.method, output, plan.notes);
  tell_notes(plan.notes, arguments.options);
  present(run(std::move(plan), steps), output, arguments.options);
  return exit_success;
}

Verification open_trace(const Arguments& arguments) {
  if (arguments.operands.size() != 1) refuse("name one saved trace, or - for standard input");
  const std::string text = read_text_file(arguments.operands[0]);
  try {
    return verify_trace(text);
  } catch (const Error& error) {
    throw within(source_name(arguments.operands[0]), error);
  }
}

int show(const Arguments& arguments) {
  const Output output = output_of(arguments.options);
  Verification opened = open_trace(arguments);
  const std::string name = source_name(arguments.operands[0]);
  if (!opened.saved) refuse("{}: its steps do not fit its task: {}", name, *opened.first_fault);
  if (opened.first_fault)
    tell(fmt::format("warning: {} is shown as saved, but is wrong: {}", name, *opened.first_fault),
         arguments.options);
  set_display(opened.saved->task.display, arguments.options);
  require_displayable(opened.saved->task);
  present(*opened.saved, output, arguments.options);
  return exit_success;
}

int verify(const Arguments& arguments) {
  const Verification opened = open_trace(arguments);
  const std::string verdict =
      opened.first_fault ? "Wrong: " + *opened.first_fault
      : opened.saved->has_steps
          ? fmt::format("Right: all {} and the result agree with a fresh run.",
                        counted(opened.saved->steps.size(), "step"))
          : "Right: the result agrees with a fresh run. The trace has no steps.";
  deliver((arguments.options.has("ascii") ? to_ascii(verdict) : verdict) + "\n", arguments.options);
  return opened.first_fault ? exit_wrong_value : exit_success;
}

std::string as_word(const std::string& text) { return all_digits(text) ? text : '"' + text + '"'; }

Command operation_command(const Operation& operation) {
  const Guide& guide = operation.guide;
  const std::string name(operation.name);
  std::vector<std::string> examples = {name};
  for (const std::string& operand : guide.operands) examples[0] += " " + as_word(operand);
  for (const auto& [option, value] : guide.options.all())
    examples[0] += fmt::format(" --{} {}", option, as_word(value));
  examples.insert(examples.end(), guide.examples.begin(), guide.examples.end());
  return {name,
          guide.usage,
          guide.summary,
          examples,
          options_of(operation) + output_options(),
          [&operation](const Arguments& arguments) { return run_operation(operation, arguments); }};
}

}  // namespace

std::vector<Command> trace_commands() {
  std::vector<Command> commands;
  for (const Operation& operation : operations()) commands.push_back(operation_command(operation));
  commands.push_back({"show",
                      "TRACE.json",
                      "show a saved trace in any view or format",
                      {"fft 0 18 -15 3 -o trace.json", "show trace.json --view tree"},
                      display_options() + output_options(),
                      show});
  commands.push_back({"verify",
                      "TRACE.json",
                      "recompute a saved trace and name its first wrong step",
                      {"fft 0 18 -15 3 -o trace.json", "verify trace.json"},
                      some_output_options({"ascii"}),
                      verify});
  return commands;
}

}  // namespace fftrace
