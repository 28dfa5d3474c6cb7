#pragma once

#include "operations/interface/operation.hpp"

namespace fftrace {

/// Every operation, in the order in which help lists them.
const std::vector<Operation>& operations();

}  // namespace fftrace
