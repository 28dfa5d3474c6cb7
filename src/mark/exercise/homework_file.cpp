#include "mark/exercise/homework_file.hpp"

#include "core/base/limits.hpp"
#include "mark/exercise/catalogue.hpp"
#include "read/markup/prose.hpp"

namespace fftrace {
namespace {

using FileLines = std::vector<LabelledLine>;

void require_room_for(std::size_t questions) {
  if (questions > limits::questions)
    refuse("this passes the limit of {} questions for a homework", limits::questions);
}

/// The lines above the first heading, and then those under each.
std::vector<FileLines> cut_at_headings(FileLines lines) {
  std::vector<FileLines> parts(1);
  for (LabelledLine& line : lines) {
    if (line.label != "[") {
      parts.back().push_back(std::move(line));
      continue;
    }
    const std::string number = std::to_string(parts.size());
    if (!is_one_of(label_key(line.value), {"question", "question" + number, "q" + number, number}))
      refuse("line {}: expected [question {}], not {}", line.line, number, in_quotes(line.value));
    require_room_for(parts.size());
    parts.emplace_back();
  }
  return parts;
}

/// Takes the line with this key out of the others.
std::optional<LabelledLine> take_line(FileLines& lines, std::string_view key) {
  const auto found = std::find_if(lines.begin(), lines.end(),
                                  [&](const LabelledLine& line) { return line.label == key; });
  if (found == lines.end()) return std::nullopt;
  LabelledLine line = std::move(*found);
  lines.erase(found);
  line.value = std::string(without_comment(line.value));
  return line;
}

Exercise named_exercise(const LabelledLine& line, const ExerciseReader& read_exercise) {
  try {
    if (const Exercise* built_in = find_built_in(line.value)) return *built_in;
    if (!read_exercise) refuse("the exercise {} cannot be opened from here", in_quotes(line.value));
    return read_exercise(line.value);
  } catch (const Error& error) {
    throw within(fmt::format("line {}", line.line), error);
  }
}

/// What the top of a homework says, in the members that an exercise has for the same keys.
Exercise read_top(const FileLines& lines) {
  Exercise top;
  for (const LabelledLine& line : lines) {
    try {
      if (!is_one_of(line.label, {"version", "id", "title", "text", "credit"}))
        refuse("{} belongs under a [question] heading", in_quotes(line.label));
      set_exercise_key(
          top, line.label,
          holds_words(line.label) ? line.value : std::string(without_comment(line.value)));
    } catch (const Error& error) {
      throw within(fmt::format("line {}", line.line), error);
    }
  }
  return top;
}

Exercise read_question(FileLines lines, std::optional<Credit> credit, const DataReader& read_data,
                       const ExerciseReader& read_exercise) {
  const std::optional<LabelledLine> name = take_line(lines, "exercise");
  const std::optional<LabelledLine> fixed = take_line(lines, "fixed");
  Exercise question = name ? named_exercise(*name, read_exercise) : Exercise();
  question.credit = credit.value_or(question.credit);
  question = with_lines(std::move(question), lines, read_data);
  if (fixed) question.is_fixed = Options{{"fixed", fixed->value}}.flag("fixed");
  if (fixed && question.is_fixed && question.has_recipe())
    refuse("line {}: a question with a recipe cannot be fixed", fixed->line);
  return question;
}

}  // namespace

Homework parse_homework(std::string_view text, const std::string& id, const DataReader& read_data,
                        const ExerciseReader& read_exercise) {
  const std::vector<FileLines> parts = cut_at_headings(exercise_lines(text));
  if (parts.size() == 1) return Homework::of(parse_exercise(text, id, read_data));

  const Exercise top = read_top(parts[0]);
  const bool sets_credit =
      any_of(parts[0], [](const LabelledLine& line) { return line.label == "credit"; });
  Homework homework{top.id.empty() ? printable(id) : top.id, top.title, top.text, {}, true};
  for (std::size_t number = 1; number < parts.size(); ++number) {
    try {
      homework.questions.push_back(
          read_question(parts[number], sets_credit ? std::optional(top.credit) : std::nullopt,
                        read_data, read_exercise));
    } catch (const Error& error) {
      throw within(fmt::format("question {}", number), error);
    }
  }
  return homework;
}

std::string homework_file_text(const Homework& homework) {
  if (!homework.is_numbered) return exercise_file_text(homework.questions.at(0));
  FileLines lines = {{"id", homework.id}, {"title", homework.title}, {"text", homework.text}};
  for (std::size_t k = 0; k < homework.questions.size(); ++k) {
    const Exercise& question = homework.questions[k];
    lines.push_back({"[", fmt::format("[question {}]", k + 1)});
    for (LabelledLine& line : lines_of(question)) lines.push_back(std::move(line));
    if (question.is_fixed && !question.has_recipe()) lines.push_back({"fixed", "yes"});
  }
  return file_text_of(lines);
}

std::vector<std::string> formulas_left_as_text(const Homework& homework) {
  std::vector<std::string> formulas;
  for (const LabelledLine& line : exercise_lines(homework_file_text(homework))) {
    if (!holds_prose(line.label)) continue;
    for (const std::string_view paragraph : split(line.value, '\n')) {
      for (std::string& formula : formulas_left_as_text(paragraph))
        formulas.push_back(std::move(formula));
    }
  }
  return formulas;
}

Homework combined(const std::vector<Homework>& parts) {
  Homework homework;
  homework.is_numbered = true;
  for (const Homework& part : parts) {
    homework.questions.insert(homework.questions.end(), part.questions.begin(),
                              part.questions.end());
  }
  require_room_for(homework.questions.size());
  return homework;
}

}  // namespace fftrace
