#include "mark/exercise/wording.hpp"

#include "read/markup/prose.hpp"
#include "show/explain/summary.hpp"
#include "show/explain/views.hpp"

namespace fftrace {
namespace {

/// The conventions, keeping back what the student is to find.
Phrase stated_conventions(const Assignment& assignment) {
  const Run& trace = assignment.trace;
  const bool size_is_asked = assignment.hides_size();
  const bool root_is_asked = assignment.asks_for("root") || assignment.marking.asks_for_root;
  // A hand-in's own lines are told by their text, so this must stay as saved sheets have it.
  if (!size_is_asked && !root_is_asked) return conventions_of(trace, trace.story(), RootForm::sum);
  return general_conventions_of(trace, trace.story(), !size_is_asked);
}

void add_terms_of_program(const Assignment& assignment, Explanation& statement) {
  const program::Brief& brief = *assignment.brief;
  const Run& example = assignment.trace;
  const Writer write(example.task);

  const std::vector<Values>& inputs = example.task.inputs;
  statement.paragraph(say("For example, on ## it gives #.", write.vector(inputs[0]),
                          inputs.size() > 1 ? say(" and #", write.vector(inputs[1])) : Phrase(),
                          write.vector(example.result)));
  if (!brief.is_product()) {
    statement.paragraph(say("That is for $n = 4$, with #.##", root_definition(write),
                            brief.is_modular() ? "" : " The numbers may be complex.",
                            brief.names_sign     ? ""
                            : brief.is_modular() ? " Another root will do too."
                                                 : " The other sign will do too."));
  }
  statement.paragraph(
      say("Hand it in as a file of its own: Python, a notebook, C, C++ or MATLAB. It is run at "
          "each power of two up to #, and each size that is right earns an equal share.",
          brief.sizes().back()));
  if (assignment.exercise.must_be_fast)
    statement.paragraph("It must use an FFT of your own: not a library's, and not the direct sum.");
}

Table answer_table(const Assignment& assignment) {
  const Writer write(assignment.trace.task);
  Table table{{"field", "answer"}, {}};
  table.ends_in_prose = true;
  for (const std::size_t index : assignment.asked) {
    table.rows.push_back({Phrase::code(assignment.fields[index].label),
                          field_value(write, assignment.fields[index])});
  }
  return table;
}

void add_working(const Assignment& assignment, Explanation& solution) {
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
}

std::string typed(const Phrase& entry) {
  return replaced(plain_text(entry, Charset::ascii), " ", "");
}

std::string typed(const Value& value, const Spelling& spelling) {
  // A decimal that happens to look whole must still be read as a decimal.
  const Complex z = value.to_complex();
  const auto looks_whole = [&](double part) {
    return part != std::trunc(part) && !contains(decimal_text(part, spelling.digits), ".");
  };
  if (value.arithmetic() == Arithmetic::decimal && (looks_whole(z.real()) || looks_whole(z.imag())))
    return fmt::format("{:.9e}{:+.9e}{}", z.real(), z.imag(), spelling.imaginary_unit);
  return typed(spell(value, spelling));
}

Spelling spelling_of_keys(const Writer& write) {
  Spelling spelling = write.spelling();
  spelling.digits = std::max(spelling.digits, 6);
  return spelling;
}

}  // namespace

Phrase field_value(const Writer& write, const Field& field) {
  if (!field.as_a_whole.empty()) return field.as_a_whole;
  if (field.spell_entries) return tuple_of(field.spell_entries(write.spelling()));
  return field.is_one_number() ? write.value(field.expected[0]) : write.vector(field.expected);
}

std::string points_text(double points) {
  return fmt::format("{} {}", decimal_text(points, 4), points == 1 ? "point" : "points");
}

Explanation task_in_words(const Assignment& assignment) {
  const Exercise& exercise = assignment.exercise;
  const Task& task = assignment.trace.task;
  Explanation statement{exercise.title.empty() ? exercise.id : exercise.title,
                        points_text(assignment.max_score()),
                        {}};
  if (assignment.seed) statement.subtitle += say(", variant #", *assignment.seed);
  statement.append(paragraphs_of(exercise.text));
  if (exercise.is_only_written()) return statement;
  statement.paragraph(assignment.task_text(), Paragraph::Tone::answer);
  if (assignment.brief) {
    add_terms_of_program(assignment, statement);
    return statement;
  }
  statement.paragraph(stated_conventions(assignment));
  for (const std::size_t index : assignment.given) {
    const Field& field = assignment.fields[index];
    statement.paragraph(say("Given: # is #, #.", Phrase::code(field.label),
                            field_value(Writer(task), field), field.meaning));
  }
  return statement;
}

Explanation overview_of(const Assignment& assignment) {
  Explanation overview = task_in_words(assignment);
  Table table{{"find", "which is", "points"}, {}};
  for (const std::size_t index : assignment.asked) {
    const Field& field = assignment.fields[index];
    table.rows.push_back({Phrase::code(field.label), field.meaning, decimal_text(field.points, 4)});
  }
  if (!table.rows.empty()) overview.blocks.emplace_back(std::move(table));
  const WrittenPart& written = assignment.exercise.written;
  overview.append(paragraphs_of(written.prompt));
  if (written.is_asked()) overview.paragraph(prompt_for(written), Paragraph::Tone::aside);
  return overview;
}

std::string as_typed(const Value& value, const Writer& write) {
  return typed(value, spelling_of_keys(write));
}

std::string key_of(const Field& field, const Writer& write) {
  const Spelling spelling = spelling_of_keys(write);
  if (!field.as_a_whole.empty()) return plain_text(field.as_a_whole, Charset::ascii);
  std::vector<std::string> entries;
  if (field.spell_entries) {
    for (const Phrase& entry : field.spell_entries(spelling)) entries.push_back(typed(entry));
  } else {
    for (const Value& value : field.expected) entries.push_back(typed(value, spelling));
  }
  return field.is_one_number() ? entries[0] : "(" + joined(entries, ", ") + ")";
}

Answers key_of(const Assignment& assignment) {
  const Writer write(assignment.trace.task);
  Answers key;
  for (const std::size_t index : assignment.asked)
    key[assignment.fields[index].label] = key_of(assignment.fields[index], write);
  return key;
}

std::vector<Block> answer_and_rubric(const WrittenPart& written) {
  std::vector<Block> blocks = paragraphs_of(written.answer);
  for (std::size_t k = 0; k < written.rubric.size(); ++k) {
    const RubricLine& line = written.rubric[k];
    blocks.emplace_back(Paragraph{
        say("Rubric, line # (#): #", k + 1, points_text(line.points), read_prose(line.words)),
        Paragraph::Tone::aside});
  }
  return blocks;
}

Explanation solution_of(const Assignment& assignment) {
  Explanation solution = overview_of(assignment);
  if (!assignment.exercise.is_only_written()) add_working(assignment, solution);
  if (!assignment.asked.empty()) {
    solution.heading("Answers");
    solution.blocks.emplace_back(answer_table(assignment));
  }
  if (assignment.exercise.written.is_asked()) {
    solution.heading("Model answer");
    solution.append(answer_and_rubric(assignment.exercise.written));
  }
  return solution;
}

Phrase prompt_for(const WrittenPart& written) {
  return say("answer in words and formulas (#)", points_text(written.points()));
}

Phrase prompt_for(const Field& field) {
  return say("# (#)", field.meaning, points_text(field.points));
}

std::string question_name(const Homework& homework, std::size_t index) {
  const std::string& title = homework.questions[index].title;
  return fmt::format("Question {}{}{}", index + 1, title.empty() ? "" : ": ", title);
}

Explanation top_of(const AssignedHomework& assigned) {
  Explanation top{assigned.homework.name(), points_text(assigned.max_score()), {}};
  if (assigned.seed) top.subtitle += say(", variant #", *assigned.seed);
  top.append(paragraphs_of(assigned.homework.text));
  return top;
}

Phrase question_heading(const AssignedHomework& assigned, std::size_t index) {
  return say("# (#)", question_name(assigned.homework, index),
             points_text(assigned.questions[index].max_score()));
}

Explanation for_each_question(const AssignedHomework& assigned,
                              Explanation (*describe)(const Assignment&)) {
  if (!assigned.homework.is_numbered) return describe(assigned.questions[0]);
  Explanation all = top_of(assigned);
  for (std::size_t k = 0; k < assigned.questions.size(); ++k) {
    all.heading(question_heading(assigned, k));
    all.append_section(describe(assigned.questions[k]).blocks);
  }
  return all;
}

}  // namespace fftrace
