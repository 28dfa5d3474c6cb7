#pragma once

#include "check/answer/diagnosis.hpp"

// The causes that are not a habit at some steps.
namespace fftrace {

/// Looks for one wrong value.
struct Slips {
  const Trace& trace;
  const Flow& flow;
  const Replay& replay;
  const Operand& answer;
  const Cells& target;
  const Overrides& overrides;
  const Allowance& allowance;
  const Values& right;  ///< The target's values without the slip.

  [[nodiscard]] std::optional<Finding> in_the_answer() const;
  /// The commonest slip of all, and likelier than any mistake that happens to give the same.
  [[nodiscard]] bool is_one_lost_sign() const;
  /// One wrong value at an earlier step, from which the answer then follows.
  [[nodiscard]] std::optional<Finding> carried_on() const;
};

std::optional<Finding> find_truncation(const Operand& answer, const Values& right,
                                       const Trace& trace, const Marking& marking);

/// The other sign convention, in a task that has no steps to replay it in.
Finding sign_finding(const Run& trace);

/// Tasks that someone might solve in place of this one, to give an answer of `length` entries.
std::vector<std::pair<Plan, Finding>> mistaken_plans(const Run& trace, std::size_t length);

}  // namespace fftrace
