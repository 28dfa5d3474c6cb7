#pragma once

#include "core/algorithm/recorder.hpp"
#include "core/trace/task.hpp"

namespace fftrace {

/// 1, 1/√n or 1/n, as the task's norm has it.
Value scale_factor(const Task& task, Direction direction);

void multiply_each(Values& values, const Value& factor, Counts& counts);

/// Multiplies by the step's factor, and records it, unless that is 1.
void scale(const OneOf<step::Scale, step::Rescale> auto& scaling, Values& values,
           Recorder& recorder) {
  if (scaling.factor.is_one()) return;
  recorder.apply(scaling, values,
                 [&] { multiply_each(values, scaling.factor, recorder.counts()); });
}

/// The whole of one transform by the job's algorithm and convention: padding, FFT and scaling.
Values transform(const Values& input, Direction direction, const Job& job);

}  // namespace fftrace
