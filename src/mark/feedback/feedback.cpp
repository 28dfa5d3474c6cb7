#include "mark/feedback/feedback.hpp"

#include "check/answer/check.hpp"
#include "mark/feedback/remarks.hpp"
#include "read/markup/prose.hpp"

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

/// For work whose points a person gave without saying what it has in each field.
Table right_values_table(const Marks& marks) {
  Table table{{"field", "out of", "right"}, {}};
  for (const FieldMark& field : marks.fields) {
    table.rows.push_back(
        {Phrase::code(field.label), score_text(field.max_points), field.expected->phrase});
  }
  return table;
}

void add_written_part(const MarkedQuestion& question, bool is_final, Explanation& part) {
  const WrittenPart& written = *question.written;
  if (!question.marks.fields.empty()) {
    part.heading("The written answer");
    part.append(paragraphs_of(written.prompt));
  }
  if (question.ticks && !question.hand_points) {
    Table table{{"points", "", "for an answer that"}, {}};
    table.ends_in_prose = true;
    for (std::size_t k = 0; k < written.rubric.size(); ++k) {
      const auto& [points, words] = written.rubric[k];
      const bool is_ticked = (*question.ticks)[k];
      if (!is_ticked) table.flagged.insert(k);
      table.rows.push_back(
          {out_of(is_ticked ? points : 0, points), is_ticked ? "yes" : "no", read_prose(words)});
    }
    part.blocks.emplace_back(std::move(table));
  } else if (!is_final) {
    part.paragraph("A person will mark this.");
  }
  if (!is_final || written.answer.empty()) return;
  part.heading("A model answer");
  part.append(paragraphs_of(written.answer));
}

/// Whether its points are known only as a part of a total that a person gave.
bool is_within_total(const MarkedQuestion& question, const Submission& submission) {
  return submission.hand_score && !question.is_settled();
}

std::vector<Block> blocks_on(const MarkedQuestion& question, const Submission& submission,
                             NetworkPictures* pictures) {
  const Marks& marks = question.marks;
  Explanation part;
  if (!question.comment.empty())
    part.paragraph(say("From your grader: #", read_prose(question.comment)));
  if (question.hand_points || (question.is_in_doubt && submission.hand_score)) {
    if (!marks.fields.empty()) part.blocks.emplace_back(right_values_table(marks));
  } else if (!marks.fields.empty() && !question.is_unread) {
    part.blocks.emplace_back(field_table(marks));
    for (const FieldMark& field : marks.fields) add_field_remarks(field, marks, pictures, part);
    add_how_it_was_read(marks, part);
  }
  if (question.written->is_asked())
    add_written_part(question, submission.score().has_value(), part);
  return std::move(part.blocks);
}

Phrase standing_of(const MarkedQuestion& question, const Submission& submission) {
  if (is_within_total(question, submission))
    return say("marked by hand, out of #", score_text(question.max_points()));
  return say("##", out_of(question.points(), question.max_points()),
             question.is_settled() ? "" : " as far as it was understood");
}

void add_standing(const Submission& submission, Explanation& page) {
  if (const auto score = submission.score()) {
    page.paragraph(say("Score: ##", out_of(*score, submission.max_score),
                       submission.is_by_hand() ? ", marked by hand" : ""),
                   Paragraph::Tone::answer);
  } else {
    page.paragraph(say("This has no mark yet: #.", submission.reason), Paragraph::Tone::bad);
  }
  if (const auto so_far = submission.provisional_score()) {
    page.paragraph(say("What was understood comes to #. A person will look at the rest.",
                       out_of(*so_far, submission.max_score)));
  }
  if (submission.penalty > 0 && submission.score()) {
    page.paragraph(say("Your work earns #, less a #",
                       score_text(submission.hand_score.value_or(submission.points())),
                       penalty_text(submission)));
  }
  if (!submission.comment.empty()) page.paragraph(say("From your grader: #", submission.comment));
  if (submission.hand_score &&
      any_of(submission.questions, std::mem_fn(&MarkedQuestion::is_settled))) {
    page.paragraph(
        "Your grader gave one total, which stands in place of the sum of the points below.",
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
      page.append(blocks_on(question, submission, pictures));
      continue;
    }
    page.heading(say("# (#)", marks.questions[k].name, standing_of(question, submission)));
    page.paragraph(task);
    page.append_section(blocks_on(question, submission, pictures));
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
