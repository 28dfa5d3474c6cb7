#include "mark/scoring/by_label.hpp"

#include "core/base/text.hpp"
#include "mark/scoring/side_work.hpp"
#include "mark/sheet/characters.hpp"

namespace fftrace {
namespace {

/// "no idea" and "ran out of time" say what a blank says.
bool gives_up(std::string_view words) {
  constexpr std::ptrdiff_t most_digits = 2;  // of a date, say
  if (std::count_if(words.begin(), words.end(), is_digit) > most_digits || contains(words, "("))
    return false;
  return lowercase(words) == "n/a" ||
         has_word(words,
                  "no not dont don didnt didn couldnt couldn cant idk dunno unsure stuck skip "
                  "skipped too ran todo tbd blank unfinished sorry none");
}

/// "same as stage3" or "see above", with no word of a change such as "reordered".
bool only_refers(std::string_view words) {
  return all_of(words_in(words), [](const std::string& word) {
    return has_word(word,
                    "same as above see the is it just identical equal to stage last previous line");
  });
}

/// The answered field that these words name, or with "same" or "above" the last before this one.
const Field* field_referred_to(const Board& board, const Field& field, std::string_view words) {
  std::vector<std::string> named = board.scheme().reader().names().of(words).suggested;
  std::erase(named, field.label);
  const Field* meant = nullptr;
  for (const Field* other : board.scheme().asked()) {
    const bool is_above = named.empty() && other < &field && has_word(words, "same above");
    if (board.value_of(*other) != nullptr && (is_above || holds(named, other->label)))
      meant = other;
  }
  return meant;
}

}  // namespace

std::vector<Offer> under_own_label(const Board& board, const Field& field) {
  const Offers& offers = board.offers();
  std::vector<Offer> found;
  bool is_under_it = false;
  for (std::size_t k = 0; k < offers.size(); ++k) {
    const bool goes_on = offers[k].own.empty() && offers[k].statement.link != Statement::Link::none;
    is_under_it = holds(offers[k].own, field.label) || (is_under_it && goes_on);
    if (!is_under_it || offers[k].statement.is_remark() || board.names_another(k, field)) continue;
    if (std::optional<Offer> offer = offers.at(k, field)) found.push_back(std::move(*offer));
  }
  return found;
}

void take_right_under_own_label(Board& board, const Field& field) {
  for (const Offer& offer : under_own_label(board, field)) {
    if (offer.is_right) return board.take(field, offer, Answer::Basis::own_label);
  }
}

void take_wrong_under_own_label(Board& board, const Field& field, const Working& working) {
  const Offer* best = nullptr;
  const std::vector<Offer> offers = under_own_label(board, field);
  for (const Offer& offer : offers) {
    if (working.leads_to(field, offer.reading.operand))
      return board.take(field, offer, Answer::Basis::own_label);
    // What is concluded from a value may be the next field's, unless there is none.
    if (best == nullptr || board.offers()[offer.statements[0]].is_literal || board.vacancies() == 1)
      best = &offer;
  }
  if (best != nullptr) board.take(field, *best, Answer::Basis::own_label);
}

void take_by_reference(Board& board, const Field& field, const Working& working) {
  for (std::size_t k = 0; k < board.offers().size(); ++k) {
    const Offers::Entry& entry = board.offers()[k];
    if (!holds(entry.own, field.label) || entry.statement.is_readable()) continue;
    const Field* meant = field_referred_to(board, field, entry.statement.text);
    if (meant == nullptr) continue;
    const Operand& value = *board.value_of(*meant);
    if (only_refers(entry.statement.text) || board.scheme().is_right(field, value) ||
        working.leads_to(field, value)) {
      board.use(k);
      return board.repeat(field, *meant);
    }
  }
}

void take_whatever_it_says(Board& board, const Field& field) {
  for (std::size_t k = board.offers().size(); k-- > 0;) {
    const Offers::Entry& entry = board.offers()[k];
    if (!entry.is_free || !entry.is_literal || !holds(entry.own, field.label)) continue;
    if (const std::optional<Offer> offer = board.offers().as_it_is(k, field))
      return board.take(field, *offer, Answer::Basis::own_label);
    return gives_up(entry.statement.text) ? board.use(k) : board.take_unreadable(field, k);
  }
}

void take_under_plain_name(Board& board, const Field& field, const Working& working) {
  for (std::size_t k = board.offers().size(); k-- > 0;) {
    const Offers::Entry& entry = board.offers()[k];
    const Statement& statement = entry.statement;
    if (!entry.is_free || !holds(entry.named, field.label) || statement.is_remark()) continue;
    const bool may_be_another = any_of(board.scheme().asked(), [&](const Field* other) {
      return other != &field && holds(entry.named, other->label) &&
             (board.is_vacant(*other) || other > &field);
    });
    if (may_be_another || !statement.is_readable() || statement.is_one_number() ||
        !entry.is_plain || field.expected.size() == 1)
      return;
    SideWork side_work(board.scheme());
    side_work.add_steps(working.overrides());
    if (side_work.has(statement.value())) return;
    return board.take(field, *board.offers().as_it_is(k, field), Answer::Basis::name);
  }
}

}  // namespace fftrace
