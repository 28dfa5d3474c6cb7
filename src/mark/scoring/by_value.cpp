#include "mark/scoring/by_value.hpp"

#include "check/answer/check.hpp"
#include "core/base/text.hpp"
#include "core/number/plain_text.hpp"
#include "mark/scoring/by_label.hpp"
#include "mark/scoring/likeness.hpp"

namespace fftrace {
namespace {

Operand part_of(const Operand& value, const std::vector<std::size_t>& places) {
  Operand part{value.values.picked(places), value.has_decimals};
  for (const std::size_t place : places) {
    if (holds(value.gaps, place)) part.gaps.push_back(part.slack.size());
    part.slack.push_back(value.slack[place]);
  }
  return part;
}

std::optional<Offer> likest_whole(const Board& board, const Field& result) {
  const bool has_rows = board.scheme().assignment().marking.result_is_matrix;
  std::optional<Offer> best;
  std::size_t most = result.expected.size() / 2;
  for (std::size_t k = 0; k < board.offers().size(); ++k) {
    std::optional<Offer> whole = board.offers().at(k, result);
    if (!whole || board.is_spoken_for(k) || (whole->statements.size() > 1 && !has_rows)) continue;
    const Operand& value = whole->reading.operand;
    const std::size_t alike = like_entries(value, result.expected);
    if (value.slack.size() != result.expected.size() || alike < most) continue;
    most = alike;
    best = std::move(whole);
  }
  return best;
}

}  // namespace

void take_from_whole_result(Board& board) {
  const Scheme& scheme = board.scheme();
  const Field* result = scheme.field("result");
  if (result == nullptr || holds(scheme.asked(), result)) return;
  const std::optional<Offer> whole =
      board.vacancies() > 0 ? likest_whole(board, *result) : std::nullopt;
  for (const Field* field : scheme.asked()) {
    if (!whole || field->places_in_result.empty() || !board.is_vacant(*field) ||
        !under_own_label(board, *field).empty())
      continue;
    Offer part = *whole;
    part.reading.operand = part_of(whole->reading.operand, field->places_in_result);
    board.take(*field, part, Answer::Basis::likeness);
  }
}

void take_by_value(Board& board, const Field& field, Answer::Basis basis) {
  for (std::size_t k = 0; k < board.offers().size(); ++k) {
    if (basis == Answer::Basis::name && !board.is_named_for(k, field)) continue;
    const std::optional<Offer> offer = board.open_offer(k, field);
    if (offer && offer->is_right) return board.take(field, *offer, basis);
  }
}

void take_run_of_numbers(Board& board) {
  std::vector<const Field*> fields = board.scheme().asked();
  std::erase_if(fields, [&](const Field* field) {
    return field->expected.size() > 1 || !board.is_vacant(*field);
  });
  constexpr std::size_t fewest = 3;  // fewer may be right by chance
  for (std::size_t first = 0;
       fields.size() >= fewest && first + fields.size() <= board.offers().size(); ++first) {
    std::vector<Offer> run;
    std::size_t right = 0;
    for (const Field* field : fields) {
      const std::size_t index = first + run.size();
      std::optional<Offer> offer = board.offers().at(index, *field);
      if (!offer || !board.offers()[index].named.empty()) break;
      right += offer->is_right ? 1U : 0U;
      run.push_back(std::move(*offer));
    }
    if (run.size() < fields.size() || 2 * right < fields.size()) continue;
    for (std::size_t k = 0; k < run.size(); ++k)
      board.take(*fields[k], run[k], Answer::Basis::position);
    return;
  }
}

void imply_rows(Board& board) {
  const Field* rows = board.scheme().field("rows");
  const Field& result = *board.scheme().field("result");
  const Operand* value = board.value_of(result);
  if (value != nullptr && holds(board.scheme().asked(), rows) && board.is_vacant(*rows) &&
      board.scheme().is_right(*rows, *value) && !board.scheme().is_right(result, *value))
    board.repeat(*rows, result);
}

void imply_entry(Board& board, const Field& entry, const Sheet& sheet) {
  const Field& result = *board.scheme().field("result");
  const Operand* whole = board.value_of(result);
  const bool gives_numbers = any_of(board.scheme().asked(), [&](const Field* other) {
    return other->expected.size() == 1 && !board.is_vacant(*other);
  });
  if (!board.is_vacant(entry) || holds(sheet.blank_labels, entry.label) || !gives_numbers ||
      whole == nullptr || whole->slack.size() != result.expected.size())
    return;
  Operand part = part_of(*whole, entry.places_in_result);
  const std::string text = plain_text(typed_value(Writer(board.scheme().task()), part, 0));
  board.placement().answers[entry.label] = {Answer::Basis::implied,
                                            Reading{std::move(part)},
                                            {},
                                            "",
                                            text,
                                            board.placement().answer(result.label)->line};
}

void share_with_result(Board& board, const Field& stage) {
  const Field& result = *board.scheme().field("result");
  if (board.is_vacant(result) && board.value_of(stage) != nullptr) board.repeat(result, stage);
  if (board.is_vacant(stage) && board.value_of(result) != nullptr &&
      !board.follows_a_vacancy(stage))
    board.repeat(stage, result);
}

void imply_size(Board& board, const Field& size, const Sheet& sheet) {
  const std::size_t n = board.scheme().task().size;
  // A stray number that was only guessed to be the size yields to what the transforms show.
  const Answer* stated = board.placement().answer(size.label);
  if (stated != nullptr && (stated->basis == Answer::Basis::own_label ||
                            board.scheme().is_right(size, stated->reading->operand)))
    return;
  const bool is_shown = any_of(board.scheme().asked(), [&](const Field* field) {
    const Operand* value = board.value_of(*field);
    return field->label != "result" && value != nullptr && value->values.size() == n &&
           (stated == nullptr || board.scheme().is_right(*field, *value));
  });
  const bool is_said =
      holds(sheet.numbers_in_prose, size.expected[0]) || stands_alone(size.expected[0], sheet);
  if (holds(sheet.blank_labels, size.label) || (!is_shown && (!is_said || stated != nullptr)))
    return;
  board.placement().answers[size.label] = {
      Answer::Basis::implied, Reading{{size.expected}}, {}, "", std::to_string(n)};
}

}  // namespace fftrace
