#include "mark/scoring/placing.hpp"

#include "mark/scoring/by_label.hpp"
#include "mark/scoring/by_likeness.hpp"
#include "mark/scoring/by_value.hpp"
#include "mark/scoring/leftovers.hpp"

namespace fftrace {
namespace {

void place_right_values(Board& board, Reach reach) {
  for (const Field* field : board.scheme().asked()) take_right_under_own_label(board, *field);
  if (reach == Reach::own_labels) return;
  take_from_whole_result(board);
  for (const Answer::Basis basis : {Answer::Basis::name, Answer::Basis::value}) {
    for (const Field* field : board.scheme().asked()) {
      if (board.is_vacant(*field) && under_own_label(board, *field).empty())
        take_by_value(board, *field, basis);
    }
  }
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
  for (const Field* field : board.scheme().asked()) {
    if (board.is_last_stage(*field)) share_with_result(board, *field);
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
