#pragma once

#include "mark/scoring/board.hpp"

namespace fftrace {

/// Accounts for the values that answer no field. Each is a further guess at one, or harmless, or
/// unplaced.
void sort_leftovers(Board& board);

}  // namespace fftrace
