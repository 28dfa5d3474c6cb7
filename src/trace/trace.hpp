#pragma once

#include <cstdint>
#include <vector>

#include "trace/step.hpp"
#include "trace/task.hpp"

namespace fftrace {

/// Operations on the task's numbers. A subtraction counts as an addition.
struct Counts {
  std::uint64_t multiplications = 0;
  std::uint64_t additions = 0;
  std::uint64_t scalings = 0;  ///< Multiplications by 1/n and the like, kept apart.

  friend bool operator==(const Counts&, const Counts&) = default;
};

/// The record of one run. Every view, figure, worksheet and mark is read from it.
struct Trace {
  Task task;
  bool has_steps = true;  ///< False when only the result was asked for.
  std::vector<Step> steps;
  Values result;
  Counts counts;
};

}  // namespace fftrace
