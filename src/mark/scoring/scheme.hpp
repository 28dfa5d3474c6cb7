#pragma once

#include <memory>

#include "check/answer/diagnosis.hpp"
#include "mark/exercise/assignment.hpp"
#include "mark/sheet/sheet.hpp"

namespace fftrace {

/// A mark scheme: what is right for each field of one assignment.
class Scheme {
 public:
  Scheme(Assignment assignment, std::optional<double> tolerance);

  [[nodiscard]] const Assignment& assignment() const { return *assignment_; }
  [[nodiscard]] const Task& task() const { return assignment_->trace.task; }
  [[nodiscard]] std::optional<double> tolerance() const { return tolerance_; }
  [[nodiscard]] const Diagnoser& diagnoser() const { return diagnoser_; }
  [[nodiscard]] const SheetReader& reader() const { return reader_; }
  /// The fields that are asked for, each after those that it is computed from.
  [[nodiscard]] const std::vector<const Field*>& asked() const { return asked_; }
  /// The field with just this label, or null.
  [[nodiscard]] const Field* field(std::string_view label) const;

  [[nodiscard]] Allowance allowance(const Field& field) const;
  /// A value in the field's own form: a product of integers as its digits, a set in rising order.
  [[nodiscard]] Operand as_answer(const Field& field, Operand value) const;
  [[nodiscard]] bool has_right_length(const Field& field, const Operand& answer) const;
  [[nodiscard]] Expected truth(const Field& field, const Operand& answer) const;
  [[nodiscard]] bool is_right(const Field& field, const Operand& answer) const;
  /// Whether an answer leaves the work to the reader, as (x + 1)(x + 2) does for a product.
  [[nodiscard]] bool only_restates(const Operand& answer, std::string_view text) const;
  /// Whether a value is one of the task's inputs, copied down.
  [[nodiscard]] bool is_input(const Operand& value) const;

 private:
  std::unique_ptr<const Assignment> assignment_;
  std::optional<double> tolerance_;
  std::vector<const Field*> asked_;
  Diagnoser diagnoser_{assignment_->trace, assignment_->flow};
  SheetReader reader_{*assignment_};
};

}  // namespace fftrace
