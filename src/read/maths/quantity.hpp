#pragma once

#include <map>

#include "core/number/value.hpp"

namespace fftrace {

/// What an expression stands for: a polynomial, most often just a constant, times a power of π.
/// Keeping π apart is what lets e^(−iπ/4) stay exact.
struct Quantity {
  std::map<std::size_t, Value> terms;  ///< Coefficient by degree.
  int pi_power = 0;
  Complex slack;  ///< As in Operand.

  static Quantity of(const Value& value, Complex slack = {}) { return {{{0, value}}, 0, slack}; }
  static Quantity pi_times(const Rational& multiple) { return {{{0, multiple}}, 1, {}}; }

  [[nodiscard]] bool is_zero() const { return is_constant() && terms.begin()->second.is_zero(); }
  [[nodiscard]] bool is_constant() const { return terms.rbegin()->first == 0; }
  [[nodiscard]] bool is_exact() const;
  /// The same quantity with π multiplied in.
  [[nodiscard]] Quantity without_pi() const;
  /// Its value; refused for a polynomial.
  [[nodiscard]] Value constant() const;
  /// The same; refused for all but a whole number.
  [[nodiscard]] std::int64_t integer() const;
};

/// Arithmetic on quantities that stays exact where it can, and within the limits always.
class Calculator {
 public:
  explicit Calculator(std::optional<std::size_t> most_terms) : most_terms_(most_terms) {}

  Quantity add(Quantity a, const Quantity& b);
  Quantity multiply(const Quantity& a, const Quantity& b);
  Quantity divide(const Quantity& a, const Quantity& b);
  Quantity power(const Quantity& base, const Quantity& exponent);

  /// Whether it has multiplied a sum of powers by another polynomial.
  [[nodiscard]] bool has_expanded() const { return has_expanded_; }
  [[nodiscard]] std::size_t work() const { return work_; }

  static Quantity negate(Quantity a);
  static Quantity square_root(const Quantity& a);
  Quantity exponential(const Quantity& a);
  Quantity cosine(const Quantity& a);
  Quantity sine(const Quantity& a);

 private:
  Quantity whole_power(const Quantity& base, std::uint64_t exponent);
  Quantity half_sum_of_exponentials(const Quantity& angle, bool difference);
  void spend(std::size_t terms);

  std::optional<std::size_t> most_terms_;
  std::size_t work_ = 0;
  bool has_expanded_ = false;
};

}  // namespace fftrace
