#pragma once

#include "mark/scoring/working.hpp"

namespace fftrace {

/// Whether a value is a stretch of `whole`, but for zeros at its ends.
bool is_piece_of(const Values& whole, const Operand& value);

/// The vectors that someone may write on the way, which answer nothing and need no explaining.
class SideWork {
 public:
  /// What the task itself provides: its inputs, the roots and the indices.
  explicit SideWork(const Scheme& scheme);

  void add(Values vector) { vectors_.push_back(std::move(vector)); }
  /// Adds all that the steps pass through, with the student's values in their places.
  void add_steps(const Overrides& overrides);

  /// Whether a value is one of them, or a stretch of one.
  [[nodiscard]] bool has(const Operand& value) const;

 private:
  const Scheme& scheme_;
  std::vector<Values> vectors_;
};

}  // namespace fftrace
