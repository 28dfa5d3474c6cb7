#pragma once

#include <optional>
#include <vector>

#include "core/number/rational.hpp"
#include "core/number/turn.hpp"

namespace fftrace {

/// A sum of rational multiples of roots of unity: an element of a cyclotomic field.
///
/// Every number has one form, so equality is a comparison. A root is a product of roots of
/// prime-power order; for each prime p, the p corners of a regular p-gon sum to zero, and the form
/// uses that to do without the last corner. For p = 2 that is just ω^(k+n/2) = −ω^k.
class Exact {
 public:
  /// coefficient · e^(2πi·power/order)
  struct Term {
    std::size_t power;
    Rational coefficient;
    friend bool operator==(const Term&, const Term&) = default;
  };

  Exact() = default;
  Exact(const Rational& value);  // NOLINT(google-explicit-constructor)
  explicit Exact(Turn root) : Exact(root.order, {{root.power, 1}}) {}
  /// The sum of any terms, brought into the one form.
  Exact(std::size_t order, std::vector<Term> terms);

  static Exact i() { return Exact(Turn{1, 4}); }
  /// √n, which for every n is a sum of roots of unity.
  static Exact square_root(std::size_t n);

  /// The least n such that n-th roots of unity express the number.
  [[nodiscard]] std::size_t order() const { return order_; }
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
  [[nodiscard]] bool is_zero() const { return terms_.empty(); }
  [[nodiscard]] std::optional<Rational> to_rational() const;
  [[nodiscard]] std::optional<Turn> to_turn() const;
  [[nodiscard]] Complex to_complex() const;
  /// Binary digits of the longest coefficient.
  [[nodiscard]] std::size_t bits() const;

  [[nodiscard]] Exact conjugate() const { return with_powers_times(order_ - 1); }
  [[nodiscard]] Exact real() const;
  [[nodiscard]] Exact imag() const;
  [[nodiscard]] Exact inverse() const;

  Exact operator-() const;
  friend Exact operator+(const Exact& a, const Exact& b) { return sum(a, b, false); }
  friend Exact operator-(const Exact& a, const Exact& b) { return sum(a, b, true); }
  friend Exact operator*(const Exact& a, const Exact& b);
  /// Multiplying by a twiddle only moves each coefficient round the circle.
  friend Exact operator*(Turn twiddle, const Exact& value);
  friend bool operator==(const Exact&, const Exact&) = default;

 private:
  static Exact sum(const Exact& a, const Exact& b, bool subtract);
  [[nodiscard]] Exact with_powers_times(std::size_t factor) const;
  void drop_last_corners(std::size_t prime);
  void collect_like_terms();
  void lower_order();

  std::size_t order_ = 1;
  std::vector<Term> terms_;  // by rising power, none of them zero
};

}  // namespace fftrace
