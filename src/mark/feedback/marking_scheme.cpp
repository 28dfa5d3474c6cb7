#include "mark/feedback/marking_scheme.hpp"

#include "mark/by_hand/entered_sheet.hpp"
#include "mark/feedback/remarks.hpp"

namespace fftrace {
namespace {

/// With a second row of decimals, if it has surds.
void add_row(const FieldMark& field, const EnteredSheet::Row& row, const Phrase& points,
             Table& table) {
  std::vector<Phrase> exact;
  std::vector<Phrase> decimals;
  for (const EnteredSheet::Entry& entry : row.entries) {
    exact.push_back(entry.shown);
    decimals.push_back(entry.in_decimals.empty() ? entry.shown : entry.in_decimals);
  }
  const auto whole = [&](const std::vector<Phrase>& entries) {
    return row.is_one_number ? entries[0] : tuple_of(entries);
  };
  table.rows.push_back({Phrase::code(field.label), points, whole(exact)});
  if (decimals != exact) table.rows.push_back({"", "", math("≈ #", whole(decimals))});
}

/// The fields that it changes, or that lose points by it.
void add_mistake(const Marker& marker, const UsualMistake& mistake, Explanation& scheme) {
  const EnteredSheet sheet(marker, {{std::string(mistake.name)}, {}});
  const Marks marks = sheet.marks();
  scheme.heading(say("With #: costs #, and earns #", mistake.words,
                     points_text(marks.max_score() - marks.score()),
                     out_of(marks.score(), marks.max_score())));
  Table table{{"field", "earns", "the mistake gives"}, {}};
  table.ends_in_prose = true;
  for (std::size_t k = 0; k < marks.fields.size(); ++k) {
    const FieldMark& field = marks.fields[k];
    if (field.verdict == Verdict::correct) continue;
    add_row(field, sheet.rows()[k], out_of(field.points, field.max_points), table);
  }
  scheme.blocks.emplace_back(std::move(table));
}

Phrase rule_for_slips(Credit credit) {
  return say(
      "After a slip, whatever follows soundly from it keeps its points. The field with the "
      "slip #.",
      credit == Credit::fields
          ? "earns nothing"
          : "keeps the share of its right entries, but loses at least 1 point, or a quarter "
            "of the question's points if that is less");
}

void add_values(const Assignment& assignment, Explanation& scheme) {
  const Marker marker(assignment);
  Table table{{"field", "worth", "right value"}, {}};
  table.ends_in_prose = true;
  const EnteredSheet right(marker, {});
  const Marks marks = right.marks();
  for (std::size_t k = 0; k < marks.fields.size(); ++k)
    add_row(marks.fields[k], right.rows()[k], score_text(marks.fields[k].max_points), table);
  scheme.blocks.emplace_back(std::move(table));
  scheme.paragraph(rule_for_slips(assignment.exercise.credit), Paragraph::Tone::aside);
  for (const UsualMistake* mistake : right.telling_mistakes())
    add_mistake(marker, *mistake, scheme);
}

}  // namespace

Explanation marking_scheme_of(const Assignment& assignment) {
  Explanation scheme = task_in_words(assignment);
  if (!assignment.asked.empty()) add_values(assignment, scheme);
  const WrittenPart& written = assignment.exercise.written;
  if (!written.is_asked()) return scheme;
  scheme.heading(say("Written answer (#)", points_text(written.points())));
  scheme.append(paragraphs_of(written.prompt));
  scheme.append(answer_and_rubric(written));
  return scheme;
}

}  // namespace fftrace
