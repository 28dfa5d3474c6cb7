#pragma once

#include "mark/exercise/homework.hpp"
#include "mark/platform/roster.hpp"

namespace fftrace {

struct MarkingRules {
  Homework homework;
  std::optional<std::string> seed = {};  ///< One variant for everybody.
  std::optional<Roster> roster = {};     ///< Gives each student their own, if there is a recipe.
  std::optional<double> tolerance = {};
  /// For an autograder, which knows whose work it has, but not which of these picked their sheet.
  std::vector<std::string> own_seeds = {};

  [[nodiscard]] const Roster* roster_or_null() const { return roster ? &*roster : nullptr; }
};

}  // namespace fftrace
