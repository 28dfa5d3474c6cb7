#pragma once

#include "check/answer/diagnosis.hpp"
#include "check/program/verdict/trials.hpp"

namespace fftrace::program {

/// A mistake that programs are known to make.
struct Known {
  MistakeId id;
  std::string effect;  ///< What it computes, as a pattern for `say`.
  std::string advice;
  /// Whether a program with that mistake would have given what this trial did.
  std::function<bool(const Trial&)> fits;
};

/// Those within the recursion, which are among the ones known in transforms.
std::vector<Known> known_in_steps(const Brief& brief);
std::vector<Known> known_in_transforms(const Brief& brief);
std::vector<Known> known_in_products(const Brief& brief);

/// The first that fits every seeded input of every size. The smallest size alone fits too many.
std::optional<Known> known_mistake(const Brief& brief, const Trials& trials, std::size_t smallest);

}  // namespace fftrace::program
