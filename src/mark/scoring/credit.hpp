#pragma once

#include "mark/scoring/misconceptions.hpp"

namespace fftrace {

/// Turns verdicts into points.
void give_points(std::vector<Judged>& fields, const std::vector<Misconception>& misconceptions,
                 Credit credit);

}  // namespace fftrace
