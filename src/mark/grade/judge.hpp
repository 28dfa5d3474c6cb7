#pragma once

#include <optional>
#include <vector>

#include "read/input/operand.hpp"

// When an answer counts as right. docs/marking.md states the rule.
namespace fftrace {

struct Allowance {
  std::optional<double>
      tolerance;  ///< If given, the distance allowed, in place of every other rule.
  bool input_is_rounded = false;
  bool may_pad = false;  ///< Zeros at the end may be added or left out, as for a product.
  double extra = 0;      ///< For values that were themselves worked out from rounded ones.
};

struct Expected {
  Values values;
  /// The same when worked with twiddles such as 0.707; decimals may lie anywhere between.
  std::vector<Values> by_hand = {};
};

/// One verdict for each entry that is expected or given.
std::vector<bool> judge(const Operand& answer, const Expected& expected,
                        const Allowance& allowance);

/// Whether all are right. It stops at the first that is not.
bool agrees(const Operand& answer, const Expected& expected, const Allowance& allowance);

}  // namespace fftrace
