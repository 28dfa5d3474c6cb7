#pragma once

#include "mark/scoring/board.hpp"
#include "mark/scoring/working.hpp"

// Placing what stands under a field's own label. Each rule may leave the field vacant.
namespace fftrace {

/// The answers of the right length under it, with what is concluded from them or offered instead.
std::vector<Offer> under_own_label(const Board& board, const Field& field);

void take_right_under_own_label(Board& board, const Field& field);
void take_wrong_under_own_label(Board& board, const Field& field, const Working& working);

/// "result = same as stage3". Words that may mean a change of it count only if they come out right.
void take_by_reference(Board& board, const Field& field, const Working& working);

/// Under the field's very label, even a value of another length or unreadable words are the answer.
void take_whatever_it_says(Board& board, const Field& field);

/// Under a plain name for this field alone, a list of any length is the answer.
void take_under_plain_name(Board& board, const Field& field, const Working& working);

}  // namespace fftrace
