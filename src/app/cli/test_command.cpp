#include "app/cli/console.hpp"
#include "check/program/run/subjects.hpp"
#include "check/program/verdict/verdict.hpp"
#include "read/files/reading.hpp"

namespace fftrace {
namespace {

program::Examination examine_named(const std::vector<std::string>& operands,
                                   const Options& options) {
  const bool has_command = options.has("command");
  if (operands.size() != (has_command ? 1 : 2)) {
    refuse(
        "test takes fft, ifft or multiply, and then either one file or --command, as in: "
        "fftrace test fft my_fft.py");
  }
  if (has_command && (options.has("function") || options.has("arguments")))
    refuse("--command runs a whole program, so --function and --arguments do not go with it");
  const program::Brief brief = program::brief_of(operands[0], options);
  if (has_command) return examine(*command_subject(options.text("command"), brief), brief);
  try {
    return examine(*file_subject(operands[1], brief), brief);
  } catch (const Error& error) {
    throw within(source_name(operands[1]), error);
  }
}

int test(const Arguments& arguments) {
  const Options& options = arguments.options;
  const bool is_json = format_of(options) == Format::json;
  const program::Examination examination = examine_named(arguments.operands, options);
  if (is_json) {
    deliver(json_text(examination_json(examination), 2) + "\n", options);
  } else {
    deliver(explain_examination(examination), options);
  }
  return examination.is_correct() ? exit_success : exit_wrong_value;
}

}  // namespace

Command test_command() {
  return {
      "test",
      "fft|ifft|multiply FILE",
      "run your own program, and say what it really computes",
      {R"(test fft --command "tail -n +2"  # wrong)"},
      program::brief_options() +
          OptionSpecs{{"command", "TEXT",
                       "in place of a file: a program that reads an input and prints its result"},
                      {"format", "FORMAT", "text, json, markdown, latex or html"}} +
          some_output_options({"output", "ascii", "color", "width"}),
      test};
}

}  // namespace fftrace
