#include <numeric>

#include "core/number/plain_text.hpp"
#include "core/number/spelling.hpp"
#include "read/maths/vector_text.hpp"
#include "support/support.hpp"

namespace {

Exact random_exact(Dice& dice, std::size_t order) {
  std::vector<Exact::Term> terms;
  for (int count = dice.between(1, 5); count > 0; --count)
    terms.push_back({dice.below(order), Rational(dice.between(-9, 9), dice.between(1, 4))});
  return {order, terms};
}

std::string spelt(const std::string& text, const Spelling& spelling = {}) {
  return plain_text(spell(read_number(text).values[0], spelling));
}

}  // namespace

TEST_CASE("fractions cross the machine word without a seam", "[core]") {
  const Rational largest = INT64_MAX;
  CHECK((largest + 1).to_string() == "9223372036854775808");
  CHECK((-largest - 1).to_string() == "-9223372036854775808");
  CHECK(largest + 1 - 1 == largest);
  CHECK((largest * largest).to_string() == "85070591730234615847396907784232501249");
  CHECK(largest * largest / largest == largest);
  CHECK(Rational(1, 6) + Rational(1, 3) == Rational(-1, -2));
  CHECK(Rational::from_decimal("-012.50e-1") == Rational(-5, 4));
  CHECK(Rational::from_double(0.1) == Rational(1, 10));
  CHECK((-largest - 2).numerator_mod(10) == 1);
  CHECK_REFUSED(Rational(1) / 0, "division by zero");
}

TEST_CASE("primes and generators are those of the tables", "[core]") {
  CHECK(is_prime(9223372036854775783U));
  CHECK_FALSE(is_prime(3215031751U));  // passes the bases 2, 3, 5 and 7
  CHECK(prime_factors(4611686014132420609U) == std::vector<std::uint64_t>{2147483647, 2147483647});
  CHECK(prime_factors(360) == std::vector<std::uint64_t>{2, 2, 2, 3, 3, 5});
  CHECK(smallest_generator(7).residue == 3);
  CHECK(smallest_generator(191).residue == 19);
  CHECK(smallest_generator(998244353).residue == 3);
  CHECK(Modular{2, 17}.order() == 8);
}

TEST_CASE("an exact number has one form, however it was reached", "[core]") {
  for (std::size_t n = 2; n <= 64; ++n) {
    CAPTURE(n);
    Exact sum;
    for (std::size_t k = 0; k < n; ++k) sum = sum + Exact(Turn{k, n});
    CHECK(sum.is_zero());
    CHECK(Exact(Turn{3, 3 * n}) == Exact(Turn{1, n}));
    CHECK(Exact::square_root(n) * Exact::square_root(n) == Exact(whole(n)));
    CHECK(std::abs(Exact::square_root(n).to_complex() - std::sqrt(static_cast<double>(n))) < 1e-12);
  }
}

TEST_CASE("exact arithmetic obeys the field laws and agrees with doubles", "[core]") {
  Dice dice(1);
  for (const std::size_t order : {4U, 5U, 8U, 9U, 12U, 15U, 16U, 20U, 24U, 42U}) {
    for (int round = 0; round < 8; ++round) {
      const Exact a = random_exact(dice, order);
      const Exact b = random_exact(dice, order);
      const Exact c = random_exact(dice, 6);
      CAPTURE(order, round);
      CHECK(a * (b + c) == a * b + c * a);
      CHECK(std::abs((a * b).to_complex() - a.to_complex() * b.to_complex()) < 1e-10);
      CHECK(Turn{1, 7} * a == Exact(Turn{1, 7}) * a);
      if (!a.is_zero()) CHECK(a * a.inverse() == Exact(1));
    }
  }
}

TEST_CASE("values are spelt as people write them", "[core]") {
  CHECK(spelt("15+15i") == "15 + 15i");
  CHECK(spelt("(i-1)/2") == "−1/2 + i/2");
  CHECK(spelt("7+sqrt(32)+3i+sqrt(-2)") == "7 + 4√2 + (3 + √2)i");
  CHECK(spelt("7-3i-i*sqrt(2)") == "7 − (3 + √2)i");
  CHECK(spelt("w_3") == "−1/2 + (√3/2)i");
  CHECK(spelt("w_5^4") == "ω₅⁴");
  CHECK(spelt("1+i*w_5") == "1 + iω₅");
  CHECK(spelt("2-w_16^3") == "2 − ω₁₆³");
  CHECK(spelt("W_16^3+i-i", {"j", "W", -1}) == "W₁₆³");
  CHECK(spelt("0") == "0");
  CHECK(decimal_text(-0.0, 4) == "0");
  CHECK(decimal_text(2.50004, 4) == "2.5");
  CHECK(decimal_text(1200, 4) == "1200");
  CHECK(decimal_text(3.14159e-20, 4) == "3.142e-20");
  CHECK(decimal_text(-0.004, 2) == "-0.004");
}

TEST_CASE("printing and then parsing is the identity", "[core]") {
  Dice dice(2);
  for (const std::size_t order : {1U, 3U, 4U, 7U, 8U, 9U, 16U, 20U, 24U, 32U, 60U}) {
    for (int round = 0; round < 12; ++round) {
      const Value value = random_exact(dice, order);
      const int sign = round % 2 == 0 ? 1 : -1;
      for (const std::string& text :
           {exact_text(value), plain_text(spell(value, {.root_direction = sign})),
            plain_text(spell(value, {"j", "W", -1}), Charset::ascii)}) {
        CAPTURE(text);
        CHECK(read_vector(text, {.sign = sign}).values == Values{value});
      }
    }
  }
}
