#include "mark/scoring/by_likeness.hpp"

#include "core/base/text.hpp"
#include "mark/scoring/likeness.hpp"
#include "mark/scoring/side_work.hpp"

namespace fftrace {
namespace {

/// The weightiest first.
struct Clues {
  bool follows = false;
  bool is_named_and_alike = false;
  bool is_named = false;
  bool is_alike = false;
  bool is_in_position = false;

  [[nodiscard]] auto weight() const {
    return std::array{follows, is_named_and_alike, is_named, is_alike, is_in_position};
  }
  [[nodiscard]] Answer::Basis basis() const {
    if (is_named) return Answer::Basis::name;
    return follows || is_alike ? Answer::Basis::likeness : Answer::Basis::position;
  }
};

class Weigher {
 public:
  Weigher(const Board& board, const Field& field, const Working& working)
      : board_(board),
        scheme_(board.scheme()),
        field_(field),
        working_(working),
        side_work_(scheme_) {
    side_work_.add_steps(working.overrides());
  }

  Clues weigh(const Offer& offer) {
    const std::size_t index = offer.statements[0];
    const Operand& value = offer.reading.operand;
    const Expected carried = working_.comes_to(field_, value);
    const bool is_single = offer.statements.size() == 1;
    Clues evidence{.follows = agrees(value, carried, scheme_.allowance(field_))};
    if (value.values.size() > 1 && side_work_.has(value)) {
      // Such as the transform before it is scaled, unless it is the last word under the name.
      evidence.is_named = is_single && holds(board_.offers()[index].named, field_.label) &&
                          is_last_named(index, field_);
      evidence.is_alike = is_single && field_.label == "result" && is_last_list(index) &&
                          has_known_cause(field_, value);
      return evidence;
    }
    if (!evidence.follows &&
        (is_more_like_a_namesake(index, value) || is_wrong_result(index, value)))
      return evidence;
    evidence.is_named = board_.is_named_for(index, field_);
    evidence.is_alike = !is_for_later(index) &&
                        (resembles(value, carried.values) || is_multiple(value, carried.values) ||
                         (is_single && has_known_cause(field_, value)));
    evidence.is_named_and_alike = evidence.is_named && evidence.is_alike;
    const bool is_bare = is_single && board_.offers()[index].named.empty();
    evidence.is_in_position = is_in_position(index) && (evidence.is_named || evidence.is_alike ||
                                                        (is_bare && !suits_next(value)));
    return evidence;
  }

 private:
  /// Whether it stands after the answers to the earlier fields, and before those to the later.
  [[nodiscard]] bool is_in_position(std::size_t index) const {
    return all_of(scheme_.asked(), [&](const Field* other) {
      return board_.is_vacant(*other) || other->is_one_number() ||
             (board_.first_statements().at(other->label) < index) == (other < &field_);
    });
  }

  [[nodiscard]] bool is_last_list(std::size_t index) const {
    for (std::size_t k = index + 1; k < board_.offers().size(); ++k) {
      const Statement& later = board_.offers()[k].statement;
      if (later.is_readable() && !later.is_one_number() && !later.is_remark()) return false;
    }
    return true;
  }

  /// The last list on a sheet is more likely the result than a step before it.
  bool is_wrong_result(std::size_t index, const Operand& value) {
    const Field* result = scheme_.field("result");
    return result != &field_ && holds(scheme_.asked(), result) && board_.is_vacant(*result) &&
           !board_.is_last_stage(field_) && is_last_list(index) &&
           !board_.is_named_for(index, field_) && !resembles(value, field_.expected) &&
           scheme_.has_right_length(*result, value) && has_known_cause(*result, value);
  }

  [[nodiscard]] bool is_last_named(std::size_t index, const Field& field) const {
    for (std::size_t k = index + 1; k < board_.offers().size(); ++k) {
      if (board_.offers()[k].is_free && board_.is_named_for(k, field)) return false;
    }
    return true;
  }

  /// Whether it is named only for a field that is still to come.
  [[nodiscard]] bool is_for_later(std::size_t index) const {
    if (board_.is_named_for(index, field_) || board_.is_last_stage(field_)) return false;
    return any_of(scheme_.asked(), [&](const Field* other) {
      return other > &field_ && board_.is_vacant(*other) &&
             holds(board_.offers()[index].named, other->label) && is_last_named(index, *other) &&
             other->expected.size() == field_.expected.size();
    });
  }

  /// O may be the odd half or its transform; and a second guess at one field is not another's.
  [[nodiscard]] bool is_more_like_a_namesake(std::size_t index, const Operand& value) const {
    const Offers::Entry& entry = board_.offers()[index];
    if (entry.statement.link == Statement::Link::alternative) return true;
    return any_of(scheme_.asked(), [&](const Field* other) {
      const bool may_be_meant = holds(entry.own, other->label) ||
                                (board_.is_vacant(*other) && holds(entry.named, other->label));
      return may_be_meant && other != &field_ && !board_.is_last_stage(field_) &&
             scheme_.has_right_length(*other, value) && resembles(value, other->expected) &&
             like_entries(value, other->expected) > like_entries(value, field_.expected);
    });
  }

  /// A field may have been skipped, so that the value in its position is the next one's.
  bool suits_next(const Operand& value) {
    for (const Field* next : scheme_.asked()) {
      if (next > &field_ && board_.is_vacant(*next) && scheme_.has_right_length(*next, value))
        return resembles(value, next->expected) || has_known_cause(*next, value);
    }
    return false;
  }

  bool has_known_cause(const Field& field, const Operand& value) {
    constexpr std::size_t most_diagnoses = 12;  // so that no sheet can stall a class
    if (field.cells.empty() || diagnoses_ >= most_diagnoses) return false;
    ++diagnoses_;
    return !scheme_.diagnoser()
                .diagnose(value, field.cells, working_.overrides(), scheme_.allowance(field))
                .empty();
  }

  const Board& board_;
  const Scheme& scheme_;
  const Field& field_;
  const Working& working_;
  SideWork side_work_;
  std::size_t diagnoses_ = 0;
};

}  // namespace

void take_by_likeness(Board& board, const Field& field, const Working& working) {
  std::optional<Weigher> weigher;  // made only if anything is on offer
  std::optional<Offer> best;
  Clues most;
  for (std::size_t k = 0; k < board.offers().size(); ++k) {
    std::optional<Offer> offer = board.open_offer(k, field);
    if (!offer || board.offers()[k].statement.link == Statement::Link::aside) continue;
    if (!weigher) weigher.emplace(board, field, working);
    const Clues evidence = weigher->weigh(*offer);
    // Of two as likely, the result is the later, and anything else the earlier.
    const bool is_later_result =
        best && evidence.weight() == most.weight() && field.label == "result";
    if (evidence.weight() > most.weight() || is_later_result) {
      most = evidence;
      best = std::move(offer);
    }
  }
  if (best) board.take(field, *best, most.basis());
}

}  // namespace fftrace
