#pragma once

#include <optional>
#include <string>
#include <string_view>

// A trigonometric polynomial is the list a₀, a₁, b₁, a₂, … of the coefficients of 1, cos t, sin t,
// cos 2t and so on.
namespace fftrace {

/// The place in that list of aₖ, or of bₖ.
constexpr std::size_t place_of_wave(std::size_t k, bool is_sine) {
  return is_sine || k == 0 ? 2 * k : 2 * k - 1;
}

/// "1 + 3 sin t" or "a0 = 1, b1 = 3", as the polynomial in x with that list: "1 + 3 (X^2)". Nothing
/// if the text has neither form.
std::optional<std::string> waves_as_powers(std::string_view text);

}  // namespace fftrace
