#include "core/number/exact.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/number/primes.hpp"

namespace fftrace {
namespace {

std::size_t common_order(std::size_t a, std::size_t b) {
  // Tasks are planned within the limit; the factor leaves room for i, √2 and √3 beside them.
  const std::uint64_t order = std::lcm<std::uint64_t>(a, b);
  if (order > 24 * limits::exact_root_order) {
    refuse("these values need roots of unity of order {}, past the limit of {} for exact numbers",
           order, limits::exact_root_order);
  }
  return static_cast<std::size_t>(order);
}

/// √p by Gauss's sum: Σ ω^(k²) over the p-th roots is √p or i√p.
Exact root_of_prime(std::size_t p) {
  if (p == 2) return {8, {{1, 1}, {7, 1}}};
  std::vector<Exact::Term> terms;
  for (std::size_t k = 0; k < p; ++k) terms.push_back({k * k % p, 1});
  const Exact sum(p, std::move(terms));
  return p % 4 == 1 ? sum : Turn{3, 4} * sum;
}

/// Printing a long exact vector asks for the same few roots again and again.
Complex remembered_root(std::size_t power, std::size_t order) {
  constexpr std::size_t table_order = limits::exact_size;
  if (order <= 24 || table_order % order != 0) return Turn{power, order}.to_complex();
  static const std::vector<Complex> table = [] {
    std::vector<Complex> roots(table_order);
    for (std::size_t k = 0; k < table_order; ++k) roots[k] = Turn{k, table_order}.to_complex();
    return roots;
  }();
  return table[power * (table_order / order)];
}

}  // namespace

Exact::Exact(const Rational& value) {
  if (!value.is_zero()) terms_.push_back({0, value});
}

Exact::Exact(std::size_t order, std::vector<Term> terms) : order_(order), terms_(std::move(terms)) {
  for (Term& term : terms_) term.power %= order_;
  for (const std::uint64_t prime : distinct_prime_factors(order_)) {
    drop_last_corners(static_cast<std::size_t>(prime));
    collect_like_terms();
  }
  if (order_ == 1) collect_like_terms();
  lower_order();
}

void Exact::drop_last_corners(std::size_t prime) {
  // power/order = part/q + a fraction whose denominator the prime does not divide.
  std::size_t q = prime;
  while (order_ / q % prime == 0) q *= prime;
  const std::size_t last_corner = q - q / prime;
  const auto to_part = static_cast<std::size_t>(power_mod(order_ / q, last_corner - 1, q));
  const std::size_t side = order_ / prime;

  for (std::size_t index = terms_.size(); index-- > 0;) {
    const std::size_t power = terms_[index].power;
    if (std::uint64_t{power} * to_part % q < last_corner) continue;
    const Rational negated = -terms_[index].coefficient;
    terms_[index] = {(power + side) % order_, negated};
    for (std::size_t corner = 2; corner < prime; ++corner) {
      terms_.push_back({(power + corner * side) % order_, negated});
    }
  }
}

void Exact::collect_like_terms() {
  const auto by_power = [](const Term& a, const Term& b) { return a.power < b.power; };
  // A rotation leaves two sorted runs, which need only change places.
  std::rotate(terms_.begin(), std::is_sorted_until(terms_.begin(), terms_.end(), by_power),
              terms_.end());
  if (!std::is_sorted(terms_.begin(), terms_.end(), by_power)) {
    std::sort(terms_.begin(), terms_.end(), by_power);
  }
  for (std::size_t index = 1; index < terms_.size(); ++index) {
    if (terms_[index].power != terms_[index - 1].power) continue;
    terms_[index].coefficient += terms_[index - 1].coefficient;
    terms_[index - 1].coefficient = 0;
  }
  std::erase_if(terms_, [](const Term& term) { return term.coefficient.is_zero(); });
}

void Exact::lower_order() {
  std::size_t common = order_;
  for (const Term& term : terms_) {
    common = std::gcd(common, term.power);
    if (common == 1) return;
  }
  order_ /= common;
  for (Term& term : terms_) term.power /= common;
}

Exact Exact::square_root(std::size_t n) {
  Exact root = Rational(n == 0 ? 0 : 1);
  for (const std::uint64_t p : distinct_prime_factors(n)) {
    for (; n % (p * p) == 0; n /= static_cast<std::size_t>(p * p)) {
      root = root * Rational(static_cast<std::int64_t>(p));
    }
    if (n % p == 0) root = root * root_of_prime(static_cast<std::size_t>(p));
  }
  return root;
}

std::optional<Rational> Exact::to_rational() const {
  if (order_ != 1) return std::nullopt;
  return is_zero() ? Rational() : terms_[0].coefficient;
}

std::optional<Turn> Exact::to_turn() const {
  // The angle in doubles proposes the only candidate; exact comparison decides.
  const Complex value = to_complex();
  constexpr double off_the_circle = 1e-9;  // far more than rounding can move a root
  if (!(std::abs(std::abs(value) - 1) < off_the_circle)) return std::nullopt;
  const std::size_t n = std::lcm<std::size_t>(order_, 2);
  const double turns = std::arg(value) / (2 * std::numbers::pi);
  const Turn candidate = Turn::of(std::llround(turns * static_cast<double>(n)), n);
  if (Exact(candidate) != *this) return std::nullopt;
  return candidate.reduced();
}

Complex Exact::to_complex() const {
  if (order_ == 1) return is_zero() ? 0 : terms_[0].coefficient.to_double();
  Complex value;
  double bulk = 0;
  for (const Term& term : terms_) {
    const double coefficient = term.coefficient.to_double();
    value += coefficient * remembered_root(term.power, order_);
    bulk += std::abs(coefficient);
  }
  // A part that is exactly zero must not come out as rounding noise.
  constexpr double noise_share = 1e-12;  // generous, for it only picks whom to test exactly
  const auto faint = [bulk](double part) {
    return part != 0 && std::abs(part) < noise_share * bulk;
  };
  if (faint(value.imag()) && conjugate() == *this) value.imag(0);
  if (faint(value.real()) && conjugate() == -*this) value.real(0);
  return value;
}

std::size_t Exact::bits() const {
  std::size_t longest = 0;
  for (const Term& term : terms_) longest = std::max(longest, term.coefficient.bits());
  return longest;
}

Exact Exact::with_powers_times(std::size_t factor) const {
  std::vector<Term> terms = terms_;
  for (Term& term : terms) {
    term.power = static_cast<std::size_t>(std::uint64_t{term.power} * factor % order_);
  }
  return {order_, std::move(terms)};
}

Exact Exact::real() const { return (*this + conjugate()) * Rational(1, 2); }

Exact Exact::imag() const { return (Turn{3, 4} * *this).real(); }

Exact Exact::inverse() const {
  if (order_ == 1) return Rational(1) / *to_rational();
  // As with 1/(a + b√2): multiplying by the conjugates leaves a number of lower order below.
  const auto stride = static_cast<std::size_t>(order_ / prime_factors(order_).front());
  Exact conjugates = Rational(1);
  for (std::size_t k = 1 + stride; k < order_; k += stride) {
    if (std::gcd(k, order_) == 1) conjugates = conjugates * with_powers_times(k);
  }
  return conjugates * (*this * conjugates).inverse();
}

Exact Exact::operator-() const {
  Exact negated = *this;
  for (Term& term : negated.terms_) term.coefficient = -term.coefficient;
  return negated;
}

Exact Exact::sum(const Exact& a, const Exact& b, bool subtract) {
  Exact total;
  total.order_ = common_order(a.order_, b.order_);
  const std::size_t a_step = total.order_ / a.order_;
  const std::size_t b_step = total.order_ / b.order_;
  total.terms_.reserve(std::min(total.order_ % 2 == 0 ? total.order_ / 2 : total.order_,
                                a.terms_.size() + b.terms_.size()));

  auto next = a.terms_.begin();
  for (const Term& term : b.terms_) {
    const std::size_t power = term.power * b_step;
    for (; next != a.terms_.end() && next->power * a_step < power; ++next) {
      total.terms_.push_back({next->power * a_step, next->coefficient});
    }
    Rational coefficient = subtract ? -term.coefficient : term.coefficient;
    if (next != a.terms_.end() && next->power * a_step == power) {
      coefficient += next->coefficient;
      ++next;
    }
    if (!coefficient.is_zero()) total.terms_.push_back({power, std::move(coefficient)});
  }
  for (; next != a.terms_.end(); ++next) {
    total.terms_.push_back({next->power * a_step, next->coefficient});
  }
  total.lower_order();
  return total;
}

Exact operator*(const Exact& a, const Exact& b) {
  const std::size_t order = common_order(a.order_, b.order_);
  const std::size_t a_step = order / a.order_;
  const std::size_t b_step = order / b.order_;
  const bool dense = a.terms_.size() * b.terms_.size() > order;  // then keep one term per power

  std::vector<Exact::Term> terms;
  if (dense) {
    for (std::size_t power = 0; power < order; ++power) terms.push_back({power, 0});
  }
  for (const Exact::Term& left : a.terms_) {
    for (const Exact::Term& right : b.terms_) {
      std::size_t power = left.power * a_step + right.power * b_step;
      if (power >= order) power -= order;
      if (dense) {
        terms[power].coefficient += left.coefficient * right.coefficient;
      } else {
        terms.push_back({power, left.coefficient * right.coefficient});
      }
    }
  }
  return {order, std::move(terms)};
}

Exact operator*(Turn twiddle, const Exact& value) {
  if (twiddle.power == 0) return value;
  const std::size_t order = common_order(twiddle.order, value.order_);
  const std::size_t step = order / value.order_;
  const std::size_t shift = twiddle.power * (order / twiddle.order);
  std::vector<Exact::Term> terms = value.terms_;
  for (Exact::Term& term : terms) term.power = term.power * step + shift;
  return {order, std::move(terms)};
}

}  // namespace fftrace
