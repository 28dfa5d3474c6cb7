#include "core/number/primes.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace fftrace {
namespace {

// As Miller-Rabin witnesses, these decide primality for every 64-bit number.
constexpr std::array<std::uint64_t, 12> small_primes = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

bool proves_composite(std::uint64_t witness, std::uint64_t n) {
  std::uint64_t odd = n - 1;
  while (odd % 2 == 0) odd /= 2;
  std::uint64_t x = power_mod(witness, odd, n);
  if (x == 1) return false;
  for (std::uint64_t exponent = odd; exponent < n - 1; exponent *= 2) {
    if (x == n - 1) return false;
    x = multiply_mod(x, x, n);
  }
  return true;
}

/// A proper divisor of a composite number, by Pollard's rho method.
std::uint64_t some_divisor(std::uint64_t n) {
  for (const std::uint64_t prime : small_primes) {
    if (n % prime == 0) return prime;
  }
  for (std::uint64_t shift = 1;; ++shift) {
    const auto next = [&](std::uint64_t x) { return (multiply_mod(x, x, n) + shift) % n; };
    std::uint64_t divisor = 1;
    for (std::uint64_t slow = 2, fast = 2; divisor == 1;) {
      slow = next(slow);
      fast = next(next(fast));
      divisor = std::gcd(std::max(slow, fast) - std::min(slow, fast), n);
    }
    if (divisor != n) return divisor;
  }
}

}  // namespace

std::uint64_t power_mod(std::uint64_t base, std::uint64_t exponent, std::uint64_t m) {
  std::uint64_t power = 1 % m;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) power = multiply_mod(power, base, m);
    base = multiply_mod(base, base, m);
  }
  return power;
}

bool is_prime(std::uint64_t n) {
  if (n < 2) return false;
  for (const std::uint64_t prime : small_primes) {
    if (n % prime == 0) return n == prime;
  }
  return std::none_of(small_primes.begin(), small_primes.end(),
                      [n](std::uint64_t witness) { return proves_composite(witness, n); });
}

std::vector<std::uint64_t> prime_factors(std::uint64_t n) {
  std::vector<std::uint64_t> factors;
  for (; n > 1 && n % 2 == 0; n /= 2) factors.push_back(2);
  while (n > 1) {
    std::uint64_t factor = n;
    while (!is_prime(factor)) factor = some_divisor(factor);
    factors.push_back(factor);
    n /= factor;
  }
  std::sort(factors.begin(), factors.end());
  return factors;
}

std::vector<std::uint64_t> distinct_prime_factors(std::uint64_t n) {
  std::vector<std::uint64_t> factors = prime_factors(n);
  factors.erase(std::unique(factors.begin(), factors.end()), factors.end());
  return factors;
}

}  // namespace fftrace
