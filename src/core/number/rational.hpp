#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace fftrace {

/// A fraction of any size, in lowest terms. It costs two machine words until it outgrows them.
class Rational {
 public:
  Rational(std::int64_t whole = 0) : numerator_(whole) {}  // NOLINT(google-explicit-constructor)
  Rational(std::int64_t numerator, std::int64_t denominator);

  /// Reads "12", "-0.5" or "1.5e-3", which the caller has checked to be of such a form.
  static Rational from_decimal(std::string_view text);
  /// The shortest decimal that rounds to `value`: 0.1 gives 1/10.
  static Rational from_double(double value);

  [[nodiscard]] Rational numerator() const;
  [[nodiscard]] Rational denominator() const;
  [[nodiscard]] int sign() const;
  [[nodiscard]] bool is_zero() const { return !big_ && numerator_ == 0; }
  [[nodiscard]] bool is_integer() const;
  [[nodiscard]] Rational abs() const { return sign() < 0 ? -*this : *this; }
  /// Binary digits of the longer of numerator and denominator.
  [[nodiscard]] std::size_t bits() const;
  /// The numerator's remainder, in [0, modulus).
  [[nodiscard]] std::uint64_t numerator_mod(std::uint64_t modulus) const;
  /// The fraction whose square this is, if there is one.
  [[nodiscard]] std::optional<Rational> square_root() const;

  [[nodiscard]] std::optional<std::int64_t> to_integer() const;
  [[nodiscard]] double to_double() const;
  [[nodiscard]] std::string to_string() const;

  Rational operator-() const {
    if (big_) return *this * -1;
    Rational negated = -numerator_;
    negated.denominator_ = denominator_;
    return negated;
  }
  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend bool operator==(const Rational& a, const Rational& b);
  friend bool operator<(const Rational& a, const Rational& b) { return (a - b).sign() < 0; }
  Rational& operator+=(const Rational& other) { return *this = *this + other; }

 private:
  struct Big;  // Boost's rational, kept out of this header for the sake of compile time
  explicit Rational(Big value);
  [[nodiscard]] Big widened() const;

  std::int64_t numerator_ = 0;
  std::int64_t denominator_ = 1;
  std::shared_ptr<const Big> big_;  // set only when the two words above cannot hold the value
};

}  // namespace fftrace
