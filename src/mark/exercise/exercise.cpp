#include "mark/exercise/exercise.hpp"

#include <fmt/ranges.h>

#include <set>

#include "check/program/run/brief.hpp"
#include "core/base/limits.hpp"
#include "core/base/names.hpp"
#include "core/number/spelling.hpp"
#include "read/maths/vector_text.hpp"

namespace fftrace {
namespace {

std::optional<int> small_integer(std::string_view text) {
  const bool negative = text.starts_with('-');
  const std::size_t size = whole_number(text.substr(negative ? 1 : 0)).value_or(SIZE_MAX);
  if (size > 1000) return std::nullopt;
  return static_cast<int>(size) * (negative ? -1 : 1);
}

std::vector<double> points_of(const std::string& value) {
  std::vector<double> points;
  for (const Value& entry : read_vector(value).values) {
    const Complex z = entry.to_complex();
    if (z.imag() != 0 || !(z.real() >= 0 && z.real() <= 1e6))
      refuse("points are numbers from 0 to a million");
    points.push_back(z.real());
  }
  return points;
}

/// Which operand a key such as "input" or "b" gives.
std::optional<std::size_t> operand_of_key(std::string_view key) {
  for (std::size_t index = 0; index < limits::factors; ++index) {
    if (key == operand_name(index) || key == "input") return index;
  }
  return std::nullopt;
}

void set_operand(Request& request, std::size_t index, const std::string& value) {
  Recipe::parse(value);
  request.operands.resize(std::max(request.operands.size(), index + 1));
  if (!request.operands[index].empty()) refuse("this operand is given twice");
  request.operands[index] = value;
}

/// `seen` are the keys that its lines have.
void require_sound_written_part(const Exercise& exercise, const std::set<std::string>& seen) {
  const WrittenPart& written = exercise.written;
  const bool is_meant = !written.answer.empty() || !written.prompt.empty();
  if (is_meant && !written.is_asked())
    refuse(
        "a written answer gets its points from lines such as 'rubric = 3: states the recurrence'");
  if (written.rubric.size() > limits::rubric_lines)
    refuse("this passes the limit of {} lines for a rubric", limits::rubric_lines);
  if (!exercise.is_only_written()) return;
  if (!written.is_asked()) {
    refuse(
        "an exercise needs a line such as 'operation = fft'; or, for a written question in version "
        "3, 'rubric = 3: states the recurrence'");
  }
  if (exercise.text.empty() && written.prompt.empty())
    refuse("a written question needs a line 'text = ...' that asks it");
  for (const std::string& key : seen) {
    if (!holds_words(key) && !is_one_of(key, {"version", "credit"}))
      refuse("{} needs an operation; a written question has its points in its rubric",
             in_quotes(key));
  }
}

void require_only_keys_of_program(const Exercise& exercise) {
  if (!exercise.request.operands.empty() || !exercise.asked.empty() || !exercise.given.empty())
    refuse("a program is tried on inputs of fftrace's own, so it has no input, ask or given");
  if (exercise.points.size() > 1)
    refuse("a program has one number of points, which its sizes share");
  const Options known = only(exercise.request.options, program::brief_options());
  for (const auto& [name, value] : exercise.request.options.all()) {
    if (!known.has(name)) refuse("{} does not go with a program", in_quotes(name));
  }
}

/// The value is as in "py|    return fft(x)".
void add_adapter_line(Exercise& exercise, const std::string& value) {
  const std::size_t bar = value.find('|');
  const std::string ending(trimmed(value.substr(0, bar)));
  if (bar == std::string::npos || !is_one_of(ending, {"py", "c", "cpp", "m"})) {
    refuse(
        "write each line of an adapter as in 'adapter = py|    return fft(x)'; fftrace exercise "
        "new "
        "--program --adapter FILE does that for you");
  }
  exercise.adapters[ending] += value.substr(bar + 1) + "\n";
}

/// What a line replaces of an exercise that is taken over from elsewhere.
void make_room_for(const std::string& key, Exercise& exercise) {
  std::vector<std::string>& operands = exercise.request.operands;
  if (const auto index = operand_of_key(key); index && *index < operands.size()) {
    operands[*index].clear();
    exercise.is_fixed = false;
  }
  if (key == "ask") exercise.points.clear();
  if (key == "rubric") exercise.written.rubric.clear();
  if (key == "adapter") exercise.adapters.clear();
}

}  // namespace

std::optional<Recipe> Recipe::parse(std::string_view operand) {
  const std::string text = replaced(lowercase(operand), "−", "-");
  std::vector<std::string_view> words = split(text, ' ');
  std::erase(words, "");
  if (words.empty() || words[0] != "random") return std::nullopt;

  const bool has_range = words.size() == 6 && words[2] == "from" && words[4] == "to";
  const auto length = words.size() == 2 || has_range ? whole_number(words[1]) : std::nullopt;
  const auto low = has_range ? small_integer(words[3]) : Recipe().low;
  const auto high = has_range ? small_integer(words[5]) : Recipe().high;
  if (!length || *length == 0 || !low || !high || *low >= *high) {
    refuse("a recipe is like 'random 8' or 'random 8 from -5 to 5', within ±1000; not {}",
           in_quotes(operand));
  }
  if (*length > limits::exercise_size)
    refuse("{} values pass the limit of {} for an exercise", *length, limits::exercise_size);
  return Recipe{*length, *low, *high};
}

bool Exercise::has_recipe() const {
  return any_of(request.operands,
                [](const std::string& operand) { return Recipe::parse(operand).has_value(); });
}

void set_exercise_key(Exercise& exercise, const std::string& key, const std::string& value) {
  if (value.empty() && !any_of(task_options(), [&](const OptionSpec& spec) {
        return spec.name == key && spec.value.empty();
      })) {
    refuse("{} has no value", in_quotes(key));
  }
  if (key == "version") {
    const std::size_t version = whole_number(value).value_or(0);
    if (version == 0 || version > exercise_version) {
      refuse("this exercise is of version {}, and this fftrace reads up to version {}",
             in_quotes(value), exercise_version);
    }
  } else if (key == "id") {
    exercise.id = printable(value);
  } else if (key == "title") {
    exercise.title = printable(value);
  } else if (key == "text") {
    exercise.text = tidy_prose(value);
  } else if (key == "written") {
    exercise.written.prompt = tidy_prose(value);
  } else if (key == "answer") {
    exercise.written.answer = tidy_prose(value);
  } else if (key == "rubric") {
    exercise.written.rubric.push_back(RubricLine::parse(value));
  } else if (key == "operation") {
    exercise.request.operation = &operation_named(lowercase(value));
  } else if (key == "program") {
    exercise.request.operation =
        &operation_named(name_of(named<program::Goal>(lowercase(value), "program")));
    exercise.is_program = true;
  } else if (key == "fast") {
    exercise.must_be_fast = Options{{key, value}}.flag(key);
  } else if (key == "adapter") {
    add_adapter_line(exercise, value);
  } else if (const auto index = operand_of_key(key)) {
    set_operand(exercise.request, *index, value);
  } else if (key == "ask") {
    exercise.asked = comma_list(value);
  } else if (key == "given") {
    exercise.given = comma_list(value);
  } else if (key == "points") {
    exercise.points = points_of(value);
  } else if (key == "credit") {
    exercise.credit = named<Credit>(lowercase(value), "credit");
  } else if (key == "hint") {
    exercise.hints.push_back(printable(value));
  } else if (key.starts_with("hint ")) {
    exercise.field_hints[label_key(key.substr(5))] = printable(value);
  } else if (holds(exercise_keys(), key)) {
    exercise.request.options.set(key, value);
  } else if (is_one_of(key, {"result", "solution"})) {
    refuse("an exercise never holds its answer: fftrace works it out");
  } else {
    refuse("unknown key {}; {}", in_quotes(key), suggestion(key, exercise_keys()));
  }
}

std::vector<LabelledLine> adapter_lines(const std::string& ending, std::string_view code) {
  std::vector<LabelledLine> lines;
  for (const std::string_view line : split(code.substr(0, code.find_last_not_of("\r\n") + 1), '\n'))
    lines.push_back({"adapter", ending + "|" + replaced(replaced(line, "\t", "    "), "\r", "")});
  return lines;
}

std::string as_operand(const Values& values, bool as_decimals) {
  std::vector<std::string> entries;
  for (const Value& value : values) {
    const Complex z = value.to_complex();
    const bool is_exact = !as_decimals && value.arithmetic() != Arithmetic::decimal;
    entries.push_back(is_exact        ? exact_text(value)
                      : z.imag() == 0 ? fmt::format("{:#}", z.real())
                                      : fmt::format("{:#}{:+#}i", z.real(), z.imag()));
  }
  return joined(entries, ", ");
}

Exercise with_lines(Exercise exercise, const std::vector<LabelledLine>& lines,
                    const DataReader& read_data) {
  for (const LabelledLine& line : lines) make_room_for(line.label, exercise);
  std::set<std::string> seen;
  for (const LabelledLine& line : lines) {
    try {
      if (line.label == "[") refuse("this is a homework, where a single exercise is needed");
      if (!seen.insert(line.label).second && !is_one_of(line.label, {"hint", "rubric", "adapter"}))
        refuse("{} is given twice", in_quotes(line.label));
      const bool is_verbatim = holds_words(line.label) || line.label == "adapter";
      set_exercise_key(exercise, line.label,
                       is_verbatim ? line.value : std::string(without_comment(line.value)));
    } catch (const Error& error) {
      throw within(fmt::format("line {}", line.line), error);
    }
  }
  require_sound_written_part(exercise, seen);
  if (exercise.is_only_written()) return exercise;
  if (exercise.is_program) {
    if (seen.contains("operation")) refuse("write either 'operation = ...' or 'program = ...'");
    require_only_keys_of_program(exercise);
    return exercise;
  }
  for (const char* key : {"function", "arguments", "fast", "adapter"}) {
    if (seen.contains(key)) refuse("'{}' goes with a line such as 'program = fft'", key);
  }
  const std::vector<std::string>& operands = exercise.request.operands;
  const std::size_t wanted = exercise.request.operation->operand_count();
  if (!exercise.request.operation->takes_so_many(operands.size()) || holds(operands, "")) {
    refuse("{} needs {}", exercise.request.operation->name,
           wanted == 1 ? "one line 'input = ...'" : "the lines 'a = ...' and 'b = ...'");
  }
  for (std::string& operand : exercise.request.operands) {
    if (!operand.starts_with("file ") || exercise.request.operation->operands == Operands::texts)
      continue;
    if (!read_data)
      refuse("the data file {} cannot be opened from here", in_quotes(operand.substr(5)));
    const Operand data = read_data(std::string(trimmed(operand.substr(5))));
    operand = as_operand(data.values, data.has_decimals);
    exercise.is_fixed = true;
  }
  return exercise;
}

Exercise parse_exercise(std::string_view text, const std::string& id, const DataReader& read_data) {
  Exercise exercise;
  exercise.id = printable(id);
  return with_lines(std::move(exercise), exercise_lines(text), read_data);
}

std::vector<LabelledLine> lines_of(const Exercise& exercise) {
  std::vector<LabelledLine> lines;
  const auto add = [&](std::string key, const std::string& value) {
    if (!value.empty()) lines.push_back({std::move(key), value});
  };
  add("id", exercise.id);
  add("title", exercise.title);
  add("text", exercise.text);
  if (const Operation* operation = exercise.request.operation)
    add(exercise.is_program ? "program" : "operation", std::string(operation->name));
  const std::vector<std::string>& operands = exercise.request.operands;
  for (std::size_t k = 0; k < operands.size(); ++k)
    add(operands.size() == 1 ? "input" : operand_name(k), operands[k]);
  for (const auto& [name, value] : exercise.request.options.all())
    add(name, value.empty() ? "yes" : value);
  if (exercise.must_be_fast) add("fast", "yes");
  for (const auto& [ending, code] : exercise.adapters) {
    for (const LabelledLine& line : adapter_lines(ending, code)) add(line.label, line.value);
  }
  add("given", joined(exercise.given, ", "));
  add("ask", joined(exercise.asked, ", "));
  add("points", fmt::format("{}", fmt::join(exercise.points, ", ")));
  if (exercise.credit != Credit::fields) add("credit", std::string(name_of(exercise.credit)));
  for (const std::string& hint : exercise.hints) add("hint", hint);
  for (const auto& [label, hint] : exercise.field_hints) add("hint " + label, hint);
  add("written", exercise.written.prompt);
  add("answer", exercise.written.answer);
  for (const RubricLine& line : exercise.written.rubric) add("rubric", line.text());
  return lines;
}

std::string exercise_file_text(const Exercise& exercise) {
  return file_text_of(lines_of(exercise));
}

}  // namespace fftrace
