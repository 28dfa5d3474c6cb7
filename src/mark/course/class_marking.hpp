#pragma once

#include <functional>

#include "mark/course/roster.hpp"
#include "mark/exercise/exercise.hpp"
#include "mark/report/submission.hpp"

namespace fftrace {

struct MarkingRules {
  Exercise exercise;
  std::optional<std::string> seed;  ///< One variant for everybody.
  std::optional<Roster> roster;     ///< Gives each student their own, if the exercise has a recipe.
  std::optional<double> tolerance;
};

using Progress = std::function<void(std::size_t done, std::size_t total)>;

/// Marks every hand-in. Nothing that one holds can cost another its mark.
ClassMarks mark_class(const std::vector<HandIn>& hand_ins, const MarkingRules& rules,
                      const Progress& progress = {});

}  // namespace fftrace
