#pragma once

#include "operations/interface/operation.hpp"

namespace fftrace {

Operation correlate_operation();

}  // namespace fftrace
