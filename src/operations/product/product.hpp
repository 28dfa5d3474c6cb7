#pragma once

#include "operations/interface/operation.hpp"

namespace fftrace {

Operation multiply_operation();
Operation convolve_operation();

}  // namespace fftrace
