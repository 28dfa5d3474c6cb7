#include "mark/scoring/placing.hpp"

#include "mark/scoring/by_label.hpp"
#include "mark/scoring/by_likeness.hpp"
#include "mark/scoring/by_value.hpp"
#include "mark/scoring/leftovers.hpp"

namespace fftrace {
namespace {

void place_by_value(Board& board, Answer::Basis basis) {
  for (const Field* field : board.scheme().asked()) {
    if (board.is_vacant(*field) && under_own_label(board, *field).empty())
      take_by_value(board, *field, basis);
  }
}

void place_right_values(Board& board, Reach reach) {
  for (const Field* field : board.scheme().asked()) take_right_under_own_label(board, *field);
  if (reach == Reach::own_labels) return;
  take_from_whole_result(board);
  place_by_value(board, Answer::Basis::name);
  place_by_value(board, Answer::Basis::value);
  take_run_of_numbers(board);
}

/// In the order of computing, since each is looked for where the student's own values lead.
void place_wrong_values(Board& board, Reach reach) {
  Working working(board.scheme());
  for (const Field* field : board.scheme().asked()) {
    if (board.vacancies() == 0) return;
    if (board.is_vacant(*field)) take_wrong_under_own_label(board, *field, working);
    if (board.is_vacant(*field)) take_by_reference(board, *field, working);
    if (board.is_vacant(*field) && reach == Reach::everywhere)
      take_by_likeness(board, *field, working);
    if (board.is_vacant(*field)) take_whatever_it_says(board, *field);
    if (board.is_vacant(*field) && reach == Reach::everywhere)
      take_under_plain_name(board, *field, working);
    if (const Operand* value = board.value_of(*field)) working.write(*field, *value);
  }
}

void place_what_is_implied(Board& board, const Sheet& sheet) {
  // A value that was kept for the field that it named is free, if that field took another.
  place_by_value(board, Answer::Basis::value);
  if (board.scheme().assignment().marking.result_rows > 0) imply_rows(board);
  for (const Field* field : board.scheme().asked()) {
    if (board.is_last_stage(*field)) share_with_result(board, *field);
    if (field->places_in_result.size() == 1) imply_entry(board, *field, sheet);
    if (field->label == "size") imply_size(board, *field, sheet);
  }
}

}  // namespace

Placement place(const Scheme& scheme, const Sheet& sheet, Reach reach) {
  Board board(scheme, sheet);
  place_right_values(board, reach);
  place_wrong_values(board, reach);
  if (reach == Reach::everywhere) place_what_is_implied(board, sheet);
  sort_leftovers(board);
  return std::move(board.placement());
}

}  // namespace fftrace
