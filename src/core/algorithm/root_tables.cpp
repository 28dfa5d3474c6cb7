#include "core/algorithm/root_tables.hpp"

#include <numeric>

#include "core/algorithm/transform.hpp"

namespace fftrace {
namespace {

/// The entries of M(ω^direction).
Values matrix_of(int direction, const Task& task, Recorder& recorder) {
  Values entries;
  for (std::size_t j = 0; j < task.size; ++j) {
    Step row{.kind = StepKind::row, .size = task.size, .k = j};
    for (std::size_t k = 0; k < task.size; ++k) {
      row.powers.push_back(j * k % task.size);
      row.outputs.push_back(task.root_power(direction * static_cast<std::int64_t>(j * k)));
    }
    entries.append(row.outputs);
    recorder.add(std::move(row));
  }
  return entries;
}

}  // namespace

Values list_roots(const Task& task, Recorder& recorder) {
  Values roots;
  for (std::size_t k = 0; k < task.size; ++k) {
    const Value root = task.root_power(static_cast<std::int64_t>(k));
    roots.push_back(root);
    if (!recorder.keeps_steps()) continue;
    recorder.add({.kind = StepKind::root,
                  .size = task.size,
                  .k = k,
                  .order = task.size / std::gcd(k, task.size),
                  .outputs = {root, task.root_power(2 * static_cast<std::int64_t>(k))}});
  }
  return roots;
}

Values transform_matrix(const Task& task, Recorder& recorder) {
  recorder.enter(Part::a);
  Values forward = matrix_of(1, task, recorder);
  recorder.enter(Part::b);
  Values backward = matrix_of(-1, task, recorder);

  // A row times M(ω⁻¹) is that row evaluated at the powers of ω⁻¹.
  recorder.enter(Part::product);
  Task unscaled = task;
  unscaled.norm = Norm::forward;
  for (std::size_t j = 0; j < task.size && recorder.keeps_steps(); ++j) {
    Recorder silent(false);
    const Values row = forward.slice(j * task.size, task.size);
    recorder.add({.kind = StepKind::row,
                  .size = task.size,
                  .k = j,
                  .outputs = transform(row, Direction::inverse, unscaled, silent)});
  }

  recorder.enter(Part::none);
  Values& entries = task.inverse ? backward : forward;
  scale(entries, scale_factor(task, task.inverse ? Direction::inverse : Direction::forward),
        recorder);
  return entries;
}

}  // namespace fftrace
