#include "mark/scoring/leftovers.hpp"

#include "mark/scoring/likeness.hpp"
#include "mark/scoring/side_work.hpp"
#include "operations/convolution/sliding.hpp"

namespace fftrace {
namespace {

class Leftovers {
 public:
  Leftovers(const Scheme& scheme, const Offers& offers, Placement& placement)
      : scheme_(scheme), offers_(offers), placement_(placement), copies_(scheme), steps_(scheme) {
    Working working(scheme);
    for (const Field* field : scheme.asked()) {
      const Answer* answer = placement.answer(field->label);
      if (answer == nullptr || !answer->reading) continue;
      working.write(*field, answer->reading->operand);
      copies_.add(answer->reading->operand.values);
    }
    for (const Field& field : scheme.assignment().fields) {
      if (!holds(scheme.asked(), &field)) copies_.add(field.expected);
    }
    steps_.add_steps({});
    if (working.has_strayed()) steps_.add_steps(working.overrides());
  }

  /// Placing by value must not let anyone list guesses and keep the best.
  void count_guesses(const Field& field, std::size_t first, Answer& answer) {
    std::vector<Values> seen = {answer.reading->operand.values};
    for (std::size_t k = 0; k < offers_.size(); ++k) {
      const std::optional<Offer> offer = offers_.at(k, field);
      if (!offer && is_other_entry(k, first)) answer.rival_line = offers_[k].statement.line;
      if (!offer || offer->is_right || offer->statements.size() > 1) continue;
      const Operand& value = offer->reading.operand;
      const bool is_taken_back =
          offers_[k].statement.corrections_before < offers_[first].statement.corrections_before;
      if (is_said_backwards(k, field, value, seen[0])) {
        accounted_for_.insert(k);
        continue;
      }
      if (is_taken_back ||
          any_of(seen, [&](const Values& other) { return is_about(value, other); }))
        continue;
      if (is_joined_by_or(k, first) || is_labelled_again(k, first, field, value, seen[0])) {
        if (offers_[std::max(k, first)].statement.follows_sentence)
          answer.rival_line = offers_[k].statement.line;
        seen.push_back(value.values);
        accounted_for_.insert(k);
      } else if (!is_told_apart(answer, k, field) && may_be_a_guess(k, field, value, seen[0])) {
        answer.rival_line = offers_[k].statement.line;
      }
    }
    answer.guesses = seen.size();
  }

  void list_unplaced() {
    for (std::size_t k = 0; k < offers_.size(); ++k) {
      const Offers::Entry& entry = offers_[k];
      const Statement& statement = entry.statement;
      if ((!entry.is_free && !statement.is_commented_out) || accounted_for_.contains(k)) continue;
      const bool is_unasked = entry.is_literal && !entry.own.empty() &&
                              !holds(scheme_.asked(), scheme_.field(entry.own[0]));
      if (is_unasked && !statement.is_commented_out) {
        placement_.notes.push_back(fmt::format("line {}: {} is not asked for, and is not marked",
                                               statement.line, entry.own[0]));
      }
      // What a function is called with, as in ones(1, 6), is not offered as an answer.
      const bool is_harmless =
          statement.link == Statement::Link::argument ? statement.readings.unread.empty()
          : statement.is_readable()
              ? copies_.has(statement.value()) || statement.value().is_unexpanded
              : !any_of(statement.text, is_digit);
      const auto names_it = [&](const Field* field) {
        return holds(entry.named, field->label) && placement_.answer(field->label) == nullptr &&
               statement.is_readable() && field->only_arranges;
      };
      if (!is_harmless || (!statement.readings.unread.empty() && !entry.named.empty()) ||
          any_of(scheme_.asked(), names_it))
        placement_.unplaced.push_back(statement);
      if (!is_harmless && !statement.is_remark()) note_namesake(entry);
    }
  }

 private:
  /// An answer under the field's own label yields only to another such.
  void note_namesake(const Offers::Entry& entry) {
    for (auto& [label, answer] : placement_.answers) {
      const bool is_under_own = answer.basis == Answer::Basis::own_label;
      const bool is_as_long =
          entry.statement.is_readable() && answer.reading &&
          entry.statement.value().values.size() == answer.reading->operand.values.size();
      if ((holds(entry.own, label) && (entry.is_literal || is_as_long)) ||
          (!is_under_own && is_as_long && holds(entry.named, label) &&
           !steps_.has(entry.statement.value())))
        answer.namesake_line = entry.statement.line;
    }
  }

  [[nodiscard]] bool is_joined_by_or(std::size_t one, std::size_t other) const {
    for (std::size_t k = std::min(one, other) + 1; k <= std::max(one, other); ++k) {
      const Statement& statement = offers_[k].statement;
      if (statement.link != Statement::Link::alternative && !statement.is_remark()) return false;
    }
    return !offers_[std::max(one, other)].statement.is_remark();
  }

  /// "A(2) = 53, A(−1) = −4 or 6" hedges one entry.
  [[nodiscard]] bool is_other_entry(std::size_t index, std::size_t first) const {
    const Statement& statement = offers_[index].statement;
    return index > first && is_joined_by_or(index, first) && offers_[index].is_free &&
           statement.is_one_number() && !copies_.has(statement.value());
  }

  /// "(2, 3, 1), or (1, 3, 2) from the highest power down" is one product.
  [[nodiscard]] bool is_said_backwards(std::size_t index, const Field& field, const Operand& value,
                                       const Values& answer) const {
    return scheme_.allowance(field).may_pad && offers_[index].statement.has_remark &&
           is_about(value, answer.picked(backwards(answer.size())));
  }

  /// A label that is not the field's own may serve for several things, so the value must be alike
  /// too.
  [[nodiscard]] bool is_labelled_again(std::size_t index, std::size_t first, const Field& field,
                                       const Operand& value, const Values& answer) const {
    const Offers::Entry& entry = offers_[index];
    const Offers::Entry& placed = offers_[first];
    if (value.values.size() > 1 && steps_.has(value)) return false;
    if (entry.is_literal && placed.is_literal)
      return holds(entry.own, field.label) && holds(placed.own, field.label);
    return !entry.statement.labels.empty() && entry.statement.labels == placed.statement.labels &&
           entry.statement.heading == placed.statement.heading && is_variation(value, answer);
  }

  /// Whether the labels say which of the two is the answer.
  [[nodiscard]] bool is_told_apart(const Answer& answer, std::size_t other,
                                   const Field& field) const {
    const Offers::Entry& entry = offers_[other];
    const bool is_otherwise_labelled =
        !entry.statement.labels.empty() && !holds(entry.named, field.label);
    return answer.basis == Answer::Basis::own_label ||
           (answer.basis == Answer::Basis::name && is_otherwise_labelled);
  }

  [[nodiscard]] bool may_be_a_guess(std::size_t index, const Field& field, const Operand& value,
                                    const Values& answer) const {
    return !offers_[index].statement.is_remark() && !field.only_arranges && answer.size() > 1 &&
           !steps_.has(value) && !copies_.has(value) && is_variation(value, answer);
  }

  /// One entry alike in two is no likeness at all.
  static bool is_variation(const Operand& value, const Values& answer) {
    return answer.size() == 1 || is_multiple(value, answer) ||
           (resembles(value, answer) && (answer.size() > 2 || like_entries(value, answer) != 1));
  }

  const Scheme& scheme_;
  const Offers& offers_;
  Placement& placement_;
  SideWork copies_;  // of the task, of an answer, or of a field that is not asked for
  SideWork steps_;
  std::set<std::size_t> accounted_for_;
};

bool has_leftovers(const Offers& offers) {
  for (std::size_t k = 0; k < offers.size(); ++k) {
    if (offers[k].is_free || offers[k].statement.is_commented_out) return true;
  }
  return false;
}

}  // namespace

void sort_leftovers(Board& board) {
  if (!has_leftovers(board.offers())) return;
  Leftovers leftovers(board.scheme(), board.offers(), board.placement());
  for (const auto& [label, first] : board.first_statements()) {
    Answer& answer = board.placement().answers.at(label);
    if (answer.reading) leftovers.count_guesses(*board.scheme().field(label), first, answer);
  }
  leftovers.list_unplaced();
}

}  // namespace fftrace
