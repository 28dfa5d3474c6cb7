#pragma once

#include "mark/scoring/judging.hpp"

namespace fftrace {

/// The step that makes the first wrong entry of the first wrong field, unless its cause names
/// another.
std::optional<WrongStep> first_wrong_step(const Assignment& assignment,
                                          const std::vector<Judged>& fields);

}  // namespace fftrace
