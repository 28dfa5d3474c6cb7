#include "core/number/turn.hpp"

#include <cmath>
#include <numbers>
#include <numeric>

namespace fftrace {

Turn Turn::of(std::int64_t power, std::size_t order) {
  const auto n = static_cast<std::int64_t>(order);
  return {static_cast<std::size_t>((power % n + n) % n), order};
}

Turn Turn::reduced() const {
  const std::size_t common = std::gcd(power, order);
  return {power / common, order / common};
}

Complex Turn::to_complex() const {
  // Reflect into the first eighth of the circle, counting in units of 1/(8·order) of a turn.
  const std::uint64_t eighth = order;
  std::uint64_t angle = std::uint64_t{8} * (power % order);
  const bool below = angle > 4 * eighth;
  if (below) angle = 8 * eighth - angle;
  const bool left = angle > 2 * eighth;
  if (left) angle = 4 * eighth - angle;
  const bool steep = angle > eighth;
  if (steep) angle = 2 * eighth - angle;

  const double radians =
      std::numbers::pi / 4 * (static_cast<double>(angle) / static_cast<double>(eighth));
  double x = angle == 0 ? 1 : std::numbers::sqrt2 / 2;
  double y = angle == 0 ? 0 : x;
  if (angle != 0 && angle != eighth) {
    x = std::cos(radians);
    y = std::sin(radians);
  }
  if (3 * angle == 2 * eighth) y = 0.5;
  if (steep) std::swap(x, y);
  return {left ? -x : x, below ? -y : y};
}

}  // namespace fftrace
