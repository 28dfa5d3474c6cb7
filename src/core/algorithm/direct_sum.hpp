#pragma once

#include <span>

#include "core/algorithm/powers.hpp"

namespace fftrace {

/// terms[0] + ω^k·terms[1] + ω^(2k)·terms[2] + …
template <class Number, class Observer>
Number weighted_sum(std::span<Number> terms, const Powers<Number>& omega, std::size_t k,
                    Observer& observer) {
  Number sum = terms[0];
  std::size_t power = 0;
  for (const Number& term : terms.subspan(1)) {
    power += k;
    if (power >= omega.order()) power -= omega.order();
    sum = sum + omega.power(power) * term;
  }
  observer.summed(terms, omega, k, sum);
  return sum;
}

/// The transform by its definition, y[k] = Σ a[j]·ω^(jk), in n(n−1) multiplications.
template <class Number, class Observer>
void direct_sum(std::span<Number> a, const Powers<Number>& omega, std::span<Number> y,
                Observer& observer) {
  observer.called(a, omega);
  for (std::size_t k = 0; k < a.size(); ++k) y[k] = weighted_sum(a, omega, k, observer);
  observer.returned(y);
}

}  // namespace fftrace
