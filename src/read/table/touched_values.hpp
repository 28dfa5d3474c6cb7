#pragma once

#include "read/text/tokens.hpp"

namespace fftrace {

/// Whether something is done to one value on a line of a printout, as in −(2 + 2i), |−2|, Re(1 + i)
/// or 5%.
bool has_touched_value(Tokens line);

}  // namespace fftrace
