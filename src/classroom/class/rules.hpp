#pragma once

#include "classroom/platform/roster.hpp"
#include "mark/exercise/homework.hpp"

namespace fftrace {

struct MarkingRules {
  Homework homework;
  std::optional<std::string> seed = {};  ///< One variant for everybody.
  std::optional<Roster> roster = {};     ///< Gives each student their own, if there is a recipe.
  std::optional<double> tolerance = {};
  /// For an autograder, which knows whose work it has, but not which of these picked their sheet.
  std::vector<std::string> own_seeds = {};
  bool runs_code = false;    ///< Or else a program that is handed in goes to a person.
  bool is_unseeded = false;  ///< Everybody has the sheet that has no seed, despite a recipe.

  [[nodiscard]] bool has_one_variant() const { return seed || is_unseeded; }
  [[nodiscard]] const Roster* roster_or_null() const { return roster ? &*roster : nullptr; }
  /// Whether each student's numbers are known, so that a class on others must have the wrong files.
  [[nodiscard]] bool knows_variants() const { return roster && (seed || homework.has_recipe()); }
};

/// From the options seed, tolerance, credit, run-code, and roster or else gradebook.
MarkingRules marking_rules(Homework homework, const Options& options);

}  // namespace fftrace
