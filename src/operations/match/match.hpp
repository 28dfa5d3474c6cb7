#pragma once

#include "operations/interface/operation.hpp"

namespace fftrace {

Operation match_operation();

}  // namespace fftrace
