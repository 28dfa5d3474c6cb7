#include "mark/scoring/marker.hpp"

#include "check/answer/check.hpp"
#include "mark/exercise/labelled_lines.hpp"
#include "mark/scoring/credit.hpp"
#include "mark/scoring/doubts.hpp"
#include "mark/scoring/own_path.hpp"
#include "mark/scoring/wrong_step.hpp"
#include "show/explain/summary.hpp"

namespace fftrace {
namespace {

RightAnswer right_answer(const Writer& write, const Field& field) {
  const Phrase phrase = field_value(write, field);
  return {phrase, plain_text(phrase),
          any_of(field.expected, has_surds) ? field_value(write.in_decimals(3), field) : Phrase()};
}

std::string how_taken(const Answer& answer, const std::string& own_label) {
  const std::string where =
      answer.label.empty() ? fmt::format("line {}", answer.line)
                           : fmt::format("{} on line {}", in_quotes(answer.label), answer.line);
  switch (answer.basis) {
    case Answer::Basis::own_label:
      return label_key(answer.label) == label_key(own_label) ? "" : where + ", by its label";
    case Answer::Basis::value: return where + ", by its value";
    case Answer::Basis::name: return where + ", by its label";
    case Answer::Basis::likeness: return where + ", by what it comes close to";
    case Answer::Basis::position: return where + ", by its position";
    case Answer::Basis::reference: return "the same as " + answer.label;
    case Answer::Basis::implied: break;
  }
  return "implied by the rest of the sheet";
}

std::vector<std::string> notes_on(const Placement& placement, const std::vector<Judged>& fields) {
  constexpr std::size_t most_notes = 12;
  std::vector<std::string> notes;
  for (const Judged& judged : fields) {
    if (judged.mark.verdict == Verdict::correct && !judged.mark.comment.empty())
      notes.push_back(fmt::format("{} is right, but does not follow from the working before it",
                                  judged.field->label));
    if (judged.answer != nullptr && judged.answer->guesses > 1)
      notes.push_back(
          fmt::format("{} has {} different answers", judged.field->label, judged.answer->guesses));
  }
  notes.insert(notes.end(), placement.notes.begin(), placement.notes.end());
  notes.resize(std::min(notes.size(), most_notes));
  return notes;
}

bool is_list(const Statement& statement) {
  return !statement.is_one_number() && any_of(statement.text, is_digit);
}

/// No value on a sheet answers a question that asks for a program, or only for words.
Marks sizes_unmarked(const Assignment& assignment, const Sheet& sheet) {
  const auto passes = std::make_shared<RightAnswer>(RightAnswer{"passes", "passes", {}});
  const std::vector<std::string> labels = assignment.labels();
  Marks marks;
  for (const std::string& label : labels) {
    FieldMark& mark = marks.fields.emplace_back();
    mark.label = label;
    mark.max_points = assignment.points_for_values() / static_cast<double>(labels.size());
    mark.expected = passes;
  }
  marks.has_spare_values = any_of(sheet.statements, is_list);
  return marks;
}

bool begins_written_answer(const SheetLine& line) {
  return label_key(line.text.substr(0, line.text.find_first_of("=:"))) == label_key(written_label);
}

bool has_spare_values(const Placement& placement) {
  return any_of(placement.unplaced, is_list) || any_of(placement.answers, [](const auto& placed) {
           return placed.second.guesses > 1 || placed.second.rival_line;
         });
}

}  // namespace

Marker::Marker(Assignment assignment, std::optional<double> tolerance)
    : scheme_(std::move(assignment), tolerance),
      plan_(std::make_shared<Plan>(scheme_.assignment().trace.plan())),
      task_text_(std::make_shared<Phrase>(scheme_.assignment().task_text())),
      written_(std::make_shared<WrittenPart>(scheme_.assignment().exercise.written)) {
  const Writer write(scheme_.task());
  for (const Field* field : scheme_.asked())
    right_answers_[field->label] = std::make_shared<RightAnswer>(right_answer(write, *field));
}

Marks Marker::mark(const SheetLines& lines, WhoseNumbers numbers) const {
  if (!assignment().exercise.written.is_asked() || assignment().asked.empty())
    return mark(lines, numbers, Reach::everywhere);
  // The numbers in an argument are no second answer to a field.
  const auto written = std::find_if(lines.begin(), lines.end(), begins_written_answer);
  Marks marks = mark({lines.begin(), written}, numbers, Reach::everywhere);
  const auto has_digits = [](const SheetLine& line) { return any_of(line.text, is_digit); };
  if (marks.answers() < marks.fields.size() && std::any_of(written, lines.end(), has_digits)) {
    marks.has_values = true;
    marks.doubts.emplace_back("the values that it lacks may stand in its written answer");
  }
  return marks;
}

Marks Marker::mark_answers(const Answers& answers) const {
  std::string text;
  for (const Field* field : scheme_.asked()) {
    if (const auto answer = answers.find(field->label); answer != answers.end())
      text += fmt::format("{} = {}\n", field->label, replaced(answer->second, "\n", " "));
  }
  SheetLines lines = lines_of_text(text);
  for (SheetLine& line : lines) line.number = 0;
  return mark(lines, WhoseNumbers::own, Reach::own_labels);
}

Marks Marker::mark(const SheetLines& lines, WhoseNumbers numbers, Reach reach) const {
  const Sheet sheet = reader().read(lines);
  if (assignment().asked.empty()) return sizes_unmarked(assignment(), sheet);
  Placement placement = place(scheme_, sheet, reach);
  const std::optional<Request> as_worked = request_as_worked(scheme_, sheet, placement);
  const std::unique_ptr<Scheme> own_path = as_worked ? scheme_for(scheme_, *as_worked) : nullptr;
  if (own_path)
    placement = placed_on_own_path(scheme_, placement,
                                   place(*own_path, own_path->reader().read(lines), reach));
  const Scheme& path = own_path ? *own_path : scheme_;

  Judgement judgement = judge_answers(scheme_, path, placement, numbers);
  std::vector<Judged>& fields = judgement.fields;
  give_points(fields, settle_causes(path, judgement), assignment().exercise.credit);

  Marks marks;
  marks.has_values = !sheet.statements.empty() || !sheet.blank_labels.empty();
  marks.has_spare_values = has_spare_values(placement);
  marks.notes = notes_on(placement, fields);
  marks.doubts = doubts_about(scheme_, sheet, placement, fields, sheet_header(lines, "exercise"));
  if (!own_path) marks.first_wrong_step = first_wrong_step(assignment(), fields);
  for (const std::size_t index : assignment().asked) {
    Judged& judged = *std::find_if(fields.begin(), fields.end(), [&](const Judged& one) {
      return one.field == &assignment().fields[index];
    });
    FieldMark& mark = marks.fields.emplace_back(std::move(judged.mark));
    mark.label = judged.field->label;
    mark.expected = right_answers_.at(mark.label);
    if (judged.answer != nullptr) mark.taken = how_taken(*judged.answer, mark.label);
  }
  marks.plan = plan_;
  return marks;
}

}  // namespace fftrace
