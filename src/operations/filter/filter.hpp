#pragma once

#include "operations/interface/operation.hpp"

namespace fftrace {

Operation filter_operation();

}  // namespace fftrace
