#pragma once

#include "check/answer/mistakes.hpp"

namespace fftrace {

/// Causes are offered from the lowest rank up: a broad one is likelier than a narrow one.
namespace rank {
constexpr int lost_sign = -1;  // the commonest slip, and likelier than a habit that gives the same
constexpr int throughout = 0;
constexpr int part_or_level = 1;  // in one transform of a product, or at one level
constexpr int level_of_part = 2;
constexpr int slip = 2;
constexpr int single_step = 3;    // so many are tried that one is offered only if nothing else fits
constexpr int one_entry_cut = 5;  // a lone entry that is 1 too small is more often a slip
}  // namespace rank

inline int rank_of(const Mistake& mistake) {
  const Scope& scope = mistake.scope;
  // Inverting with the forward root is one habit, though it shows in only one transform.
  if (scope.is_throughout() || (mistake.id == MistakeId::root_direction && mistake.is_common))
    return rank::throughout;
  if (scope.step) return rank::single_step;
  return scope.part && scope.size ? rank::level_of_part : rank::part_or_level;
}

}  // namespace fftrace
