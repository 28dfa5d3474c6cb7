#pragma once

#include "check/answer/mistakes.hpp"

namespace fftrace {

/// A mistake that a grader sees often enough to choose it by name.
struct UsualMistake {
  std::string_view name;  ///< As hand-marks.csv has it, so it must never change.
  std::string_view words;
  std::vector<Mistake> habits;
  bool leaves_out_scaling = false;
};

const std::vector<UsualMistake>& usual_mistakes();

/// The value of every cell, with these mistakes made and these values written down.
std::vector<Value> replayed(const Trace& trace, const Flow& flow,
                            const std::vector<const UsualMistake*>& mistakes, Overrides overrides);

}  // namespace fftrace
