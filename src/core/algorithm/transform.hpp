#pragma once

#include "core/algorithm/recorder.hpp"
#include "core/trace/task.hpp"

namespace fftrace {

enum class Direction { forward, inverse };

/// 1, 1/√n or 1/n, as the task's norm has it.
Value scale_factor(const Task& task, Direction direction);

/// Multiplies by `factor`, as a step of its own unless that is 1.
void scale(Values& values, const Value& factor, Recorder& recorder);

/// The whole of one transform by the task's algorithm and convention: padding, FFT and scaling.
Values transform(const Values& input, Direction direction, const Task& task, Recorder& recorder);

}  // namespace fftrace
