#include "mark/marker/placing.hpp"

#include "mark/marker/leftovers.hpp"
#include "mark/marker/likeness.hpp"
#include "mark/marker/offers.hpp"
#include "mark/marker/side_work.hpp"
#include "mark/sheet/characters.hpp"

namespace fftrace {
namespace {

using Basis = Answer::Basis;

bool gives_up(std::string_view words) {
  return !any_of(words, is_digit) &&
         (has_word(words,
                   "no not dont don didnt didn couldnt couldn cant idk dunno unsure stuck skip "
                   "skipped ran todo tbd blank unfinished sorry none") ||
          lowercase(words) == "n/a");
}

class Placer {
 public:
  Placer(const Scheme& scheme, const Page& page, Reach reach)
      : scheme_(scheme), page_(page), reach_(reach), offers_(scheme, page), working_(scheme) {}

  Placement run() {
    for (const Field* field : scheme_.asked()) take_right_under_own_label(*field);
    for (const Field* field : scheme_.asked()) {
      if (may_look_elsewhere(*field)) take_by_value(*field);
    }
    for (const Field* field : scheme_.asked()) {
      if (is_vacant(*field)) take_the_likeliest(*field);
      const Answer* answer = placement_.answer(field->label);
      if (answer != nullptr && answer->reading && !is_all_placed())
        working_.write(*field, answer->reading->operand);
    }
    if (reach_ == Reach::everywhere) take_what_is_implied();
    sort_leftovers(scheme_, offers_, placed_, placement_);
    return std::move(placement_);
  }

 private:
  [[nodiscard]] bool is_vacant(const Field& field) const { return !placed_.contains(field.label); }
  [[nodiscard]] bool is_all_placed() const { return placed_.size() == scheme_.asked().size(); }

  [[nodiscard]] bool may_look_elsewhere(const Field& field) const {
    return reach_ == Reach::everywhere && is_vacant(field) && under_own_label(field).empty();
  }

  void take(const Field& field, const Offer& offer, Basis basis) {
    const Statement& first = offers_[offer.statements[0]].statement;
    Answer answer{basis, offer.reading, {}, first.labels.empty() ? "" : first.labels[0],
                  "",    first.line};
    for (const std::size_t index : offer.statements) {
      const Statement& statement = offers_[index].statement;
      answer.text += (answer.text.empty() ? "" : ", ") + statement.text;
      answer.is_unsure = answer.is_unsure || statement.is_cut_short || offer.reading.is_lenient;
      // "stage3 = result = …" answers both.
      const auto awaits_it = [&](const Field* other) {
        return other != &field && is_vacant(*other) && holds(offers_[index].own, other->label);
      };
      if (!holds(offers_[index].own, field.label) || !any_of(scheme_.asked(), awaits_it))
        offers_.use(index);
    }
    placed_[field.label] = offer.statements[0];
    placement_.answers[field.label] = std::move(answer);
  }

  /// The answers of the right length under a field's own label, with what is concluded from them
  /// and what is offered instead.
  [[nodiscard]] std::vector<Offer> under_own_label(const Field& field) const {
    std::vector<Offer> found;
    bool is_under_it = false;
    for (std::size_t k = 0; k < offers_.size(); ++k) {
      const Offers::Entry& entry = offers_[k];
      const bool goes_on = entry.own.empty() && entry.statement.link != Statement::Link::none;
      is_under_it = holds(entry.own, field.label) || (is_under_it && goes_on);
      if (!is_under_it || entry.statement.link == Statement::Link::aside ||
          entry.statement.link == Statement::Link::argument || names_another(k, field))
        continue;
      if (std::optional<Offer> offer = offers_.at(k, field)) found.push_back(std::move(*offer));
    }
    return found;
  }

  void take_right_under_own_label(const Field& field) {
    for (const Offer& offer : under_own_label(field)) {
      if (offer.is_right) return take(field, offer, Basis::own_label);
    }
  }

  /// Whether its label says that it is another field of the same kind, as O does for E's values.
  [[nodiscard]] bool names_another(std::size_t index, const Field& field) const {
    const std::vector<std::string>& named = offers_[index].named;
    return !holds(named, field.label) && any_of(scheme_.asked(), [&](const Field* other) {
      return holds(named, other->label) && is_vacant(*other) && other->points == field.points &&
             other->only_arranges == field.only_arranges &&
             other->expected.size() == field.expected.size();
    });
  }

  [[nodiscard]] bool is_kept_for_another(std::size_t index) const {
    return any_of(scheme_.asked(), [&](const Field* other) {
      return offers_[index].is_literal && holds(offers_[index].own, other->label) &&
             is_vacant(*other) && offers_.at(index, *other).has_value();
    });
  }

  [[nodiscard]] bool is_named_for(std::size_t index, const Field& field) const {
    return holds(offers_[index].named, field.label) ||
           holds(offers_[index].by_heading, field.label);
  }

  /// What a statement offers to a field whose own label it does not have.
  [[nodiscard]] std::optional<Offer> open_offer(std::size_t index, const Field& field) const {
    if (!offers_[index].is_free || names_another(index, field) || is_kept_for_another(index))
      return std::nullopt;
    std::optional<Offer> offer = offers_.at(index, field);
    if (!offer) return std::nullopt;
    const Operand& value = offer->reading.operand;
    // A lone small number may be anything, and the input copied down answers nothing.
    const bool needs_name = value.values.size() == 1 || scheme_.is_input(value);
    const bool is_named = value.values.size() == 1 ? is_named_for(index, field)
                                                   : offer->is_right && value.variable == '\0';
    return !needs_name || is_named ? offer : std::nullopt;
  }

  void take_by_value(const Field& field) {
    std::optional<Offer> best;
    for (std::size_t k = 0; k < offers_.size(); ++k) {
      std::optional<Offer> offer = open_offer(k, field);
      if (!offer || !offer->is_right) continue;
      if (is_named_for(k, field)) return take(field, *offer, Basis::value);
      if (!best) best = std::move(offer);
    }
    if (best) take(field, *best, Basis::value);
  }

  void take_the_likeliest(const Field& field) {
    const std::vector<Offer> own = under_own_label(field);
    for (const Offer& offer : own) {
      if (working_.leads_to(field, offer.reading.operand))
        return take(field, offer, Basis::own_label);
    }
    if (!own.empty()) return take(field, last_word(own), Basis::own_label);
    if (take_by_reference(field)) return;
    if (reach_ == Reach::everywhere) take_by_likeness(field);
    if (is_vacant(field)) take_whatever_it_says(field);
  }

  /// Of wrong values under one label, a conclusion counts if it is not the next field's.
  [[nodiscard]] const Offer& last_word(const std::vector<Offer>& own) const {
    for (std::size_t k = own.size(); k-- > 1;) {
      if (offers_[own[k].statements[0]].is_literal || placed_.size() + 1 == scheme_.asked().size())
        return own[k];
    }
    return own[0];
  }

  /// Whether it stands after the answers to the earlier fields, and before those to the later.
  [[nodiscard]] bool is_in_position(std::size_t index, const Field& field) const {
    return all_of(scheme_.asked(), [&](const Field* other) {
      return is_vacant(*other) || other->is_one_number() ||
             (placed_.at(other->label) < index) == (other < &field);
    });
  }

  /// The evidence that a wrong value was meant for a field, the weightiest first.
  struct Evidence {
    bool follows;
    bool is_named_and_alike;
    bool is_named;
    bool is_alike;
    bool is_in_position;
    auto operator<=>(const Evidence&) const = default;
  };

  [[nodiscard]] Evidence evidence_for(const Offer& offer, const Field& field,
                                      const SideWork& side_work) const {
    const std::size_t index = offer.statements[0];
    const Operand& value = offer.reading.operand;
    const Expected carried = working_.comes_to(field, value);
    const bool follows = agrees(value, carried, scheme_.allowance(field));
    const bool is_side_work = value.values.size() > 1 && side_work.has(value);
    const bool is_single = offer.statements.size() == 1;
    const bool is_named = is_side_work || !is_single ? holds(offers_[index].named, field.label) &&
                                                           is_single && is_last_named(index, field)
                                                     : is_named_for(index, field);
    const bool is_alike = !is_side_work && !is_for_later(index, field) &&
                          (resembles(value, carried.values) || is_multiple(value, carried.values) ||
                           (is_single && has_known_cause(field, value)));
    const bool is_bare = offers_[index].named.empty() && is_single && !is_side_work;
    const bool is_headed = !is_single && !is_side_work && is_named_for(index, field);
    return {follows, (is_named || is_headed) && is_alike, is_named || is_headed, is_alike,
            (is_bare || is_named || is_alike) && is_in_position(index, field)};
  }

  /// Whether no later value that is still free has a name for this field too.
  [[nodiscard]] bool is_last_named(std::size_t index, const Field& field) const {
    for (std::size_t k = index + 1; k < offers_.size(); ++k) {
      if (offers_[k].is_free && is_named_for(k, field)) return false;
    }
    return true;
  }

  /// Whether it is named only for a field that is still to come.
  [[nodiscard]] bool is_for_later(std::size_t index, const Field& field) const {
    return !is_named_for(index, field) && any_of(scheme_.asked(), [&](const Field* other) {
      return other > &field && is_vacant(*other) && holds(offers_[index].named, other->label) &&
             field.places_in_result.empty();
    });
  }

  [[nodiscard]] bool has_known_cause(const Field& field, const Operand& value) const {
    return !field.cells.empty() && ++diagnoses_ <= most_diagnoses &&
           !scheme_.diagnoser()
                .diagnose(value, field.cells, working_.overrides(), scheme_.allowance(field))
                .empty();
  }

  void take_by_likeness(const Field& field) {
    std::optional<SideWork> side_work;
    std::optional<Offer> best;
    Evidence most{};
    for (std::size_t k = 0; k < offers_.size(); ++k) {
      std::optional<Offer> offer = open_offer(k, field);
      if (!offer || offers_[k].statement.link == Statement::Link::aside) continue;
      if (!side_work) side_work.emplace(scheme_).add_steps(working_.overrides());
      const Evidence evidence = evidence_for(*offer, field, *side_work);
      // The result is the last word, and anything else the first.
      if (evidence > most || (best && evidence == most && field.label == "result")) {
        most = evidence;
        best = std::move(offer);
      }
    }
    if (!best) return;
    take(field, *best,
         most.is_named                   ? Basis::name
         : most.follows || most.is_alike ? Basis::likeness
                                         : Basis::position);
  }

  /// "result = same as stage3". Words that may also mean a change of it are left unread.
  bool take_by_reference(const Field& field) {
    for (std::size_t k = 0; k < offers_.size(); ++k) {
      const Statement& statement = offers_[k].statement;
      if (!holds(offers_[k].own, field.label) || statement.is_readable()) continue;
      const std::vector<std::string> named = scheme_.reader().names().of(statement.text).suggested;
      for (const auto& [label, other] : placement_.answers) {
        const bool is_meant = holds(named, label) || has_word(statement.text, "same above");
        if (!is_meant || !other.reading || !is_same_answer(field, other.reading->operand)) continue;
        offers_.use(k);
        repeat(field, label, other.reading->operand);
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] bool is_same_answer(const Field& field, const Operand& value) const {
    return scheme_.is_right(field, value) || working_.leads_to(field, value);
  }

  void repeat(const Field& field, const std::string& label, Operand value) {
    Answer answer = placement_.answers.at(label);
    answer.basis = Basis::reference;
    answer.label = label;
    answer.reading->operand = std::move(value);
    placed_[field.label] = placed_.at(label);
    placement_.answers[field.label] = std::move(answer);
  }

  /// Under the field's very label, even a value of another length or unreadable words are the
  /// answer.
  void take_whatever_it_says(const Field& field) {
    for (std::size_t k = offers_.size(); k-- > 0;) {
      const Offers::Entry& entry = offers_[k];
      const Statement& statement = entry.statement;
      if (!entry.is_free || !entry.is_literal || !holds(entry.own, field.label)) continue;
      if (const std::optional<Offer> offer = offers_.as_it_is(k, field))
        return take(field, *offer, Basis::own_label);
      offers_.use(k);
      if (gives_up(statement.text)) return;
      placed_[field.label] = k;
      placement_.answers[field.label] = {Basis::own_label,         {},
                                         statement.readings.error, field.label,
                                         statement.text,           statement.line};
      return;
    }
  }

  void take_what_is_implied() {
    const Field* before = nullptr;
    for (const Field* field : scheme_.asked()) {
      if (!field->places_in_result.empty()) share_with_result(*field, before);
      if (field->label == "size" && is_vacant(*field)) imply_size(*field);
      before = field;
    }
  }

  [[nodiscard]] const Operand* value_of(const std::string& label) const {
    const Answer* answer = placement_.answer(label);
    return answer != nullptr && answer->reading ? &answer->reading->operand : nullptr;
  }

  /// The last stage in time is the result, so whoever has done the stages need write it only once.
  void share_with_result(const Field& field, const Field* before) {
    const Field* result = scheme_.field("result");
    const Operand* own = value_of(field.label);
    const Operand* whole = value_of("result");
    if (field.places_in_result.size() != result->expected.size() || !holds(scheme_.asked(), result))
      return;
    if (own != nullptr && is_vacant(*result)) repeat(*result, field.label, *own);
    if (whole != nullptr && is_vacant(field) && before != nullptr && !is_vacant(*before))
      repeat(field, "result", *whole);
  }

  /// Vectors of that length say the size, unless its line was left empty.
  void imply_size(const Field& size) {
    const std::size_t n = scheme_.task().size;
    const bool is_shown = any_of(placement_.answers, [&](const auto& answer) {
      return answer.first != "result" && answer.second.reading &&
             answer.second.reading->operand.values.size() == n;
    });
    if (holds(page_.blank_labels, size.label) || (!is_shown && !holds(page_.numbers_in_prose, n)))
      return;
    placement_.answers[size.label] = {
        Basis::implied, Reading{{size.expected}}, {}, "", std::to_string(n)};
  }

  static constexpr std::size_t most_diagnoses = 64;  // so that no sheet can stall a class

  const Scheme& scheme_;
  const Page& page_;
  Reach reach_;
  Offers offers_;
  Working working_;
  Placement placement_;
  std::map<std::string, std::size_t> placed_;  // each answer's first statement
  mutable std::size_t diagnoses_ = 0;
};

}  // namespace

Placement place(const Scheme& scheme, const Page& page, Reach reach) {
  return Placer(scheme, page, reach).run();
}

}  // namespace fftrace
