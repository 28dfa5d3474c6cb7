#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "read/maths/operand.hpp"

// When an answer counts as right. docs/marking.md states the rule.
namespace fftrace {

struct Allowance {
  std::optional<double>
      tolerance;  ///< If given, the distance allowed, in place of every other rule.
  bool input_is_rounded = false;
  bool may_pad = false;  ///< Zeros at the end may be added or left out, as for a product.
  double extra = 0;      ///< For values that were themselves worked out from rounded ones.
};

/// What a vector comes to when it is worked with a twiddle such as 0.707.
struct ByHand {
  Values values;
  /// A decimal of at most so many places may lie anywhere between this and the true value.
  int most_places = std::numeric_limits<int>::max();
};

struct Expected {
  Values values;
  std::vector<ByHand> by_hand = {};
};

/// One verdict for each entry that is expected or given.
std::vector<bool> judge(const Operand& answer, const Expected& expected,
                        const Allowance& allowance);

/// Whether all are right. It stops at the first that is not.
bool agrees(const Operand& answer, const Expected& expected, const Allowance& allowance);

}  // namespace fftrace
