#pragma once

#include "operations/interface/operation.hpp"

namespace fftrace {

Operation fft_operation();
Operation ifft_operation();

}  // namespace fftrace
