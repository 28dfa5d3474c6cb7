#include "mark/report/class_page.hpp"

#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "mark/report/remarks.hpp"

namespace fftrace {
namespace {

Phrase share(std::size_t count, std::size_t total) {
  return fmt::format("{} ({}%)", count, (200 * count + total) / (2 * total));
}

std::string_view meaning_of(MistakeId id) {
  switch (id) {
    case MistakeId::sign: return "the other sign convention";
    case MistakeId::scale: return "1/n or 1/√n missing, doubled or misplaced";
    case MistakeId::padding: return "the wrong number of points";
    case MistakeId::descending: return "coefficients taken highest power first";
    case MistakeId::zero_dropped: return "a zero coefficient left out";
    case MistakeId::counted_from_one: return "indices or powers counted from 1";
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
    for (const MistakeId id : mistakes_made(submission.marks, Causes::only_sure)) ++students[id];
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

Phrase standing_of(const Submission& submission) {
  if (const auto score = submission.score()) return out_of(*score, submission.max_score);
  const auto provisional = submission.provisional_score();
  return provisional ? say("manual, # so far", out_of(*provisional, submission.max_score))
                     : Phrase(name_of(submission.status));
}

bool needs_attention(const Submission& submission) {
  return submission.status != Status::marked || submission.has_others_numbers;
}

/// The students who need attention, or the others.
Table student_table(const ClassMarks& marks, const std::vector<std::string>& pages,
                    bool with_needs) {
  Table table{{"student", "score", "remarks"}, {}};
  for (std::size_t k = 0; k < marks.submissions.size(); ++k) {
    const Submission& submission = marks.submissions[k];
    if (needs_attention(submission) != with_needs) continue;
    if (k < pages.size()) table.links[table.rows.size()] = pages[k];
    table.rows.push_back(
        {submission.student, standing_of(submission), remarks_for_grader(submission)});
  }
  if (!with_needs) return table;
  for (const MissingStudent& missing : marks.missing)
    table.rows.push_back({missing.student, "missing", "nothing handed in"});
  return table;
}

}  // namespace

Explanation class_summary(const ClassMarks& marks, const std::vector<std::string>& pages) {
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
  for (const bool with_needs : {true, false}) {
    Table table = student_table(marks, pages, with_needs);
    if (table.rows.empty()) continue;
    page.heading(with_needs ? "Needs attention" : "Marked");
    page.blocks.emplace_back(std::move(table));
  }
  if (scores.empty()) return page;
  page.paragraph(overall_scores(marks, scores), Paragraph::Tone::answer);
  add_what_to_teach(marks, scores.size(), page);
  return page;
}

}  // namespace fftrace
