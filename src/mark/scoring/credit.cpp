#include "mark/scoring/credit.hpp"

#include "mark/exercise/wording.hpp"

namespace fftrace {
namespace {

/// A mistake in the method itself, rather than another way of naming, ordering or scaling things.
bool is_in_the_method(const Finding& finding) {
  const Habit habit = finding.habits.empty() ? Habit() : finding.habits[0].habit;
  if (finding.id == MistakeId::twiddle) return habit.twiddle != Habit::Twiddle::other_root;
  if (finding.id == MistakeId::halves_swapped) return habit.order == Habit::Order::unchanged;
  if (any_of(finding.habits, [](const Mistake& one) { return one.scope.kind == Target::reverse; }))
    return true;
  return finding.id == MistakeId::butterfly || finding.id == MistakeId::imaginary_lost;
}

/// Shares each field's points among its entries.
class EntryCredit {
 public:
  explicit EntryCredit(std::vector<Judged>& fields) : fields_(fields) {
    for (const Judged& judged : fields) total_ += judged.mark.max_points;
  }

  void give(const std::vector<Misconception>& misconceptions) {
    for (Judged& judged : fields_) {
      if (judged.mark.verdict == Verdict::wrong) judged.mark.points = before_misconceptions(judged);
    }
    for (const Misconception& misconception : misconceptions) charge(misconception);
    constexpr double two_places = 100;
    for (Judged& judged : fields_) {
      FieldMark& mark = judged.mark;
      if (mark.points != mark.max_points)
        mark.points = std::round(mark.points * two_places) / two_places;
    }
  }

 private:
  /// One wrong entry in eight must still be felt.
  [[nodiscard]] double least_loss() const { return std::min(1.0, total_ / 4); }

  [[nodiscard]] double by_entries(const Judged& judged) const {
    const double most = judged.mark.max_points;
    return std::max(0.0, std::min(most * judged.right_share, most - least_loss()));
  }

  [[nodiscard]] double before_misconceptions(const Judged& judged) const {
    const std::vector<Finding>& findings = judged.mark.findings;
    if (findings.empty() || !is_misconception(findings[0].id)) return by_entries(judged);
    if (findings[0].id == MistakeId::padding)
      return 0;  // a product that wraps round is another one
    const bool has_slip_too = any_of(findings, [](const Finding& finding) {
      return finding.id == MistakeId::slip && !finding.is_alternative;
    });
    return std::max(0.0, judged.mark.max_points - (has_slip_too ? least_loss() : 0));
  }

  /// A third of what was answered for the method and a sixth for a convention; half that if the
  /// result is right after all.
  [[nodiscard]] double cost_of(const Misconception& misconception) const {
    double answered = 0;
    bool is_result_right = false;
    for (const Judged& judged : fields_) {
      if (judged.answer != nullptr) answered += judged.mark.max_points;
      if (judged.field->label == "result")
        is_result_right = judged.mark.verdict == Verdict::correct;
    }
    const double part = is_result_right ? answered / 2 : answered;
    return is_in_the_method(misconception.finding) ? std::round(2 * part / 3) / 2
                                                   : std::round(part / 6);
  }

  /// It takes at least half of its first field, and never all that it touched.
  [[nodiscard]] double bounded_cost_of(const Misconception& misconception) const {
    constexpr double largest_share = 0.75;
    double touched = 0;
    double as_slips = 0;
    for (std::size_t k = misconception.fields[0]; k < fields_.size(); ++k) {
      if (!is_spoiled(k, misconception)) continue;
      touched += fields_[k].mark.max_points;
      if (holds(misconception.fields, k))
        as_slips += fields_[k].mark.max_points - by_entries(fields_[k]);
    }
    const double half_of_first = fields_[misconception.fields[0]].mark.max_points / 2;
    const double cost =
        std::max(std::min(std::max(cost_of(misconception), half_of_first), largest_share * touched),
                 least_loss());
    // Done rightly elsewhere, it was a lapse and no misconception.
    return misconception.is_kept_to ? cost : std::min(cost, as_slips);
  }

  [[nodiscard]] bool is_spoiled(std::size_t index, const Misconception& misconception) const {
    const Verdict verdict = fields_[index].mark.verdict;
    return verdict == Verdict::follow_through ||
           (verdict == Verdict::wrong && holds(misconception.fields, index));
  }

  /// The cost falls on the first field that shows it, and what is left of it on those that it
  /// spoiled.
  void charge(const Misconception& misconception) {
    if (misconception.finding.id == MistakeId::padding) return;
    const double cost = bounded_cost_of(misconception);
    const std::size_t first = misconception.fields[0];
    double left = cost;
    for (std::size_t k = first; k < fields_.size() && left > 0; ++k) {
      FieldMark& mark = fields_[k].mark;
      const double taken = is_spoiled(k, misconception) ? std::min(left, mark.points) : 0;
      mark.points -= taken;
      left -= taken;
      if (k > first && taken > 0) {
        mark.comment +=
            say(" The mistake in # costs # in all, with # taken here.",
                Phrase::code(fields_[first].field->label), points_text(cost), points_text(taken));
      }
    }
  }

  std::vector<Judged>& fields_;
  double total_ = 0;
};

/// Of two answers the better earns half, and of three a third.
void charge_hedge(Judged& judged) {
  if (judged.answer == nullptr || judged.answer->guesses == 1) return;
  FieldMark& mark = judged.mark;
  const std::size_t guesses = judged.answer->guesses;
  const Phrase hedge =
      say("You gave # different answers, so the best earns 1/# of its points.", guesses, guesses);
  mark.comment = mark.is_credited() ? hedge : say("# #", hedge, mark.comment);
  mark.comment_says_why = true;
  mark.verdict = Verdict::wrong;
  mark.points /= static_cast<double>(guesses);
}

}  // namespace

void give_points(std::vector<Judged>& fields, const std::vector<Misconception>& misconceptions,
                 Credit credit) {
  for (Judged& judged : fields) {
    judged.mark.max_points = judged.field->points;
    judged.mark.points = judged.mark.is_credited() ? judged.field->points : 0;
  }
  if (credit == Credit::entries) EntryCredit(fields).give(misconceptions);
  for (Judged& judged : fields) charge_hedge(judged);
}

}  // namespace fftrace
