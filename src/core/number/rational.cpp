#include "core/number/rational.hpp"

#include <bit>
#include <boost/multiprecision/cpp_int.hpp>
#include <limits>
#include <numeric>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace fftrace {

namespace mp = boost::multiprecision;
using BigInteger = mp::number<mp::cpp_int_backend<>, mp::et_off>;
using BigFraction = mp::number<mp::cpp_rational_backend, mp::et_off>;

struct Rational::Big {
  BigFraction value;
};

namespace {

// The most negative word is left to Big, so that negating a small value cannot overflow.
constexpr std::int64_t largest_word = std::numeric_limits<std::int64_t>::max();

bool sum_fits(std::int64_t a, std::int64_t b, std::int64_t& sum) {
  return !__builtin_add_overflow(a, b, &sum) && sum >= -largest_word;
}

bool product_fits(std::int64_t a, std::int64_t b, std::int64_t& product) {
  return !__builtin_mul_overflow(a, b, &product) && product >= -largest_word;
}

}  // namespace

Rational::Rational(std::int64_t numerator, std::int64_t denominator) {
  if (denominator == 0) throw Error("division by zero");
  const std::int64_t common = std::gcd(numerator, denominator) * (denominator < 0 ? -1 : 1);
  numerator_ = numerator / common;
  denominator_ = denominator / common;
}

Rational::Rational(Big value) {
  const BigInteger top = mp::numerator(value.value);
  const BigInteger bottom = mp::denominator(value.value);
  if (mp::abs(top) <= largest_word && bottom <= largest_word) {
    numerator_ = top.convert_to<std::int64_t>();
    denominator_ = bottom.convert_to<std::int64_t>();
  } else {
    big_ = std::make_shared<const Big>(std::move(value));
  }
}

Rational::Big Rational::widened() const {
  if (big_) return *big_;
  if (denominator_ == 1) return {BigFraction(numerator_)};
  return {BigFraction(BigInteger(numerator_), BigInteger(denominator_))};
}

Rational Rational::from_decimal(std::string_view text) {
  const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
  int tens = mark < text.size() ? std::stoi(std::string(text.substr(mark + 1))) : 0;
  Rational value;
  bool in_fraction = false;
  for (const char c : text.substr(0, mark)) {
    if (c == '.') in_fraction = true;
    if (!is_digit(c)) continue;
    value = value * 10 + (c - '0');
    if (in_fraction) --tens;
  }
  if (text.starts_with('-')) value = -value;
  if (tens == 0) return value;
  const Rational scale(Big{mp::pow(BigInteger(10), static_cast<unsigned>(std::abs(tens)))});
  return tens > 0 ? value * scale : value / scale;
}

Rational Rational::from_double(double value) {
  if (std::abs(value) < 0x1p53 && value == std::trunc(value)) {
    return static_cast<std::int64_t>(value);
  }
  return from_decimal(fmt::format("{}", value));
}

Rational Rational::numerator() const {
  return big_ ? Rational(Big{mp::numerator(big_->value)}) : Rational(numerator_);
}

Rational Rational::denominator() const {
  return big_ ? Rational(Big{mp::denominator(big_->value)}) : Rational(denominator_);
}

int Rational::sign() const {
  if (big_) return big_->value.sign();
  return numerator_ == 0 ? 0 : numerator_ < 0 ? -1 : 1;
}

bool Rational::is_integer() const {
  return big_ ? mp::denominator(big_->value) == 1 : denominator_ == 1;
}

std::size_t Rational::bits() const {
  if (!big_) {
    const auto longer = static_cast<std::uint64_t>(std::max(std::abs(numerator_), denominator_));
    return static_cast<std::size_t>(64 - std::countl_zero(longer));
  }
  return 1 + std::max(mp::msb(mp::abs(mp::numerator(big_->value))),
                      mp::msb(mp::denominator(big_->value)));
}

std::uint64_t Rational::numerator_mod(std::uint64_t modulus) const {
  const auto divisor = static_cast<std::int64_t>(modulus);
  const std::int64_t rest = big_ ? (mp::numerator(big_->value) % divisor).convert_to<std::int64_t>()
                                 : numerator_ % divisor;
  return static_cast<std::uint64_t>(rest < 0 ? rest + divisor : rest);
}

std::optional<Rational> Rational::square_root() const {
  if (sign() < 0) return std::nullopt;
  const BigFraction value = widened().value;
  const BigFraction root(mp::sqrt(mp::numerator(value)), mp::sqrt(mp::denominator(value)));
  if (root * root != value) return std::nullopt;
  return Rational(Big{root});
}

std::optional<std::int64_t> Rational::to_integer() const {
  if (big_ || denominator_ != 1) return std::nullopt;
  return numerator_;
}

double Rational::to_double() const {
  if (!big_ && (denominator_ == 1 || bits() <= 53)) {
    return static_cast<double>(numerator_) / static_cast<double>(denominator_);
  }
  return widened().value.convert_to<double>();
}

std::string Rational::to_string() const {
  if (big_) return big_->value.str();
  if (denominator_ == 1) return fmt::format_int(numerator_).str();
  return fmt::format("{}/{}", numerator_, denominator_);
}

Rational operator+(const Rational& a, const Rational& b) {
  if (!a.big_ && !b.big_) {
    std::int64_t sum = 0;
    if (a.denominator_ == b.denominator_ && sum_fits(a.numerator_, b.numerator_, sum)) {
      return a.denominator_ == 1 ? Rational(sum) : Rational(sum, a.denominator_);
    }
    std::int64_t left = 0;
    std::int64_t right = 0;
    std::int64_t bottom = 0;
    if (product_fits(a.numerator_, b.denominator_, left) &&
        product_fits(b.numerator_, a.denominator_, right) && sum_fits(left, right, sum) &&
        product_fits(a.denominator_, b.denominator_, bottom)) {
      return {sum, bottom};
    }
  }
  return Rational(Rational::Big{a.widened().value + b.widened().value});
}

Rational operator*(const Rational& a, const Rational& b) {
  std::int64_t top = 0;
  std::int64_t bottom = 0;
  if (!a.big_ && !b.big_ && product_fits(a.numerator_, b.numerator_, top) &&
      product_fits(a.denominator_, b.denominator_, bottom)) {
    return bottom == 1 ? Rational(top) : Rational(top, bottom);
  }
  return Rational(Rational::Big{a.widened().value * b.widened().value});
}

Rational operator/(const Rational& a, const Rational& b) {
  if (!b.big_) return a * Rational(b.denominator_, b.numerator_);
  return Rational(Rational::Big{a.widened().value / b.big_->value});
}

bool operator==(const Rational& a, const Rational& b) {
  if (a.big_ || b.big_) return a.big_ && b.big_ && a.big_->value == b.big_->value;
  return a.numerator_ == b.numerator_ && a.denominator_ == b.denominator_;
}

}  // namespace fftrace
