#include "mark/feedback/feedback.hpp"

#include "check/answer/check.hpp"
#include "mark/feedback/remarks.hpp"

namespace fftrace {
namespace {

Table field_table(const Marks& marks) {
  Table table{{"field", "verdict", "points", "yours", "right"}, {}};
  for (const FieldMark& field : marks.fields) {
    if (field.verdict == Verdict::wrong) table.flagged.insert(table.rows.size());
    const std::string given = shortened(field.given, 400);
    const RightAnswer& right = *field.expected;
    const bool shows_decimals = field.has_decimals && !right.in_decimals.empty();
    // A line may break at a hyphen, which would part a number from its sign.
    table.rows.push_back(
        {Phrase::code(field.label), name_of(field.verdict), out_of(field.points, field.max_points),
         field.verdict == Verdict::unreadable ? given : replaced(given, "-", "−"),
         shows_decimals ? say("# ≈ #", right.phrase, right.in_decimals) : right.phrase});
  }
  return table;
}

/// Of a long vector, only the first wrong entries.
Table entry_by_entry(const Writer& write, const Comparison& comparison) {
  const Operand& given = comparison.given;
  const auto value_at = [&](const Values& values, std::size_t k) {
    return k < values.size() ? value_beside(write, values[k], given.has_decimals) : Phrase("none");
  };
  const bool is_carried = !comparison.carried.empty();
  Table table{{"entry", "yours", is_carried ? "from your earlier values" : "right", ""}, {}};
  for (std::size_t k = 0; k < comparison.entries.size() && table.rows.size() < largest_by_hand;
       ++k) {
    const bool is_right = comparison.entries[k];
    if (is_right && comparison.entries.size() > largest_by_hand) continue;
    if (!is_right) table.flagged.insert(table.rows.size());
    table.rows.push_back(
        {k, k < given.values.size() ? typed_value(write, given, k) : Phrase("none"),
         value_at(is_carried ? comparison.carried : comparison.right, k), is_right ? "" : "wrong"});
  }
  return table;
}

void add_field_remarks(const FieldMark& field, const Marks& marks, NetworkPictures* pictures,
                       Explanation& page) {
  const std::vector<Phrase> remarks = remarks_on(field);
  if (remarks.empty()) return;
  const bool is_first = marks.first_wrong_step && marks.first_wrong_step->label == field.label;
  page.heading(say("##", Phrase::code(field.label), is_first ? ": the first wrong step" : ""));
  for (const Phrase& remark : remarks) page.paragraph(remark);
  if (!field.comparison || field.verdict != Verdict::wrong) return;
  page.blocks.emplace_back(entry_by_entry(Writer(marks.plan->task), *field.comparison));
  if (!is_first) return;
  const Run trace = run(*marks.plan);
  page.append(worked_step(marks, trace, *field.comparison));
  if (pictures == nullptr) return;
  if (std::optional<Picture> network = pictures->of(marks, trace, *field.comparison))
    page.blocks.emplace_back(std::move(*network));
}

void add_how_it_was_read(const Marks& marks, Explanation& page) {
  Table table{{"field", "taken from"}, {}};
  for (const FieldMark& field : marks.fields) {
    if (!field.taken.empty()) table.rows.push_back({Phrase::code(field.label), field.taken});
  }
  if (table.rows.empty()) return;
  page.heading("How your sheet was read");
  page.blocks.emplace_back(std::move(table));
}

std::vector<Block> blocks_on(const Marks& marks, NetworkPictures* pictures) {
  Explanation part;
  part.blocks.emplace_back(field_table(marks));
  for (const FieldMark& field : marks.fields) add_field_remarks(field, marks, pictures, part);
  add_how_it_was_read(marks, part);
  return std::move(part.blocks);
}

void add_standing(const Submission& submission, Explanation& page) {
  if (const auto score = submission.score()) {
    page.paragraph(say("Score: ##", out_of(*score, submission.max_score),
                       submission.hand_score ? ", marked by hand" : ""),
                   Paragraph::Tone::answer);
  } else {
    page.paragraph(say("This has no mark yet: #.", submission.reason), Paragraph::Tone::bad);
  }
  if (const auto so_far = submission.provisional_score()) {
    page.paragraph(say("What was understood comes to #. A person will look at the rest.",
                       out_of(*so_far, submission.max_score)));
  }
  if (!submission.comment.empty()) page.paragraph(say("From your grader: #", submission.comment));
  if (submission.hand_score && !submission.questions.empty()) {
    page.paragraph(
        "Below is what the program made of your work. The score above replaces its points.",
        Paragraph::Tone::aside);
  }
}

/// A field's label keeps its case, even at the start.
std::string as_sentence(const std::string& note, const Submission& submission) {
  const auto opens_it = [&](const FieldMark& field) { return note.starts_with(field.label + " "); };
  const bool opens_with_label =
      !submission.questions.empty() && any_of(submission.questions[0].marks.fields, opens_it);
  return (opens_with_label ? note : capitalised(note)) + (note.ends_with('?') ? "" : ".");
}

}  // namespace

Explanation feedback_for(const Submission& submission, const ClassMarks& marks,
                         NetworkPictures* pictures) {
  Explanation page{say("#: #", marks.title, submission.student), {}, {}};
  add_standing(submission, page);
  for (std::size_t k = 0; k < submission.questions.size(); ++k) {
    const MarkedQuestion& question = submission.questions[k];
    const Phrase task = question.task ? *question.task : Phrase();
    if (!marks.is_numbered) {
      page.subtitle = task;
      page.append(blocks_on(question.marks, pictures));
      continue;
    }
    page.heading(say("# (##)", marks.questions[k].name,
                     out_of(question.marks.score(), question.marks.max_score()),
                     question.is_in_doubt ? " as far as it was understood" : ""));
    page.paragraph(task);
    page.append_section(blocks_on(question.marks, pictures));
  }
  if (!submission.notes.empty()) page.heading("Notes");
  for (const std::string& note : submission.notes) page.paragraph(as_sentence(note, submission));
  return page;
}

Explanation report_on(const Submission& submission, const ClassMarks& marks,
                      NetworkPictures* pictures) {
  Submission with_all_notes = submission;
  with_all_notes.notes = submission.all_notes();
  return feedback_for(with_all_notes, marks, pictures);
}

}  // namespace fftrace
