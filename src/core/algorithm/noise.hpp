#pragma once

#include <span>

#include "core/trace/step.hpp"

// In doubles, what should be zero comes out as 6.1e-17. Noise is measured against the values
// around it, so a vector in which everything is small loses nothing.
namespace fftrace {

/// Below this, a part is the rounding error of numbers as large as `scale`: 16 roundings of 2⁻⁵³.
inline double noise_floor(double scale) { return 0x1p-49 * scale; }

/// Sets decimal parts below `floor` to zero. Refuses a value that has overflowed.
void remove_noise(Values& values, double floor);

/// The same, measuring each part only against the other part of its own value.
void remove_noise_from_each(Values& values);

/// The same for the steps of one transform. Small numbers that its input really held are kept.
void remove_noise(std::span<Step> steps, double floor);

}  // namespace fftrace
