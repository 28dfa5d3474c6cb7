#pragma once

#include "operations/interface/operation.hpp"

namespace fftrace {

Operation smooth_operation();

}  // namespace fftrace
