#pragma once

#include <cstdint>
#include <vector>

namespace fftrace {

/// a·b mod m, without overflow.
inline std::uint64_t multiply_mod(std::uint64_t a, std::uint64_t b, std::uint64_t m) {
  return static_cast<std::uint64_t>(static_cast<__uint128_t>(a) * b % m);
}

std::uint64_t power_mod(std::uint64_t base, std::uint64_t exponent, std::uint64_t m);

bool is_prime(std::uint64_t n);

/// The prime factors of n with their repeats, smallest first: 12 gives 2, 2, 3.
std::vector<std::uint64_t> prime_factors(std::uint64_t n);
std::vector<std::uint64_t> distinct_prime_factors(std::uint64_t n);

}  // namespace fftrace
