#pragma once

#include <cstdint>
#include <vector>

#include "core/trace/step.hpp"
#include "core/trace/task.hpp"

namespace fftrace {

/// Operations on the task's numbers. A subtraction counts as an addition.
struct Counts {
  std::uint64_t multiplications = 0;
  std::uint64_t additions = 0;
  std::uint64_t scalings = 0;  ///< Multiplications by 1/n and the like, kept apart.

  friend bool operator==(const Counts&, const Counts&) = default;
};

/// A local maximum of a spectrum. Frequencies are in Hz with a rate, else in cycles per sample.
struct Peak {
  std::size_t bin;
  double frequency;  ///< The bin's.
  double amplitude;
  double fitted_frequency;  ///< That of the tone which fits best, which may lie between bins.
};

/// The record of one run. Every view, figure, worksheet and mark is read from it.
struct Trace {
  Task task;
  bool has_steps = true;  ///< False when only the result was asked for.
  std::vector<Step> steps;
  Values result;
  Counts counts;
  std::vector<std::size_t> best;  ///< Offsets, for `correlate` and `match`.
  std::vector<Peak> peaks;        ///< For `spectrum`.

  /// The step at `index`, which is known to begin a call.
  [[nodiscard]] const step::Call& call_at(std::size_t index) const {
    return steps.at(index).get<step::Call>();
  }
};

}  // namespace fftrace
