#pragma once

#include <span>
#include <vector>

#include "core/algorithm/direct_sum.hpp"
#include "core/algorithm/powers.hpp"

namespace fftrace {

/// The recursion of recursive_fft.hpp for a length n = p·m, where p is the smallest prime factor:
/// A(x) = A₀(x^p) + x·A₁(x^p) + … + x^(p−1)·Aₚ₋₁(x^p). A prime length is summed directly.
template <class Number, class Observer>
void mixed_radix_fft(std::span<Number> a, const Powers<Number>& omega, std::span<Number> y,
                     Observer& observer) {
  const std::size_t p = omega.radix();
  const std::size_t m = a.size() / p;
  if (m == 1) return direct_sum(a, omega, y, observer);
  observer.called(a, omega);

  // Part r takes the coefficients whose index leaves the remainder r.
  for (std::size_t j = 0; j < a.size(); ++j) y[j % p * m + j / p] = a[j];
  observer.split(a, y, p);

  for (std::size_t r = 0; r < p; ++r) {
    mixed_radix_fft(y.subspan(r * m, m), omega.raised_to_radix(), a.subspan(r * m, m), observer);
  }

  if (p == 2) {
    for (std::size_t k = 0; k < m; ++k) {
      const Number t = omega[k] * a[k + m];
      y[k] = a[k] + t;
      y[k + m] = a[k] - t;
      observer.butterfly(Butterfly<Number>{k, omega[k], a[k], a[k + m], t, y[k], y[k + m]});
    }
  } else {
    std::vector<Number> parts(p);
    for (std::size_t k = 0; k < a.size(); ++k) {
      for (std::size_t r = 0; r < p; ++r) parts[r] = a[r * m + k % m];
      y[k] = weighted_sum(std::span(parts), omega, k, observer);
    }
  }
  observer.returned(y);
}

}  // namespace fftrace
