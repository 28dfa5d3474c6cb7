#include "mark/exercise/sheets.hpp"

#include "core/base/limits.hpp"
#include "show/document/markdown.hpp"
#include "show/document/wrap.hpp"
#include "show/explain/summary.hpp"
#include "show/explain/views.hpp"

namespace fftrace {
namespace {

std::string sheet_mark() { return fmt::format("{}{}", worksheet_mark, worksheet_version); }

bool asks_for(const Assignment& assignment, std::string_view label) {
  return any_of(assignment.asked,
                [&](std::size_t index) { return assignment.fields[index].label == label; });
}

/// The conventions, keeping back what the student is to find.
Phrase stated_conventions(const Assignment& assignment) {
  const Run& trace = assignment.trace;
  const bool size_is_asked =
      asks_for(assignment, "size") && !assignment.request.options.has("size");
  const bool root_is_asked = asks_for(assignment, "root") || assignment.marking.asks_for_root;
  if (!size_is_asked && !root_is_asked) return conventions_of(trace, trace.story());
  return general_conventions_of(trace, trace.story(), !size_is_asked);
}

std::string answer_lines(const Assignment& assignment, const Answers& answers, Charset charset) {
  const auto line = [&](const std::string& label) {
    const auto answer = answers.find(label);
    return label + " = " + (answer == answers.end() ? "" : printable(answer->second)) + "\n";
  };
  std::string text = line("name") + "exercise = " + assignment.exercise.id + "\n";
  if (assignment.seed) text += "seed = " + printable(*assignment.seed) + "\n";
  for (const std::size_t index : assignment.asked) {
    const Field& field = assignment.fields[index];
    text += fmt::format("\n# {} ({})\n", plain_text(field.meaning, charset),
                        points_text(field.points)) +
            line(field.label);
  }
  return text;
}

Table answer_table(const Assignment& assignment) {
  const Writer write(assignment.trace.task);
  Table table{{"field", "answer"}, {}};
  for (const std::size_t index : assignment.asked) {
    table.rows.push_back({Phrase::code(assignment.fields[index].label),
                          field_value(write, assignment.fields[index])});
  }
  return table;
}

}  // namespace

Phrase field_value(const Writer& write, const Field& field) {
  return field.is_one_number() ? write.value(field.expected[0]) : write.vector(field.expected);
}

std::string points_text(double points) {
  return fmt::format("{} {}", decimal_text(points, 4), points == 1 ? "point" : "points");
}

Explanation statement_of(const Assignment& assignment) {
  const Exercise& exercise = assignment.exercise;
  const Task& task = assignment.trace.task;
  Explanation statement{exercise.title.empty() ? exercise.id : exercise.title,
                        points_text(assignment.max_score()),
                        {}};
  if (assignment.seed) statement.subtitle += say(", variant #", *assignment.seed);
  if (!exercise.text.empty()) statement.paragraph(exercise.text);
  statement.paragraph(assignment.trace.story(limits::exercise_size).title, Paragraph::Tone::answer);
  statement.paragraph(stated_conventions(assignment));
  for (const std::size_t index : assignment.given) {
    const Field& field = assignment.fields[index];
    statement.paragraph(say("Given: # is #, #.", Phrase::code(field.label),
                            field_value(Writer(task), field), field.meaning));
  }
  return statement;
}

Explanation overview_of(const Assignment& assignment) {
  Explanation overview = statement_of(assignment);
  Table table{{"find", "which is", "points"}, {}};
  for (const std::size_t index : assignment.asked) {
    const Field& field = assignment.fields[index];
    table.rows.push_back({Phrase::code(field.label), field.meaning, decimal_text(field.points, 4)});
  }
  overview.blocks.emplace_back(std::move(table));
  return overview;
}

Answers key_of(const Assignment& assignment) {
  Spelling spelling = Writer(assignment.trace.task).spelling();
  spelling.digits = std::max(spelling.digits, 6);
  Answers key;
  for (const std::size_t index : assignment.asked) {
    const Field& field = assignment.fields[index];
    std::vector<std::string> entries;
    for (const Value& value : field.expected) {
      std::string entry = replaced(plain_text(spell(value, spelling), Charset::ascii), " ", "");
      // A decimal that happens to look whole must still be read as a decimal.
      const Complex z = value.to_complex();
      const auto looks_whole = [&](double part) {
        return part != std::trunc(part) && !contains(decimal_text(part, spelling.digits), ".");
      };
      if (value.arithmetic() == Arithmetic::decimal &&
          (looks_whole(z.real()) || looks_whole(z.imag()))) {
        entry = fmt::format("{:.9e}{:+.9e}{}", z.real(), z.imag(), spelling.imaginary_unit);
      }
      entries.push_back(entry);
    }
    key[field.label] = field.is_one_number() ? entries[0] : "(" + joined(entries, ", ") + ")";
  }
  return key;
}

std::string worksheet_text(const Assignment& assignment, const Answers& answers, Charset charset) {
  const Explanation statement = statement_of(assignment);
  std::string text;
  const auto comment = [&](const Phrase& phrase) {
    for (const std::string& line : wrap(phrase, charset, 96)) text += "# " + line + "\n";
  };
  comment(say("# (#)", statement.title, statement.subtitle));
  for (const Block& block : statement.blocks) comment(std::get<Paragraph>(block).text);
  text +=
      fmt::format("#\n# Write each answer after its \"=\", as in (1, -2+3i, sqrt(2)/2). [{}]\n\n",
                  sheet_mark());
  return text + answer_lines(assignment, answers, charset);
}

std::string worksheet_markdown(const Assignment& assignment, const Answers& answers) {
  Explanation statement = statement_of(assignment);
  statement.paragraph(say("Write each answer after its `=`, as in `(1, -2+3i, sqrt(2)/2)`."));
  return fmt::format("{}\n```text\n# {}\n{}```\n", markdown_text(statement), sheet_mark(),
                     answer_lines(assignment, answers, Charset::unicode));
}

Explanation printed_worksheet(const Assignment& assignment, bool with_answers) {
  Explanation sheet = statement_of(assignment);
  if (with_answers) {
    sheet.blocks.emplace_back(answer_table(assignment));
    return sheet;
  }
  sheet.blocks.emplace_back(Blank{Phrase::code("name"), {}});
  for (const std::size_t index : assignment.asked) {
    const Field& field = assignment.fields[index];
    sheet.blocks.emplace_back(Blank{Phrase::code(field.label),
                                    say("# (#)", field.meaning, points_text(field.points)),
                                    field.expected.size() > 4 ? 2U : 1U});
  }
  return sheet;
}

Explanation solution_of(const Assignment& assignment) {
  Explanation solution = overview_of(assignment);
  const Run& trace = assignment.trace;
  // At n = 16 every butterfly would bury the story, so the calls of size 4 are not opened.
  Selection selection;
  if (trace.task.size > 8 && trace.method.algorithm == Algorithm::recursive)
    selection.depth = trace.method.is_product() ? 1 : 2;
  if (trace.problem->is_application()) selection = Selection::in_brief();
  const Explanation working = explain(trace, trace.story(), View::steps, selection);
  if (working.blocks.empty() || !std::holds_alternative<Heading>(working.blocks[0]))
    solution.heading("Working");
  solution.append(working.blocks);
  solution.heading("Answers");
  solution.blocks.emplace_back(answer_table(assignment));
  return solution;
}

}  // namespace fftrace
