#include "mark/feedback/submission.hpp"

namespace fftrace {

double Submission::points() const {
  double total = 0;
  for (const MarkedQuestion& question : questions) total += question.marks.score();
  return total;
}

std::optional<double> Submission::score() const {
  if (status != Status::marked) return std::nullopt;
  return hand_score.value_or(points());
}

std::optional<double> Submission::provisional_score() const {
  return status == Status::manual && !questions.empty() ? std::optional(points()) : std::nullopt;
}

std::vector<std::string> Submission::all_notes() const {
  std::vector<std::string> all = notes;
  all.insert(all.end(), grader_notes.begin(), grader_notes.end());
  return all;
}

void Submission::withhold(const std::string& why) {
  if (status == Status::marked) status = Status::manual;
  reason += (reason.empty() ? "" : "; ") + why;
}

std::string ClassMarks::label_in(std::size_t question, const std::string& label) const {
  return is_numbered ? fmt::format("Q{} {}", question + 1, label) : label;
}

}  // namespace fftrace
