#pragma once

#include "mark/scoring/board.hpp"

// Placing a value by what it equals. Each rule may leave its field vacant.
namespace fftrace {

/// Where only parts of the result are asked for, such as a matrix's rows, all of it may be given.
void take_from_whole_result(Board& board);

/// A right value is the field's, under any label that does not say otherwise; or, if the
/// basis is to be its name, only under one of the field's names.
void take_by_value(Board& board, const Field& field, Answer::Basis basis);

/// Lone numbers one after another answer as many such fields in turn, if most of them are right.
void take_run_of_numbers(Board& board);

/// Whoever stops after the rows of a matrix, and calls that the result, has still done the rows.
void imply_rows(Board& board);

/// One entry of the result need not be written twice, by someone who gives the other lone numbers.
void imply_entry(Board& board, const Field& entry, const Sheet& sheet);

/// Gives a last stage and the result each other's answer.
void share_with_result(Board& board, const Field& stage);

/// Vectors of that length say the size, unless its line was left empty.
void imply_size(Board& board, const Field& size, const Sheet& sheet);

}  // namespace fftrace
