#pragma once

#include "mark/marker/offers.hpp"
#include "mark/marker/placing.hpp"

namespace fftrace {

/// Accounts for the values that answer no field. Each is a further guess at one, or harmless, or
/// unplaced. `placed` has the first statement of each answer.
void sort_leftovers(const Scheme& scheme, const Offers& offers,
                    const std::map<std::string, std::size_t>& placed, Placement& placement);

}  // namespace fftrace
