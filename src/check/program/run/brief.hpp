#pragma once

#include "check/program/source/ways.hpp"
#include "core/trace/task.hpp"
#include "read/maths/options.hpp"

namespace fftrace::program {

using Vector = std::vector<Value>;

/// What a program is to compute, and in which convention.
struct Brief {
  Calling calling;
  int sign = 1;
  Norm norm = Norm::backward;
  /// Mod a prime, the forward root of order `largest`; its powers serve the smaller sizes.
  Modular root = {};
  std::size_t largest = 0;  ///< The longest transform that there is a root for.
  /// What was not named is the program's to choose, so long as it keeps to it.
  bool names_sign = false;
  bool names_scale = false;
  Display display = {};
  std::size_t size = 0;         ///< If not 0, the one size that the program is written for.
  bool traces_if_right = true;  ///< Whether the steps of a right function are wanted too.

  [[nodiscard]] bool is_product() const { return calling.goal == Goal::multiply; }
  [[nodiscard]] bool is_modular() const { return calling.is_modular; }
  /// 1, 2, 4 … 64, or as far as the prime allows. That of a product is the length of each factor.
  [[nodiscard]] std::vector<std::size_t> sizes() const;

  [[nodiscard]] Value number(std::int64_t whole) const;
  [[nodiscard]] Value forward_root(std::size_t n) const;
  /// The root that the program's own sum runs on: for an inverse, ω⁻¹.
  [[nodiscard]] Value own_root(std::size_t n) const;
  /// What that sum is multiplied by: 1, 1/n or 1/√n.
  [[nodiscard]] Value scale(std::size_t n) const;
  [[nodiscard]] Brief with_other_sign() const;
  /// This one, and each that differs from it only in its root: mod a prime, any primitive one.
  [[nodiscard]] std::vector<Brief> with_each_root() const;
  /// Those that give this convention to a transform of size n.
  [[nodiscard]] Options options_at(std::size_t n) const;
};

OptionSpecs brief_options();
Brief brief_of(std::string_view operation, const Options& options);

}  // namespace fftrace::program
