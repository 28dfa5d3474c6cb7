#pragma once

#include "core/algorithm/recorder.hpp"

// Two ways to keep a long product of integers exact.
namespace fftrace {

/// Whether the rounding error of the product in doubles, at length n, is provably below 1/4.
bool rounding_is_safe(const Values& a, const Values& b, Algorithm algorithm, std::size_t n);

/// The exact integers nearest to decimals.
Values nearest_integers(const Values& decimals);

/// How many primes `convolve_by_residues` needs.
std::size_t primes_needed(const Values& a, const Values& b);

/// The cyclic convolution of the method's `residue_size`, from transforms modulo as many
/// 62-bit primes as its coefficients need, joined by the Chinese remainder theorem.
Values convolve_by_residues(const Values& a, const Values& b, const Job& job);

}  // namespace fftrace
