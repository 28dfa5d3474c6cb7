#pragma once

#include "mark/scoring/judging.hpp"

namespace fftrace {

/// Why a person must look at a sheet. None if all that looks like an answer was understood.
/// `said_exercise` is the id on the sheet, if any.
std::vector<std::string> doubts_about(const Scheme& scheme, const Sheet& sheet,
                                      const Placement& placement, const std::vector<Judged>& fields,
                                      const std::string& said_exercise);

}  // namespace fftrace
