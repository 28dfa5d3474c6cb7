#include "check/answer/luck.hpp"

#include <cmath>
#include <set>

namespace fftrace {
namespace {

constexpr double odds_against_luck = 200;

// How many numbers a guesser picks each part of an entry from.
constexpr double choices_of_digit = 20;  // with its sign
constexpr double choices_of_other = 100;
constexpr double choices_of_repeat = 3;  // 0, or a number that was used before

constexpr std::size_t most_entries = 64;  // more could only make sure what is sure already

}  // namespace

bool is_trivial(const Values& values) {
  const auto rises_by = [&](double step) {
    for (std::size_t k = 1; k < values.size(); ++k) {
      if (values[k].to_complex() != values[k - 1].to_complex() + step) return false;
    }
    return values.size() > 1;
  };
  std::size_t zeros = 0;
  for (const Value& value : values) zeros += value.is_zero() ? 1U : 0U;
  const bool is_lone_one = zeros + 1 == values.size() && values.largest_part() == 1;
  return zeros == values.size() || is_lone_one || rises_by(0) || rises_by(1) || rises_by(-1);
}

Luck::Luck(const Values& answer, const Task& task) : choices_(choices_of_digit) {
  const std::size_t entries = std::min(answer.size(), most_entries);
  if (task.arithmetic == Arithmetic::modular) {
    choices_ = static_cast<double>(task.root.modulus);
    answers_ = std::pow(choices_, static_cast<double>(entries));
    return;
  }
  std::set<double> used = {0};
  const auto count = [&](double part) {
    const double size = std::abs(part);
    const bool is_digit = size < 10 && size == std::round(size);
    const bool is_new = std::isfinite(size) && used.insert(size).second;
    answers_ *= !is_new ? choices_of_repeat : is_digit ? choices_of_digit : choices_of_other;
  };
  for (std::size_t k = 0; k < entries; ++k) {
    const Complex z = answer[k].to_complex();
    count(z.real());
    if (z.imag() != 0) count(z.imag());
  }
}

bool Luck::leaves_room_for(std::size_t tries) const {
  return answers_ >= odds_against_luck * static_cast<double>(tries);
}

bool Luck::leaves_room_for_slips(std::size_t tries) const {
  return answers_ >= odds_against_luck * choices_ * static_cast<double>(tries);
}

}  // namespace fftrace
