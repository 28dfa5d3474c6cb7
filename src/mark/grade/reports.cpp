#include "mark/grade/reports.hpp"

#include <map>

#include "core/number/plain_text.hpp"
#include "mark/grade/check.hpp"

namespace fftrace {
namespace {

Json score_json(double score) {
  constexpr double six_places = 1e6;  // so that 0.1 + 0.2 points are written as 0.3
  const double tidy = std::round(score * six_places) / six_places;
  return tidy == std::trunc(tidy) ? Json(static_cast<std::int64_t>(tidy)) : Json(tidy);
}

Phrase out_of(double score, double most) {
  return fmt::format("{} / {}", score_text(score), score_text(most));
}

Phrase share(std::size_t count, std::size_t total) {
  return fmt::format("{} ({}%)", count, (200 * count + total) / (2 * total));
}

/// The best-fitting mistake of each field, without repeats.
std::vector<MistakeId> mistakes_made(const Marks& marks) {
  std::vector<MistakeId> ids;
  for (const FieldMark& field : marks.fields) {
    for (const Finding& finding : field.findings) {
      if (!finding.is_alternative && !holds(ids, finding.id)) ids.push_back(finding.id);
    }
  }
  return ids;
}

std::string_view meaning_of(MistakeId id) {
  switch (id) {
    case MistakeId::sign: return "the other sign convention";
    case MistakeId::scale: return "1/n or 1/√n missing, doubled or misplaced";
    case MistakeId::padding: return "the wrong number of points";
    case MistakeId::descending: return "coefficients taken highest power first";
    case MistakeId::imaginary_lost: return "imaginary parts dropped";
    case MistakeId::bit_reversed: return "the reordering left out";
    case MistakeId::root_direction: return "the opposite root in one place";
    case MistakeId::halves_swapped: return "even and odd halves mixed up";
    case MistakeId::twiddle: return "the wrong power or value of the root";
    case MistakeId::butterfly: return "a miswired butterfly";
    case MistakeId::truncated: return "cut to integers";
    case MistakeId::slip: break;
  }
  return "one wrong value";
}

std::string overall_scores(const ClassMarks& marks, std::vector<double> scores) {
  std::sort(scores.begin(), scores.end());
  double total = 0;
  for (const double score : scores) total += score;
  const double median = (scores[scores.size() / 2] + scores[(scores.size() - 1) / 2]) / 2;
  return fmt::format("Out of {}: mean {}, median {}, lowest {}, highest {}.",
                     score_text(marks.max_score),
                     decimal_text(total / static_cast<double>(scores.size()), 1),
                     score_text(median), score_text(scores.front()), score_text(scores.back()));
}

void add_what_to_teach(const ClassMarks& marks, std::size_t marked, Explanation& page) {
  std::vector<std::pair<std::size_t, std::array<std::size_t, 5>>> fields(marks.labels.size());
  std::map<MistakeId, std::size_t> students;
  for (const Submission& submission : marks.submissions) {
    if (submission.status != Status::marked) continue;
    for (std::size_t k = 0; k < fields.size(); ++k)
      ++fields[k].second.at(static_cast<std::size_t>(submission.marks.fields[k].verdict));
    for (const MistakeId id : mistakes_made(submission.marks)) ++students[id];
  }
  for (std::size_t k = 0; k < fields.size(); ++k) fields[k].first = k;
  const auto missed = [&](const auto& field) { return marked - field.second[0] - field.second[1]; };
  std::stable_sort(fields.begin(), fields.end(),
                   [&](const auto& a, const auto& b) { return missed(a) > missed(b); });

  page.heading("Fields most missed");
  Table by_field{{"field", "missed by", "wrong", "blank", "unreadable", "followed through"}, {}};
  for (const auto& field : fields) {
    const auto& count = field.second;
    by_field.rows.push_back({Phrase::code(marks.labels[field.first]), share(missed(field), marked),
                             count[2], count[3], count[4], count[1]});
  }
  page.blocks.emplace_back(std::move(by_field));
  if (students.empty()) return;

  std::vector<std::pair<MistakeId, std::size_t>> ranked(students.begin(), students.end());
  std::sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) {
    return a.second != b.second ? a.second > b.second : precedence(a.first) < precedence(b.first);
  });
  page.heading("Commonest mistakes");
  Table by_mistake{{"mistake", "students", "which is"}, {}};
  for (const auto& [id, count] : ranked)
    by_mistake.rows.push_back({name_of(id), share(count, marked), meaning_of(id)});
  page.blocks.emplace_back(std::move(by_mistake));
}

Table score_table(const ClassMarks& marks) {
  Table table{{"student", "score", "remarks"}, {}};
  for (const Submission& submission : marks.submissions) {
    const auto score = submission.score();
    table.rows.push_back(
        {submission.student,
         score ? out_of(*score, submission.max_score) : Phrase(name_of(submission.status)),
         remarks_for_grader(submission)});
  }
  for (const MissingStudent& missing : marks.missing)
    table.rows.push_back({missing.student, "missing", "nothing handed in"});
  return table;
}

Json field_json(const FieldMark& field) {
  Json json = Json::object();
  json["label"] = field.label;
  json["verdict"] = name_of(field.verdict);
  json["points"] = score_json(field.points);
  json["max_points"] = score_json(field.max_points);
  json["given"] = field.given;
  json["expected"] = field.expected->text;
  json["comment"] = plain_text(field.comment);
  json["mistakes"] = findings_json(field.findings);
  return json;
}

Json submission_json(const Submission& submission) {
  const auto score = submission.score();
  Json json = {{"student", submission.student},
               {"id", submission.id},
               {"file", submission.file},
               {"status", name_of(submission.status)},
               {"score", score ? score_json(*score) : Json()},
               {"max_score", score_json(submission.max_score)}};
  if (!score) json["reason"] = submission.reason;
  if (score && submission.seed) json["seed"] = *submission.seed;
  json["notes"] = submission.notes;
  Json& fields = json["fields"] = Json::array();
  for (const FieldMark& field : submission.marks.fields) fields.push_back(field_json(field));
  return json;
}

}  // namespace

std::string score_text(double score) { return decimal_text(score, 4); }

std::string remarks_for_grader(const Submission& submission) {
  std::vector<std::string> remarks;
  for (const MistakeId id : mistakes_made(submission.marks)) remarks.emplace_back(name_of(id));
  if (any_of(submission.marks.fields,
             [](const FieldMark& field) { return field.verdict == Verdict::unreadable; }))
    remarks.emplace_back("a value cannot be read");
  if (!submission.reason.empty()) remarks.push_back(submission.reason);
  remarks.insert(remarks.end(), submission.notes.begin(), submission.notes.end());
  return joined(remarks, "; ");
}

std::vector<Phrase> remarks_on(const FieldMark& field) {
  std::vector<Phrase> remarks;
  if (!field.comment.empty()) remarks.push_back(field.comment);
  for (const Finding& finding : field.findings)
    remarks.push_back(say("#[#] #", finding.is_alternative ? "Or: " : "", name_of(finding.id),
                          finding.explanation));
  if (field.verdict == Verdict::wrong && field.findings.empty() && !field.comment_says_why)
    remarks.emplace_back("No known mistake gives this value.");
  return remarks;
}

Explanation feedback_for(const Submission& submission, const ClassMarks& marks) {
  Explanation page{say("#: #", marks.title, submission.student),
                   submission.task ? *submission.task : Phrase(),
                   {}};
  if (submission.status != Status::marked) {
    page.paragraph(say("This has no mark yet: #.", submission.reason), Paragraph::Tone::bad);
  } else {
    page.paragraph(say("Score: #", out_of(submission.marks.score(), submission.max_score)),
                   Paragraph::Tone::answer);
    Table table{{"field", "verdict", "points", "yours", "right"}, {}};
    for (const FieldMark& field : submission.marks.fields) {
      table.rows.push_back({Phrase::code(field.label), name_of(field.verdict),
                            out_of(field.points, field.max_points), shortened(field.given, 400),
                            field.expected->phrase});
    }
    page.blocks.emplace_back(std::move(table));
  }
  bool is_first_wrong = true;
  for (const FieldMark& field : submission.marks.fields) {
    const std::vector<Phrase> remarks = remarks_on(field);
    if (remarks.empty()) continue;
    const bool first = field.verdict == Verdict::wrong && std::exchange(is_first_wrong, false);
    page.heading(say("##", Phrase::code(field.label), first ? ": the first wrong step" : ""));
    for (const Phrase& remark : remarks) page.paragraph(remark);
  }
  if (!submission.notes.empty()) page.heading("Notes");
  for (const std::string& note : submission.notes)
    page.paragraph(capitalised(note) + (note.ends_with('?') ? "" : "."));
  return page;
}

Explanation class_summary(const ClassMarks& marks) {
  std::vector<double> scores;
  std::map<Status, std::size_t> counts;
  for (const Submission& submission : marks.submissions) {
    ++counts[submission.status];
    if (const auto score = submission.score()) scores.push_back(*score);
  }
  Explanation page{marks.title,
                   fmt::format("{} marked, {} to mark by hand, {} unreadable, {} missing",
                               counts[Status::marked], counts[Status::manual],
                               counts[Status::unreadable], marks.missing.size()),
                   {}};
  page.blocks.emplace_back(score_table(marks));
  if (scores.empty()) return page;
  page.paragraph(overall_scores(marks, scores), Paragraph::Tone::answer);
  add_what_to_teach(marks, scores.size(), page);
  return page;
}

void write_marks_json(const ClassMarks& marks, const Sink& sink) {
  sink(
      fmt::format("{{\n  \"format\": \"fftrace-marks\",\n  \"version\": 1,\n  \"exercise\": {},\n  "
                  "\"submissions\": [",
                  json_text(marks.exercise)));
  for (const Submission& submission : marks.submissions) {
    sink(&submission == marks.submissions.data() ? "\n    " : ",\n    ");
    sink(json_text(submission_json(submission)));
  }
  Json missing = Json::array();
  for (const MissingStudent& student : marks.missing)
    missing.push_back({{"student", student.student}, {"id", student.id}});
  sink(fmt::format("\n  ],\n  \"missing\": {}\n}}\n", json_text(missing)));
}

}  // namespace fftrace
