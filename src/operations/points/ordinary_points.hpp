#pragma once

#include "core/algorithm/recorder.hpp"

// Evaluation and interpolation at any points: what the FFT does faster at the roots of unity.
namespace fftrace {

/// The polynomial's values at `points`, by Horner's rule.
Values evaluate(const Values& coefficients, const Values& points, Recorder& recorder);

/// The coefficients of the polynomial with these values at distinct `points`. Decimals too are
/// solved for exactly, because the Vandermonde system magnifies every rounding.
Values interpolate(const Values& values, const Values& points, Recorder& recorder);

Values multiply_at(const Values& a, const Values& b, const Values& points, Recorder& recorder);

}  // namespace fftrace
