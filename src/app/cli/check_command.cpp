#include <filesystem>
#include "app/cli/console.hpp"
#include "check/answer/check.hpp"
#include "check/answer/written_answer.hpp"
#include "read/files/reading.hpp"
#include "read/text/encoding.hpp"

namespace fftrace {
namespace {

bool names_a_file(const std::string& word) {
  std::error_code ignored;
  return word == "-" || std::filesystem::exists(word, ignored);
}

/// --column is for whichever is a table: an operand, the answer, or both.
Plan plan_of(Request request, const std::string& answer) {
  try {
    return make_plan(request, read_operand);
  } catch (const Error&) {
    if (!request.options.has("column") || !names_a_file(answer)) throw;
  }
  request.options.erase("column");
  return make_plan(request, read_operand);
}

/// A table reads the same whether it is typed, piped or saved.
Operand read_typed_answer(const std::string& word, const Context& context) {
  const bool has_lines = contains(trimmed(word), "\n");
  if (has_lines && !context.column.empty()) return read_saved_vector(word, context);
  try {
    return read_operand(word, context);
  } catch (const Error&) {
    if (!has_lines || contains(word, "=")) throw;
    return read_saved_vector(word, context);
  }
}

WrittenAnswer written_answer(const std::string& word, const std::string& column) {
  const auto with_column = [column](auto read) {
    return [column, read](Context context) {
      context.column = column;
      try {
        return read(context);
      } catch (const Error&) {
        if (column.empty()) throw;
      }
      context.column.clear();
      return read(context);
    };
  };
  std::error_code ignored;
  // A pipe can be read only once.
  const bool is_pipe =
      word == "-" || (names_a_file(word) && !std::filesystem::is_regular_file(word, ignored));
  std::string bytes;
  try {
    if (names_a_file(word)) bytes = read_bytes(word);
  } catch (const Error& error) {
    throw FieldError("answer", within(source_name(word), error));
  }
  std::string text = word;
  try {
    if (names_a_file(word)) text = bytes.size() <= limits::printout_bytes ? decode_text(bytes) : "";
  } catch (const Error&) {  // the plain reader says why, unless it is a spreadsheet
    text.clear();
  }
  if (!column.empty()) text.clear();
  const bool is_one_line =
      !names_a_file(word) && !contains(trimmed(word), "\n") && !looks_like_a_path(word);
  if (is_one_line) return {word};
  if (!is_pipe)
    return {text, with_column(
                      [word](const Context& context) { return read_typed_answer(word, context); })};
  return {text, with_column([word, bytes = std::move(bytes)](const Context& context) {
            return read_named_bytes(bytes, word, context);
          })};
}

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
  Plan plan = plan_of(
      request_of(operation, {arguments.operands.begin() + 1, arguments.operands.end()}, options),
      options.text("answer"));
  if (plan.unpadded)
    plan.notes.pop_back();  // of the padding: the verdict says which length it took
  tell_notes(plan.notes, options);

  const std::optional<double> tolerance = options.positive_number("tolerance");
  std::optional<Check> judged;
  try {
    judged = check_written(plan, written_answer(options.text("answer"), options.text("column")),
                           tolerance);
  } catch (const FieldError& error) {
    throw within("--answer", error);
  }
  const Check& checked = *judged;
  Notes notes = checked.answer.notes;
  tell_notes(notes, options);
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
      {R"(check fft 9 4 2 1 --answer "16, 7+3i, 6, 7-3i")",
       R"(check fft 9 4 2 1 --answer "16, 7-3i, 6, 7+3i"  # wrong)",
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
