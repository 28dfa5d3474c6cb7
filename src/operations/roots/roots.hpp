#pragma once

#include "operations/interface/operation.hpp"

namespace fftrace {

Operation roots_operation();
Operation matrix_operation();

}  // namespace fftrace
