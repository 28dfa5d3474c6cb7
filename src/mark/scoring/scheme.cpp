#include "mark/scoring/scheme.hpp"

#include "check/answer/check.hpp"
#include "core/base/text.hpp"
#include "read/sequence/numbering.hpp"

namespace fftrace {

Scheme::Scheme(Assignment assignment, std::optional<double> tolerance)
    : assignment_(std::make_unique<Assignment>(std::move(assignment))), tolerance_(tolerance) {
  for (std::size_t index = 0; index < assignment_->fields.size(); ++index) {
    if (holds(assignment_->asked, index)) asked_.push_back(&assignment_->fields[index]);
  }
}

const Field* Scheme::field(std::string_view label) const {
  for (const Field& field : assignment_->fields) {
    if (field.label == label) return &field;
  }
  return nullptr;
}

Allowance Scheme::allowance(const Field& field) const {
  return {
      tolerance_, assignment_->input_is_rounded,
      field.label == "samples" || (field.label == "result" && assignment_->marking.may_pad_result)};
}

Operand Scheme::as_answer(const Field& field, Operand value) const {
  const Marking& marking = assignment_->marking;
  const bool is_result = field.label == "result";
  value = listed_from(is_result ? marking.first_index : 0, field.expected.size(), std::move(value),
                      !is_result || !marking.may_pad_result);
  if (is_result) return as_result(std::move(value), marking);
  if (field.in_usual_form) return field.in_usual_form(std::move(value));
  if (!field.is_a_set || !value.values.is_real() || !value.values.is_whole()) return value;
  std::vector<Value> sorted(value.values.begin(), value.values.end());
  std::sort(sorted.begin(), sorted.end(), [](const Value& a, const Value& b) {
    return a.to_complex().real() < b.to_complex().real();
  });
  value.values = Values(sorted);
  return value;
}

bool Scheme::has_right_length(const Field& field, const Operand& answer) const {
  const std::size_t length = answer.values.size();
  const std::size_t expected = field.expected.size();
  if (length == expected || field.is_a_set) return true;
  if (any_of(field.other_forms, [&](const Values& form) { return agrees(answer, {form}, {}); }))
    return true;
  if (answer.variable != '\0' && length < expected) return true;
  // A product may keep its padding, and a wrong one may be a digit short.
  return allowance(field).may_pad && length > 1 && length + 1 >= expected &&
         length <= std::max(task().size, expected + 1);
}

Expected Scheme::truth(const Field& field, const Operand& answer) const {
  return field.cells.empty() ? Expected{field.expected}
                             : diagnoser_.expected(field.cells, {}, answer);
}

bool Scheme::is_right(const Field& field, const Operand& answer) const {
  const auto is_it = [&](const Values& form) { return agrees(answer, {form}, allowance(field)); };
  return is_it(field.expected) || any_of(field.other_forms, is_it) ||
         (answer.values.size() == field.expected.size() &&
          agrees(answer, truth(field, answer), allowance(field)));
}

bool Scheme::only_restates(const Operand& answer, std::string_view text) const {
  const Marking& marking = assignment_->marking;
  return marking.only_restates ? marking.only_restates(answer, text) : answer.is_unexpanded;
}

bool Scheme::is_input(const Operand& value) const {
  return any_of(task().inputs, [&](const Values& input) {
    return input.size() == value.values.size() && agrees(value, {input}, {});
  });
}

}  // namespace fftrace
