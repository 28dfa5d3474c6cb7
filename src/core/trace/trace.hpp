#pragma once

#include <any>
#include <cstdint>
#include <vector>

#include "core/trace/method.hpp"
#include "core/trace/step.hpp"

namespace fftrace {

/// Operations on the task's numbers. A subtraction counts as an addition.
struct Counts {
  std::uint64_t multiplications = 0;
  std::uint64_t additions = 0;
  std::uint64_t scalings = 0;  ///< Multiplications by 1/n and the like, kept apart.

  Counts& operator+=(const Counts& more) {
    multiplications += more.multiplications;
    additions += more.additions;
    scalings += more.scalings;
    return *this;
  }
  friend bool operator==(const Counts&, const Counts&) = default;
};

enum class Steps { recorded, left_out };

/// The record of one run. Every view, figure, worksheet and mark is read from it.
struct Trace {
  Task task;
  Method method;
  bool has_steps = true;  ///< False when only the result was asked for.
  std::vector<Step> steps;
  Values result;
  Counts counts;
  std::any findings;  ///< What the operation found beyond the result, in a type of its own.

  /// The step at `index`, which is known to begin a call.
  [[nodiscard]] const step::Call& call_at(std::size_t index) const {
    return steps.at(index).get<step::Call>();
  }
};

}  // namespace fftrace
