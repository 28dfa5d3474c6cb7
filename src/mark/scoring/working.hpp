#pragma once

#include "check/answer/follow_through.hpp"
#include "mark/scoring/scheme.hpp"

namespace fftrace {

/// What a value rests on, from the best to the worst.
enum class Footing {
  sound,        ///< Right values, or wrong ones that are an attempt at this task.
  unexplained,  ///< Values that may be such an attempt, for all that the marker knows.
  worthless,    ///< Trivial values, or someone else's.
};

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
  /// Says what a written field is worth to those that are worked from it.
  void rate(const Field& field, Footing footing);

  /// Whether anything written so far is wrong.
  [[nodiscard]] bool has_strayed() const { return own_.has_strayed(); }
  /// The worst among the written fields that it is worked from.
  [[nodiscard]] Footing footing_of(const Field& field) const;
  [[nodiscard]] const Overrides& overrides() const { return own_.all_unrounded(); }

 private:
  [[nodiscard]] Values derived(const Field& field, const Operand& answer) const;

  const Scheme& scheme_;
  FollowThrough own_;
  std::map<std::string, Values> wrong_fields_;
  std::map<std::string, Footing> unsound_;
};

}  // namespace fftrace
