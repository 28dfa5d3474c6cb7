#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/number/exact.hpp"

// The two ways in which people write an exact number down.
namespace fftrace {

/// Both parts as a + b√2 + c√3 + d√6.
struct RadicalForm {
  static constexpr std::array<int, 4> radicands = {1, 2, 3, 6};
  std::array<Rational, 4> real;
  std::array<Rational, 4> imag;
};

/// Exists when 24th roots of unity express the number.
std::optional<RadicalForm> radical_form(const Exact& number);

/// A sum of multiples of the powers of one root, e^(2πi·direction/order).
struct PowerForm {
  struct Term {
    Rational coefficient;
    bool times_i;
    std::size_t power;
  };
  std::size_t order;
  std::vector<Term> terms;
};

/// A short such sum: ω⁴ rather than −1 − ω − ω² − ω³. `direction` is +1 or −1.
PowerForm power_form(const Exact& number, int direction);

}  // namespace fftrace
