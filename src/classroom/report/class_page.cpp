#include "classroom/report/class_page.hpp"

#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "mark/feedback/remarks.hpp"
#include "read/markup/prose.hpp"

namespace fftrace {
namespace {

Phrase share(std::size_t count, std::size_t total) {
  return fmt::format("{} ({}%)", count, (200 * count + total) / (2 * total));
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

/// How often one field had each verdict.
struct VerdictCounts {
  std::string label;
  std::map<Verdict, std::size_t> counts = {};

  [[nodiscard]] std::size_t of(Verdict verdict) const {
    return counts.contains(verdict) ? counts.at(verdict) : 0;
  }
  [[nodiscard]] std::size_t missed() const {
    return of(Verdict::wrong) + of(Verdict::blank) + of(Verdict::unreadable);
  }
  [[nodiscard]] std::size_t all() const {
    return missed() + of(Verdict::correct) + of(Verdict::follow_through);
  }
};

using Submissions = std::vector<const Submission*>;

void add_question_means(const ClassMarks& marks, const Submissions& marked, Explanation& page) {
  Table table{{"question", "mean", "full marks"}, {}};
  for (std::size_t k = 0; k < marks.questions.size(); ++k) {
    double total = 0;
    std::size_t full = 0;
    for (const Submission* submission : marked) {
      const MarkedQuestion& question = submission->questions[k];
      total += question.points();
      if (score_text(question.points()) == score_text(question.max_points())) ++full;
    }
    const double mean = std::round(10 * total / static_cast<double>(marked.size())) / 10;
    table.rows.push_back({marks.questions[k].name,
                          out_of(mean, marked[0]->questions[k].max_points()),
                          share(full, marked.size())});
  }
  page.blocks.emplace_back(std::move(table));
}

void add_fields_missed(const ClassMarks& marks, const Submissions& marked, Explanation& page) {
  std::vector<VerdictCounts> tallies;
  for (std::size_t k = 0; k < marks.questions.size(); ++k) {
    for (std::size_t j = 0; j < marks.questions[k].labels.size(); ++j) {
      tallies.push_back({marks.label_in(k, marks.questions[k].labels[j])});
      for (const Submission* submission : marked) {
        const MarkedQuestion& question = submission->questions[k];
        if (question.is_marked_by_fields())
          ++tallies.back().counts[question.marks.fields[j].verdict];
      }
    }
  }
  // A homework has too many fields to list those that everyone got right.
  std::erase_if(tallies, [&](const VerdictCounts& one) {
    return (marks.is_numbered ? one.missed() : one.all()) == 0;
  });
  if (tallies.empty()) return;
  std::stable_sort(
      tallies.begin(), tallies.end(),
      [](const VerdictCounts& a, const VerdictCounts& b) { return a.missed() > b.missed(); });
  page.heading("Fields most missed");
  Table table{{"field", "missed by", "wrong", "blank", "unreadable", "followed through"}, {}};
  for (const VerdictCounts& tally : tallies) {
    table.rows.push_back({Phrase::code(tally.label), share(tally.missed(), tally.all()),
                          tally.of(Verdict::wrong), tally.of(Verdict::blank),
                          tally.of(Verdict::unreadable), tally.of(Verdict::follow_through)});
  }
  page.blocks.emplace_back(std::move(table));
}

void add_rubric_lines(const ClassMarks& marks, const Submissions& marked, Explanation& page) {
  Table table{{"line", "missed by", "for an answer that"}, {}};
  table.ends_in_prose = true;
  for (std::size_t k = 0; k < marks.questions.size(); ++k) {
    for (std::size_t j = 0; j < marks.questions[k].rubric.size(); ++j) {
      std::size_t judged = 0;
      std::size_t missed = 0;
      for (const Submission* submission : marked) {
        const MarkedQuestion& question = submission->questions[k];
        if (question.hand_points) continue;
        ++judged;
        if (!question.ticks->at(j)) ++missed;
      }
      if (judged == 0) continue;
      table.rows.push_back({marks.label_in(k, rubric_label(j)), share(missed, judged),
                            read_prose(marks.questions[k].rubric[j].words)});
    }
  }
  if (table.rows.empty()) return;
  page.heading("Written answers");
  page.blocks.emplace_back(std::move(table));
}

void add_commonest_mistakes(const Submissions& marked, Explanation& page) {
  std::map<MistakeId, std::size_t> students;
  for (const Submission* submission : marked) {
    for (const MistakeId id : mistakes_made(*submission, Causes::only_sure)) ++students[id];
  }
  if (students.empty()) return;

  std::vector<std::pair<MistakeId, std::size_t>> ranked(students.begin(), students.end());
  std::sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) {
    return a.second != b.second ? a.second > b.second : precedence(a.first) < precedence(b.first);
  });
  page.heading("Commonest mistakes");
  Table by_mistake{{"mistake", "students", "which is"}, {}};
  for (const auto& [id, count] : ranked)
    by_mistake.rows.push_back({name_of(id), share(count, marked.size()), meaning_of(id)});
  page.blocks.emplace_back(std::move(by_mistake));
}

Phrase standing_of(const Submission& submission) {
  if (const auto score = submission.score()) return out_of(*score, submission.max_score);
  const auto provisional = submission.provisional_score();
  return provisional ? say("manual, # so far", out_of(*provisional, submission.max_score))
                     : Phrase(name_of(submission.status));
}

bool needs_attention(const Submission& submission) {
  return submission.status != Status::marked || submission.needs_a_look;
}

/// The students who need attention, or the others.
Table student_table(const ClassMarks& marks, const std::vector<std::string>& pages,
                    bool with_needs) {
  Table table{{"student", "score", "remarks"}, {}};
  table.ends_in_prose = true;
  for (std::size_t k = 0; k < marks.submissions.size(); ++k) {
    const Submission& submission = marks.submissions[k];
    if (needs_attention(submission) != with_needs) continue;
    if (k < pages.size()) table.links[table.rows.size()] = pages[k];
    table.rows.push_back(
        {submission.student, standing_of(submission), remarks_for_grader(submission)});
  }
  if (!with_needs) return table;
  for (const MissingStudent& missing : marks.missing) {
    table.rows.push_back(
        {missing.student, "missing", missing.doubt.empty() ? "nothing handed in" : missing.doubt});
  }
  return table;
}

}  // namespace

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
    case MistakeId::no_recursion: return "the halves not transformed";
    case MistakeId::half_spectrum: return "only half of the bins";
    case MistakeId::shifted: return "the bins in centred order";
    case MistakeId::magnitudes: return "magnitudes in place of values";
    case MistakeId::i_squared: return "i² taken as +1";
    case MistakeId::parts_added: return "real and imaginary parts added together";
    case MistakeId::middle_term: return "the middle part of a product by halves not reduced";
    case MistakeId::miscounted: return "some things counted more than once";
    case MistakeId::missing_case: return "no value given where a formula divides by zero";
    case MistakeId::quadrant: return "angles in the wrong quadrant";
    case MistakeId::angle_unit: return "degrees and radians mixed up";
    case MistakeId::rows_only: return "only the rows, or only the columns, transformed";
    case MistakeId::overlap: return "blocks put together wrongly";
    case MistakeId::twist: return "the twist left out or misapplied";
    case MistakeId::reordered: return "a program's inputs or outputs in the wrong order";
    case MistakeId::loop_bound: return "a loop that leaves some entries out";
    case MistakeId::sum_not_reset: return "a sum that is not reset";
    case MistakeId::complex_parts: return "real and imaginary parts mishandled";
    case MistakeId::pointwise: return "the wrong values multiplied";
    case MistakeId::unreduced: return "values not reduced mod the prime";
    case MistakeId::overflow: return "a whole number too large for its type";
    case MistakeId::zeros: return "nothing but zeros";
    case MistakeId::unchanged: return "the input given back as it was";
    case MistakeId::length: return "a result of the wrong length";
    case MistakeId::state: return "something kept between calls";
    case MistakeId::crash: return "a crash";
    case MistakeId::endless: return "an endless loop or recursion";
    case MistakeId::slip: break;
  }
  return "one wrong value";
}

Explanation class_summary(const ClassMarks& marks, const std::vector<std::string>& pages) {
  std::vector<double> scores;
  Submissions by_questions;
  std::map<Status, std::size_t> counts;
  for (const Submission& submission : marks.submissions) {
    ++counts[submission.status];
    if (const auto score = submission.score()) scores.push_back(*score);
    if (submission.is_marked_by_questions()) by_questions.push_back(&submission);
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
  if (by_questions.empty()) return page;
  if (marks.is_numbered) add_question_means(marks, by_questions, page);
  add_fields_missed(marks, by_questions, page);
  add_rubric_lines(marks, by_questions, page);
  add_commonest_mistakes(by_questions, page);
  return page;
}

}  // namespace fftrace
