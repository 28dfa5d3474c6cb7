#pragma once

#include "core/algorithm/recorder.hpp"
#include "core/trace/task.hpp"

namespace fftrace {

/// a[k]·b[k], as one step.
Values multiply_pointwise(step::Pointwise pointwise, Values a, const Values& b, Recorder& recorder);

/// Keeps `count` entries from `trim.first` on, as a step unless that is all of them.
void keep(const step::Trim& trim, Values& values, std::size_t count, Recorder& recorder);

/// The convolution that the task asks for: evaluate both, multiply point by point, interpolate.
Values convolve(const Values& a, const Values& b, const Task& task, Recorder& recorder);

}  // namespace fftrace
