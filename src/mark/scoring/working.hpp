#pragma once

#include <set>

#include "mark/scoring/scheme.hpp"

namespace fftrace {

/// A written value in the arithmetic in which it can be carried on, if there is one.
std::optional<Value> carried_form(const Value& value, const Task& task);

/// A student's values so far, and what the rest of the task comes to with them.
class Working {
 public:
  /// The scheme must outlive the working.
  explicit Working(const Scheme& scheme) : scheme_(scheme) {}

  /// What a field should be, whether they kept working with their decimals or with what those
  /// stand for.
  [[nodiscard]] Expected comes_to(const Field& field, const Operand& answer) const;
  [[nodiscard]] bool leads_to(const Field& field, const Operand& answer) const;
  /// The field's cells. A product has more if the student kept entries that a slip made non-zero.
  [[nodiscard]] Cells cells_of(const Field& field, const Operand& answer) const;

  /// Fields are to be written in the order of computing them.
  void write(const Field& field, const Operand& answer);
  /// Marks a written field as no attempt at this task.
  void disown(const Field& field);

  /// Whether anything written so far is wrong.
  [[nodiscard]] bool has_strayed() const { return has_strayed_; }
  [[nodiscard]] bool rests_on_disowned(const Field& field) const;
  [[nodiscard]] const Overrides& overrides() const { return unrounded_; }

 private:
  [[nodiscard]] Values derived(const Field& field) const;

  const Scheme& scheme_;
  Overrides typed_;
  Overrides unrounded_;  // the same, but a decimal that is right stands for the exact value
  std::map<std::string, Values> wrong_fields_;
  std::set<std::string> disowned_;
  bool has_strayed_ = false;
};

}  // namespace fftrace
