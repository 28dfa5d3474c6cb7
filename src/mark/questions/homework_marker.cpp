#include "mark/questions/homework_marker.hpp"

namespace fftrace {

HomeworkMarker::HomeworkMarker(const Homework& homework, const std::optional<std::string>& seed,
                               std::optional<double> tolerance)
    : homework_(&homework),
      seed_(seed),
      tolerance_(tolerance),
      markers_(homework.questions.size()) {
  for (std::size_t question = 0; question < size(); ++question) make_marker(question);
}

HomeworkMarker HomeworkMarker::with_seed(const std::optional<std::string>& seed) const {
  HomeworkMarker other = *this;
  other.seed_ = seed;
  for (std::size_t question = 0; question < size(); ++question) {
    if (seed != seed_ && homework_->varies(question)) other.make_marker(question);
  }
  return other;
}

void HomeworkMarker::make_marker(std::size_t question) {
  markers_[question] =
      std::make_shared<Marker>(homework_->assign_question(question, seed_), tolerance_);
}

Names HomeworkMarker::all_names() const {
  std::vector<Field> fields;
  for (const auto& marker : markers_) {
    for (const Field& field : marker->assignment().fields) {
      if (!any_of(fields, [&](const Field& known) { return known.label == field.label; }))
        fields.push_back(field);
    }
  }
  return Names(fields);
}

std::size_t right_fields(const Marks& marks) {
  return static_cast<std::size_t>(
      std::count_if(marks.fields.begin(), marks.fields.end(), [](const FieldMark& field) {
        return field.verdict == Verdict::correct && !is_one_of(field.label, {"size", "root"});
      }));
}

Evidence evidence_in(const Marks& marks) {
  if (right_fields(marks) > 0) return Evidence::clear;
  for (const FieldMark& field : marks.fields) {
    if (field.verdict == Verdict::wrong)
      return field.findings.empty() ? Evidence::none : Evidence::faint;
  }
  return Evidence::none;
}

bool may_have_other_numbers(const Marks& marks) {
  std::size_t right = 0;
  std::optional<bool> is_first_explained;
  for (const FieldMark& field : marks.fields) {
    if (field.verdict == Verdict::correct && field.label != "size") ++right;
    if (field.verdict == Verdict::wrong && !is_first_explained)
      is_first_explained = !field.findings.empty() && is_misconception(field.findings[0].id);
  }
  // One field in four may be right by luck, or be the same for everybody.
  return marks.has_values && 4 * right <= marks.fields.size() &&
         !is_first_explained.value_or(false);
}

}  // namespace fftrace
