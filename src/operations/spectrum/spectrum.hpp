#pragma once

#include "operations/interface/operation.hpp"

namespace fftrace {

Operation spectrum_operation();

}  // namespace fftrace
