#include "check/answer/rounded_twiddles.hpp"

#include "check/answer/judge.hpp"
#include "check/answer/mistakes.hpp"

namespace fftrace {
namespace {

/// Whether rounded twiddles could account for the gap between two entries.
bool is_near_miss(const Value& given, const Value& right, double largest) {
  constexpr double last_place = 0.1;         // the coarsest that a decimal may have
  constexpr double rounded_twiddles = 0.05;  // more than 0.7 can move a value by
  return extent(given.to_complex() - right.to_complex()) <= last_place + rounded_twiddles * largest;
}

}  // namespace

std::size_t roundings_tried(const Task& task) {
  constexpr std::size_t fine_ones = 2;
  return task.size <= largest_by_hand ? roundings.size() : fine_ones;
}

bool has_near_miss(const Operand& answer, const Values& right) {
  if (right.arithmetic() == Arithmetic::modular || (!answer.has_decimals && right.is_whole()))
    return false;
  const std::vector<bool> verdicts = judge(answer, {right}, {});
  const double largest = right.largest_part();
  for (std::size_t k = 0; k < std::min(answer.values.size(), right.size()); ++k) {
    if (!verdicts[k] && is_near_miss(answer.values[k], right[k], largest)) return true;
  }
  return false;
}

bool is_all_near(const Operand& answer, const Values& outcome) {
  const double largest = outcome.largest_part();
  for (std::size_t k = 0; k < std::min(outcome.size(), answer.values.size()); ++k) {
    if (!is_near_miss(answer.values[k], outcome[k], largest)) return false;
  }
  return true;
}

}  // namespace fftrace
