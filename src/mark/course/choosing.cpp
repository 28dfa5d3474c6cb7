#include "mark/course/choosing.hpp"

#include "core/base/text.hpp"

namespace fftrace {
namespace {

std::string short_name(const MarkedPaper& marked) {
  const std::string& path = marked.paper->file;
  return in_quotes(path.substr(path.rfind('/') + 1));
}

bool is_partial(const Marks& marks) { return marks.answers() < marks.fields.size(); }

bool say_the_same(const Marks& a, const Marks& b) {
  return std::equal(a.fields.begin(), a.fields.end(), b.fields.begin(), b.fields.end(),
                    [](const FieldMark& p, const FieldMark& q) { return p.given == q.given; });
}

bool fills_a_blank(const Marks& other, const Marks& chosen) {
  for (std::size_t k = 0; k < std::min(other.fields.size(), chosen.fields.size()); ++k) {
    if (chosen.fields[k].verdict == Verdict::blank && other.fields[k].verdict != Verdict::blank)
      return true;
  }
  return false;
}

void withhold(Submission& submission, Status status, const std::string& reason) {
  submission.status = status;
  submission.reason += (submission.reason.empty() ? "" : "; ") + reason;
}

void tell_of_other_file(const MarkedPaper& other, MarkedPaper& chosen) {
  Submission& submission = chosen.submission;
  const Marks& others = other.submission.marks;
  const bool is_rival = others.answers() > 0 && !say_the_same(others, submission.marks);
  const bool is_unread = others.answers() == 0 && other.submission.status != Status::marked;
  if (!is_rival && !is_unread) return;
  const std::string remark =
      is_rival ? fmt::format("marked {}, but {} holds other answers", short_name(chosen),
                             short_name(other))
               : fmt::format("{} is not marked: {}", short_name(other), other.submission.reason);
  const bool may_hold_the_rest =
      other.submission.status != Status::marked || fills_a_blank(others, submission.marks);
  if (is_partial(submission.marks) && may_hold_the_rest) {
    withhold(submission, Status::manual, remark);
  } else {
    submission.notes.push_back(remark);
  }
}

}  // namespace

void settle_status(const Paper& paper, Submission& submission) {
  const Marks& marks = submission.marks;
  const bool has_no_work = marks.answers() == 0 && (!marks.has_values || marks.doubts.empty());
  if (has_no_work && (paper.is_pdf || paper.has_pictures || !marks.has_values)) {
    submission.marks = {};
    if (paper.is_pdf)
      return withhold(submission, Status::manual, "it is a PDF with no typed answers");
    if (paper.has_pictures) return withhold(submission, Status::manual, "its work is in pictures");
    return withhold(submission, Status::unreadable, "it has no answers");
  }
  for (const std::string& doubt : marks.doubts) withhold(submission, Status::manual, doubt);
  if (paper.is_pdf && !marks.is_full())
    withhold(submission, Status::manual,
             "it is a PDF, whose text may have lost radicals and fractions");
  if (paper.has_pictures && is_partial(marks)) {
    withhold(submission, Status::manual, "the rest of it may be in its pictures");
  } else if (paper.has_pictures) {
    submission.notes.emplace_back("the pictures in it are not marked");
  }
  if (has_no_work) submission.notes.emplace_back("nothing is filled in");
}

MarkedPaper choose_paper(std::vector<MarkedPaper> papers) {
  // A blank sheet is a zero, so it comes after any file that a person might yet find work in.
  // A longer name is a later upload: sheet-1.txt after sheet.txt.
  const auto rank = [](const MarkedPaper& marked) {
    const Submission& submission = marked.submission;
    const std::size_t answers = submission.marks.answers();
    return std::tuple(answers, answers > 0 && !marked.paper->is_pdf,
                      answers == 0 && submission.status == Status::manual,
                      submission.status == Status::unreadable, marked.paper->file.size(),
                      std::string_view(marked.paper->file));
  };
  const auto best = std::max_element(
      papers.begin(), papers.end(),
      [&](const MarkedPaper& a, const MarkedPaper& b) { return rank(a) < rank(b); });
  MarkedPaper chosen = std::move(*best);
  papers.erase(best);
  constexpr std::size_t most_remarks = 4;
  const std::size_t notes_before = chosen.submission.notes.size();
  for (const MarkedPaper& other : papers) {
    if (chosen.submission.marks.answers() == 0 || chosen.submission.status != Status::marked) break;
    tell_of_other_file(other, chosen);
  }
  std::vector<std::string>& notes = chosen.submission.notes;
  notes.resize(std::min(notes.size(), notes_before + most_remarks));
  return chosen;
}

}  // namespace fftrace
