#include <unistd.h>

#include <filesystem>

#include "cli/console.hpp"
#include "files/reading.hpp"
#include "files/writing.hpp"
#include "request/saved.hpp"

namespace fftrace {
namespace {

/// net.svg becomes net-01.svg, net-02.svg and so on.
void write_frames(const std::vector<std::string>& frames, const std::filesystem::path& path,
                  Notes& notes) {
  const std::size_t digits = std::max<std::size_t>(2, std::to_string(frames.size()).size());
  const auto name_of_frame = [&](std::size_t number) {
    return (path.parent_path() / fmt::format("{}-{:0{}}{}", path.stem().string(), number, digits,
                                             path.extension().string()))
        .string();
  };
  for (std::size_t k = 0; k < frames.size(); ++k) write_output(name_of_frame(k + 1), frames[k]);
  notes.push_back(fmt::format("wrote {} to {}", printable(name_of_frame(1)),
                              printable(name_of_frame(frames.size()))));
  if (std::filesystem::exists(name_of_frame(frames.size() + 1)))
    notes.emplace_back("warning: frames with higher numbers are left from an earlier run");
}

void present(const Trace& trace, Output output, const Options& options) {
  output.style = style_for(options);
  Notes notes;
  const std::string path = options.text("output", "-");
  const bool is_binary =
      output.format == Format::png || output.format == Format::pdf || output.format == Format::pptx;
  if (is_binary && path == "-" && isatty(STDOUT_FILENO) == 1)
    refuse("{0} is not text; add -o figure.{0}", name_of(output.format));
  if (output.is_many_files() && path != "-") {
    write_frames(render_pictures(trace, output, notes), path, notes);
  } else {
    write_output(path, [&](const Sink& sink) { render(trace, output, sink, notes); });
  }
  tell_notes(notes, options);
}

int run_operation(Operation operation, const Arguments& arguments) {
  const Output output = output_of(arguments.options);
  Plan plan = make_plan(request_of(operation, arguments.operands, arguments.options), read_operand);
  const Steps steps = steps_for(plan.task, output, plan.notes);
  tell_notes(plan.notes, arguments.options);
  present(run(std::move(plan.task), steps), output, arguments.options);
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
  if (!opened.can_be_shown)
    refuse("{}: its steps do not fit its task: {}", name, *opened.first_fault);
  if (opened.first_fault)
    tell(fmt::format("warning: {} is shown as saved, but is wrong: {}", name, *opened.first_fault),
         arguments.options);
  set_display(opened.saved.task.display, arguments.options);
  present(opened.saved, output, arguments.options);
  return exit_success;
}

int verify(const Arguments& arguments) {
  const Verification opened = open_trace(arguments);
  const std::string verdict =
      opened.first_fault ? "Wrong: " + *opened.first_fault
      : opened.saved.has_steps
          ? fmt::format("Right: all {} and the result agree with a fresh run.",
                        counted(opened.saved.steps.size(), "step"))
          : "Right: the result agrees with a fresh run. The trace has no steps.";
  deliver((arguments.options.has("ascii") ? to_ascii(verdict) : verdict) + "\n", arguments.options);
  return opened.first_fault ? exit_wrong_value : exit_success;
}

Command operation_command(Operation operation, std::string operands, std::string summary,
                          std::vector<std::string> examples) {
  return {std::string(name_of(operation)),
          std::move(operands),
          std::move(summary),
          std::move(examples),
          task_options(operation) + output_options(),
          [operation](const Arguments& arguments) { return run_operation(operation, arguments); }};
}

}  // namespace

std::vector<Command> trace_commands() {
  using enum Operation;
  return {
      operation_command(
          fft, "V", "transform a vector or a polynomial",
          {"fft 0 18 -15 3", "fft \"3x^3 - 15x^2 + 18x\" --view table",
           "fft 1 2 3 4 4 3 2 1 --convention dsp --algorithm dif",
           "fft 0 1 1 1 5 2 --mod 7 --size 6", "fft 3 5 1 6 -4 0 -2 9 -o network.svg"}),
      operation_command(ifft, "V", "get coefficients back from values",
                        {"ifft \"6, 15+15i, -36, 15-15i\"", "ifft 1 2 3 4 --via-forward"}),
      operation_command(
          multiply, "A B", "multiply two polynomials",
          {R"(multiply "x + 1" "x + 2")", R"(multiply "x + 1" "x + 2" --at "0 1 2 3")"}),
      operation_command(
          convolve, "A B", "convolve two sequences",
          {R"(convolve "1 2 3" "0 1 1/2" --mode same)", R"(convolve "1 2 3" "4 5 6" --cyclic)"}),
      operation_command(evaluate, "A --at POINTS", "evaluate a polynomial by Horner's rule",
                        {"evaluate \"5x^3 + 4x^2 - 3\" --at 2"}),
      operation_command(interpolate, "VALUES --at POINTS",
                        "find the polynomial through given points",
                        {"interpolate 2 6 12 --at \"0 1 2\""}),
      operation_command(roots, "N", "list the roots of unity of order N",
                        {"roots 8", "roots 8 --mod 17"}),
      operation_command(matrix, "N", "show the Fourier matrix and its inverse",
                        {"matrix 4", "matrix 4 --inverse"}),
      {"show",
       "TRACE.json",
       "show a saved trace in any view or format",
       {"fft 0 18 -15 3 -o trace.json", "show trace.json --view tree"},
       display_options() + output_options(),
       show},
      {"verify",
       "TRACE.json",
       "recompute a saved trace and name its first wrong step",
       {"fft 0 18 -15 3 -o trace.json", "verify trace.json"},
       some_output_options({"ascii"}),
       verify},
  };
}

}  // namespace fftrace
