#pragma once

#include "check/answer/follow_through.hpp"

namespace fftrace {

/// A wrong value for one output of one step.
struct WrongValue {
  const Run& trace;
  const Flow& flow;
  std::size_t step;
  std::size_t output;
  const FollowThrough& own;  ///< The student's values, with that step worked rightly.
  const Operand& answer;
  const Allowance& allowance;
};

/// The mistakes that, made at that step alone, give the value.
Phrase causes_of(const WrongValue& wrong);

}  // namespace fftrace
