#pragma once

#include <complex>
#include <cstddef>
#include <cstdint>

namespace fftrace {

using Complex = std::complex<double>;

/// The root of unity e^(2πi·power/order), as a fraction of a turn round the unit circle.
struct Turn {
  std::size_t power = 0;
  std::size_t order = 1;

  /// `power` may be negative or pass `order`.
  static Turn of(std::int64_t power, std::size_t order);

  [[nodiscard]] Turn reduced() const;
  /// As doubles: exact on the axes, and as symmetric as the circle itself.
  [[nodiscard]] Complex to_complex() const;
};

}  // namespace fftrace
