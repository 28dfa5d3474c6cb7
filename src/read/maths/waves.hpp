#pragma once

#include <cstddef>

namespace fftrace {

/// A trigonometric polynomial is the list a₀, a₁, b₁, a₂, … of the coefficients of 1, cos t, sin t,
/// cos 2t and so on. This is the place in that list of aₖ, or of bₖ.
constexpr std::size_t place_of_wave(std::size_t k, bool is_sine) {
  return is_sine || k == 0 ? 2 * k : 2 * k - 1;
}

}  // namespace fftrace
