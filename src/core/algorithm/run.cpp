#include "core/algorithm/run.hpp"

#include "core/algorithm/applications.hpp"
#include "core/algorithm/convolution.hpp"
#include "core/algorithm/ordinary_points.hpp"
#include "core/algorithm/root_tables.hpp"
#include "core/algorithm/signals.hpp"
#include "core/algorithm/transform.hpp"

namespace fftrace {
namespace {

Values compute(const Task& task, Recorder& recorder) {
  const std::vector<Values>& in = task.inputs;
  switch (task.operation) {
    case Operation::fft: return transform(in[0], Direction::forward, task, recorder);
    case Operation::ifft: return transform(in[0], Direction::inverse, task, recorder);
    case Operation::multiply:
      if (task.integers) return multiply_integers(task, recorder);
      if (!task.points.empty()) return multiply_at(in[0], in[1], task.points, recorder);
      return convolve(in[0], in[1], task, recorder);
    case Operation::convolve: return convolve(in[0], in[1], task, recorder);
    case Operation::evaluate: return evaluate(in[0], task.points, recorder);
    case Operation::interpolate: return interpolate(in[0], task.points, recorder);
    case Operation::correlate: return correlate(task, recorder);
    case Operation::match: return count_agreements(task, recorder);
    case Operation::smooth: return smooth(task, recorder);
    case Operation::spectrum: return magnitude_spectrum(task, recorder);
    case Operation::filter: return filter(task, recorder);
    case Operation::roots: return list_roots(task, recorder);
    case Operation::matrix: return transform_matrix(task, recorder);
  }
  return {};
}

}  // namespace

Trace run(Task task, Steps steps) {
  Recorder recorder(steps == Steps::recorded);
  Trace trace;
  trace.result = compute(task, recorder);
  if (task.operation == Operation::correlate || task.operation == Operation::match)
    trace.best = best_offsets(trace.result);
  if (task.operation == Operation::spectrum) trace.peaks = find_peaks(trace.result, task);
  trace.task = std::move(task);
  trace.has_steps = recorder.keeps_steps();
  trace.steps = std::move(recorder.steps());
  trace.counts = recorder.counts();
  return trace;
}

}  // namespace fftrace
