#include "app/cli/console.hpp"
#include "mark/grade/check.hpp"
#include "read/files/reading.hpp"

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

}  // namespace

Command check_command() {
  const OptionSpecs writing = some_output_options({"format", "output", "ascii", "color", "width"});
  return {
      "check",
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
      check};
}

}  // namespace fftrace
