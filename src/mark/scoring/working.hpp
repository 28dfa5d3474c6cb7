#pragma once

#include <set>

#include "check/answer/follow_through.hpp"
#include "mark/scoring/scheme.hpp"

namespace fftrace {

/// The fields that a student has answered so far, and what the others come to with them.
class Working {
 public:
  /// The scheme must outlive the working.
  explicit Working(const Scheme& scheme)
      : scheme_(scheme), own_(scheme.task(), scheme.assignment().flow, scheme.diagnoser()) {}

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
  [[nodiscard]] bool has_strayed() const { return own_.has_strayed(); }
  [[nodiscard]] bool rests_on_disowned(const Field& field) const;
  [[nodiscard]] const Overrides& overrides() const { return own_.all_unrounded(); }

 private:
  [[nodiscard]] Values derived(const Field& field) const;

  const Scheme& scheme_;
  FollowThrough own_;
  std::map<std::string, Values> wrong_fields_;
  std::set<std::string> disowned_;
};

}  // namespace fftrace
