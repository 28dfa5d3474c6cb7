#include "core/algorithm/root_tables.hpp"

#include <numeric>

#include "core/algorithm/transform.hpp"

namespace fftrace {
namespace {

/// The entries of M(ω^direction).
Values matrix_of(int direction, const Task& task, Recorder& recorder) {
  Values entries;
  for (std::size_t j = 0; j < task.size; ++j) {
    step::Row row{j};
    for (std::size_t k = 0; k < task.size; ++k) {
      row.powers.push_back(j * k % task.size);
      row.entries.push_back(task.root_power(direction * static_cast<std::int64_t>(j * k)));
    }
    entries.append(row.entries);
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
    recorder.add(step::Root{.size = task.size,
                            .k = k,
                            .order = task.size / std::gcd(k, task.size),
                            .value = root,
                            .square = task.root_power(2 * static_cast<std::int64_t>(k))});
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
    recorder.add(
        step::Row{.k = j, .entries = transform(row, Direction::inverse, unscaled, silent)});
  }

  recorder.enter(Part::none);
  Values& entries = task.inverse ? backward : forward;
  scale(step::Scale{scale_factor(task, task.inverse ? Direction::inverse : Direction::forward)},
        entries, recorder);
  return entries;
}

}  // namespace fftrace
