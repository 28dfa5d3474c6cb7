#pragma once

#include "operations/interface/problem.hpp"

namespace fftrace {

/// How much of a linear convolution is kept, as in NumPy.
enum class Mode { full, same, valid };
constexpr auto names_of(Mode /*tag*/) {
  using enum Mode;
  return std::to_array<Named<Mode>>({{full, "full"}, {same, "same"}, {valid, "valid"}});
}

/// With a `period` it is cyclic; 0 makes it linear.
std::shared_ptr<const Problem> convolution_problem(std::size_t period, Mode mode);
std::shared_ptr<const Problem> polynomial_product_problem();

}  // namespace fftrace
