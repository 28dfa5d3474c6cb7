#include "mark/feedback/submission.hpp"

#include "core/base/text.hpp"

namespace fftrace {

double MarkedQuestion::points() const {
  double total = marks.score();
  for (std::size_t k = 0; ticks && k < ticks->size(); ++k)
    total += (*ticks)[k] ? written->rubric[k].points : 0;
  return hand_points.value_or(total);
}

bool MarkedQuestion::is_settled() const {
  return !is_drafted && (hand_points || (!is_in_doubt && (ticks || !written->is_asked())));
}

bool Submission::is_by_hand() const {
  return hand_score || any_of(questions, std::mem_fn(&MarkedQuestion::is_by_hand));
}

double Submission::points() const {
  double total = 0;
  for (const MarkedQuestion& question : questions) total += question.points();
  return total;
}

std::optional<double> Submission::score() const {
  if (status != Status::marked) return std::nullopt;
  return std::max(0.0, hand_score.value_or(points()) - penalty);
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
  is_all_in_doubt = true;
  if (status == Status::marked) status = Status::manual;
  reason += (reason.empty() ? "" : "; ") + why;
}

std::string ClassMarks::label_in(std::size_t question, const std::string& label) const {
  return is_numbered ? fmt::format("Q{} {}", question + 1, label) : label;
}

}  // namespace fftrace
