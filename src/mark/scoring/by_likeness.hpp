#pragma once

#include "mark/scoring/board.hpp"
#include "mark/scoring/working.hpp"

namespace fftrace {

/// Places a wrong value that has not the field's own label, by the weight of the evidence: that it
/// follows from the working, its name, what it comes close to, and its position.
void take_by_likeness(Board& board, const Field& field, const Working& working);

}  // namespace fftrace
