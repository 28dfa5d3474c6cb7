#pragma once

#include <optional>
#include <string>

#include "mark/exercise/exercise.hpp"

namespace fftrace {

/// None if it is blank, which asks for the sheet that has no seed.
std::optional<std::string> seed_of(const Options& options);

/// Whether a seed gives it other numbers. Letters and formulas stay as they are.
bool can_vary(const Exercise& exercise);

/// With a recipe in place of each operand, for numbers of the kind and shape that it has. It must
/// be one that can vary.
Exercise with_recipes(Exercise exercise);

/// The exercise's request with its recipes drawn. With a seed, an exercise with fixed numbers gets
/// other numbers of the same lengths.
///
/// A seed must give the same exercise on every platform and in every release, so nothing that
/// variant.cpp decides may ever change. tests/frozen holds it to that.
Request variant_of(const Exercise& exercise, const std::optional<std::string>& seed);

}  // namespace fftrace
