#pragma once

#include "check/answer/check.hpp"
#include "show/figure/scene.hpp"

namespace fftrace {

/// The last network of a checked task, with each wrong entry beside the output that it should be.
/// None if the result does not stand on a network, or no entry there is wrong.
std::optional<Scene> check_figure(const Check& check);

/// Where the likeliest mistake was made. None if that is unknown, or is everywhere.
std::vector<std::size_t> steps_at_fault(const Check& check);

}  // namespace fftrace
