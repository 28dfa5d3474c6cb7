#include "mark/feedback/remarks.hpp"

#include "core/base/names.hpp"

namespace fftrace {

Phrase out_of(double score, double most) {
  return fmt::format("{} / {}", score_text(score), score_text(most));
}

std::vector<std::string> by_question(const std::vector<std::vector<std::string>>& remarks) {
  std::vector<std::string> said;
  for (const std::vector<std::string>& of_one : remarks) {
    for (const std::string& remark : of_one) {
      std::vector<std::size_t> numbers;
      for (std::size_t k = 0; k < remarks.size(); ++k) {
        if (holds(remarks[k], remark)) numbers.push_back(k + 1);
      }
      const std::string once = numbers.size() == remarks.size()
                                   ? remark
                                   : fmt::format("question{} {}: {}", numbers.size() > 1 ? "s" : "",
                                                 listed(numbers), remark);
      if (!holds(said, once)) said.push_back(once);
    }
  }
  return said;
}

std::vector<Phrase> remarks_on(const FieldMark& field) {
  std::vector<Phrase> remarks;
  if (!field.comment.empty()) remarks.push_back(field.comment);
  for (const Finding& finding : field.findings)
    remarks.push_back(say("#[#] #", finding.hedge(), name_of(finding.id), finding.explanation));
  if (field.verdict == Verdict::wrong && field.findings.empty() && !field.comment_says_why)
    remarks.emplace_back("No known mistake gives this value.");
  return remarks;
}

std::vector<MistakeId> mistakes_made(const Marks& marks, Causes causes) {
  std::vector<MistakeId> ids;
  for (const FieldMark& field : marks.fields) {
    for (const Finding& finding : field.findings) {
      const bool counts =
          !finding.is_alternative && (finding.is_sure || causes == Causes::likeliest);
      if (counts && !holds(ids, finding.id)) ids.push_back(finding.id);
    }
  }
  return ids;
}

std::vector<MistakeId> mistakes_made(const Submission& submission, Causes causes) {
  std::vector<MistakeId> ids;
  for (const MarkedQuestion& question : submission.questions) {
    if (question.hand_points) continue;
    for (const MistakeId id : mistakes_made(question.marks, causes)) {
      if (!holds(ids, id)) ids.push_back(id);
    }
  }
  return ids;
}

std::string rubric_label(std::size_t line) { return fmt::format("rubric {}", line + 1); }

std::string penalty_text(const Submission& submission) {
  return fmt::format("penalty of {}: {}", score_text(submission.penalty),
                     submission.penalty_reason);
}

std::string remarks_for_grader(const Submission& submission, std::string_view (*named)(MistakeId)) {
  std::vector<std::string> remarks;
  if (submission.is_by_hand() && submission.score()) remarks.emplace_back("marked by hand");
  if (submission.penalty > 0) remarks.push_back(penalty_text(submission));
  if (!submission.comment.empty()) remarks.push_back(submission.comment);
  if (!submission.reason.empty()) remarks.push_back(submission.reason);
  for (const MistakeId id : mistakes_made(submission, Causes::likeliest))
    remarks.emplace_back(named(id));
  for (std::string& note : submission.all_notes()) remarks.push_back(std::move(note));
  return joined(remarks, "; ");
}

}  // namespace fftrace
