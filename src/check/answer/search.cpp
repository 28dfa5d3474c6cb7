#include "check/answer/search.hpp"

#include "check/answer/check.hpp"
#include "check/answer/closeness.hpp"
#include "check/answer/luck.hpp"
#include "check/answer/ranks.hpp"
#include "check/answer/rounded_twiddles.hpp"
#include "check/answer/slips.hpp"
#include "core/base/text.hpp"
#include "operations/planning/polar.hpp"

namespace fftrace {
namespace {

using MistakeSet = std::vector<const Mistake*>;

/// Its values no longer say how it was written, but a degree sign or the task does.
bool is_in_polar_form(const Operand& answer, const Task& task) {
  return (answer.has_degrees || task.display.is_polar) && task.arithmetic != Arithmetic::modular &&
         task.arithmetic != Arithmetic::letters;
}

class Search {
 public:
  Search(const Operand& answer, const Overrides& overrides, const Allowance& allowance,
         const Route& own, const Cells& target)
      : answer_(answer),
        overrides_(overrides),
        allowance_(allowance),
        own_(own),
        target_(target),
        right_(outcomes(own, {})[0]),
        luck_(answer.values, task()) {}

  void try_singles(const Route& route) {
    for (const Mistake& mistake : route.mistakes) {
      if (&route != &own_ && mistake.moment != Mistake::Moment::steps) continue;
      if (!mistake.scope.is_throughout() && mistake.id != MistakeId::root_direction &&
          !luck_.leaves_room_for(route.mistakes.size()))
        continue;
      if (fits(route, {&mistake})) add(route, mistake, {});
    }
  }

  void try_pairs(const Route& route) {
    const MistakeSet common = common_mistakes(route);
    for (std::size_t j = 0; j < common.size(); ++j) {
      for (std::size_t k = j + 1; k < common.size(); ++k) {
        if (common[j]->id == common[k]->id || !fits(route, {common[j], common[k]})) continue;
        are_combined_ = true;
        add(route, *common[j], "Two mistakes together give your answer. First: ");
        add(route, *common[k], "Second: ");
        return;
      }
    }
  }

  /// A common mistake that accounts for all entries but one, and for at least two wrong ones.
  void try_with_one_slip(const Route& route) {
    const std::vector<bool> plain = judge(answer_, {right_}, allowance_);
    for (const Mistake* mistake : common_mistakes(route)) {
      const Values outcome = outcomes(route, {mistake})[0];
      const std::vector<bool> verdicts = judge(answer_, {outcome}, allowance_);
      if (!found_.empty() || verdicts.size() != plain.size() ||
          std::count(verdicts.begin(), verdicts.end(), false) != 1)
        continue;
      std::size_t explained = 0;
      for (std::size_t k = 0; k < std::min(plain.size(), outcome.size()); ++k)
        explained += verdicts[k] && !plain[k] && !outcome[k].is_zero() ? 1U : 0U;
      if (explained < 2) continue;
      are_combined_ = true;
      add(route, *mistake, {});
      const auto odd_one = std::find(verdicts.begin(), verdicts.end(), false) - verdicts.begin();
      add({MistakeId::slip, say("Apart from that, entry # has a slip of its own.", odd_one)},
          rank::throughout);
    }
  }

  /// Mistakes that change the task itself.
  void try_other_tasks() {
    for (const auto& [other, finding] : mistaken_plans(own_.trace, answer_.values.size())) {
      if (fits(run(other, Steps::left_out).result)) add(finding, rank::throughout);
    }
  }

  void try_truncation() {
    if (target_ != own_.flow.result && own_.flow.values_at(target_).is_whole()) return;
    if (const auto finding = find_truncation(answer_, right_, own_.trace, own_.marking))
      add(*finding, wrong_entries() == 1 ? rank::one_entry_cut : rank::throughout);
  }

  void try_slips() {
    // A slip in a product spills into its padding zeros, which the student may have kept.
    const Cells target =
        targets_of(own_).back().size() == answer_.values.size() ? targets_of(own_).back() : target_;
    const Values right = target == target_ ? right_ : outcomes(own_, {}).back();
    const Slips slips{own_.trace, own_.flow,  own_.replay, answer_,
                      target,     overrides_, allowance_,  right};
    if (const auto finding = slips.in_the_answer())
      return add(*finding, slips.is_one_lost_sign() ? rank::lost_sign : rank::slip);
    const std::size_t computed = own_.flow.values.size() / 4;  // about; the rest are only moved
    // What a slip in letters came to cannot be told from their trial values.
    if (!found_.empty() || task().arithmetic == Arithmetic::letters || is_guess() ||
        task().size > largest_for_every_search || !luck_.leaves_room_for_slips(computed))
      return;
    if (const auto finding = slips.carried_on()) add(*finding, rank::slip);
  }

  /// They belong to this very task, and so come before a habit that happens to give the same.
  void add_missteps(std::vector<Finding> findings) {
    for (Finding& finding : findings)
      found_.push_back({rank::throughout, false, 0, std::move(finding)});
  }

  /// Such an answer says nothing of how it was reached, whatever happens to give it.
  [[nodiscard]] bool is_guess() const {
    const Values& values = answer_.values;
    if (values.size() < 3 || (!is_trivial(values) && luck_.leaves_room_for(1))) return false;
    // The task's own numbers may be as plain as that.
    const bool copies_input =
        target_ != own_.flow.result &&
        any_of(task().inputs, [&](const Values& input) { return agrees(answer_, {input}, {}); });
    return !is_trivial(right_) && !is_rearrangement(answer_, right_) && !copies_input;
  }
  [[nodiscard]] const Luck& luck() const { return luck_; }
  [[nodiscard]] bool is_changed_by(const Mistake& mistake) const {
    return is_telling(outcomes(own_, {&mistake})[0]);
  }

  [[nodiscard]] bool has_found() const { return !found_.empty(); }

  /// What was done throughout comes before what was done at one level. A mistake at a single
  /// step is offered only if nothing broader fits.
  std::vector<Finding> findings() {
    std::stable_sort(found_.begin(), found_.end(),
                     [](const Ranked& a, const Ranked& b) { return a.key() < b.key(); });
    std::vector<Finding> best;
    for (Ranked& candidate : found_) {
      const auto known = std::find_if(best.begin(), best.end(), [&](const Finding& finding) {
        return finding.id == candidate.finding.id;
      });
      if (known != best.end()) {
        for (const Mistake& habit : candidate.finding.habits) known->habits.push_back(habit);
      } else if (best.empty() || candidate.rank != rank::single_step) {
        const bool is_alternative = !best.empty() && !are_combined_;
        if (is_alternative && candidate.rank == found_[0].rank && !candidate.is_of_other_route)
          best[0].is_sure = false;
        best.push_back(std::move(candidate.finding));
        best.back().is_alternative = is_alternative;
        best.back().is_sure = !is_alternative;
      }
    }
    // One wrong entry among right ones is there to be seen, and any other cause for it may be
    // chance.
    const auto is_slip = [](const Finding& one) {
      return one.id == MistakeId::slip && one.is_alternative;
    };
    if (!best.empty() && best[0].id != MistakeId::slip &&
        (!luck_.leaves_room_for(1) || any_of(best, is_slip)))
      best[0].is_sure = false;
    return best;
  }

 private:
  struct Ranked {
    int rank;
    bool is_of_other_route;  // comes after one in the task's own algorithm
    std::size_t precedence;
    Finding finding;

    [[nodiscard]] std::tuple<int, bool, std::size_t> key() const {
      return {rank, is_of_other_route, precedence};
    }
  };

  [[nodiscard]] const Task& task() const { return own_.trace.task; }

  [[nodiscard]] std::size_t wrong_entries() const {
    const std::vector<bool> verdicts = judge(answer_, {right_}, allowance_);
    return static_cast<std::size_t>(std::count(verdicts.begin(), verdicts.end(), false));
  }

  static MistakeSet common_mistakes(const Route& route) {
    MistakeSet common;
    for (const Mistake& mistake : route.mistakes) {
      if (mistake.is_common) common.push_back(&mistake);
    }
    return common;
  }

  void add(Finding finding, int rank) {
    found_.push_back({rank, false, precedence(finding.id), std::move(finding)});
  }

  void add(const Route& route, const Mistake& mistake, const Phrase& lead) {
    Phrase words =
        lead + describe(mistake, route.trace, !overrides_.empty() || target_ != own_.flow.result);
    const bool names_a_stage =
        mistake.scope.size || mistake.scope.step || mistake.id == MistakeId::butterfly;
    if (&route != &own_ && route.trace.method.algorithm == Algorithm::dif && names_a_stage)
      words += " (This is if you decimated in frequency.)";
    Finding finding{.id = mistake.id, .explanation = std::move(words), .habits = {mistake}};
    if (&route == &own_) finding.step = mistake.scope.step;
    if (lead.empty()) {
      found_.push_back({rank_of(mistake), &route != &own_ && names_a_stage, precedence(mistake.id),
                        std::move(finding)});
    } else {  // a pair stays in the order in which it is told
      found_.push_back({rank::throughout, false, found_.size(), std::move(finding)});
    }
  }

  /// The target's cells; for a product, also those before its padding is cut off.
  [[nodiscard]] std::vector<Cells> targets_of(const Route& route) const {
    std::vector<Cells> targets = {&route == &own_ ? target_ : route.flow.result};
    const bool is_trimmed = !route.trace.steps.empty() && route.trace.steps.back().is<step::Trim>();
    if (is_trimmed && allowance_.may_pad && targets[0] == route.flow.result)
      targets.push_back(route.flow.nodes.back().reads);
    return targets;
  }

  /// The values of each of those with these mistakes made.
  [[nodiscard]] std::vector<Values> outcomes(const Route& route, const MistakeSet& mistakes,
                                             int grain = 0) const {
    const auto habit_at = [&](Mistake::Moment moment, std::size_t index) {
      Habit habit{.grain = grain};
      for (const Mistake* mistake : mistakes) {
        if (mistake->moment != moment) continue;
        if (moment != Mistake::Moment::steps ||
            mistake->scope.covers(route.trace.steps[index], index))
          habit.add(mistake->habit);
      }
      return habit;
    };
    std::vector<Cells> targets = targets_of(route);
    Cell last = 0;
    for (const Cell cell : targets[0]) last = std::max(last, cell);
    const std::vector<Value> cells = route.replay.run(
        overrides_, [&](std::size_t index) { return habit_at(Mistake::Moment::steps, index); },
        habit_at(Mistake::Moment::input, 0), last);

    const Habit writing = habit_at(Mistake::Moment::answer, 0);
    std::vector<Values> results;
    for (Cells& target : targets) {
      if (writing.order == Habit::Order::reversed) std::reverse(target.begin(), target.end());
      Values& values = results.emplace_back();
      for (const Cell cell : target) {
        Value value = cells[cell];
        if (writing.real_only) value = Complex(value.to_complex().real());
        if (writing.adds_parts)
          value = Complex(value.to_complex().real() + value.to_complex().imag());
        for (const Mistake* mistake : mistakes)
          value = mistake->factor ? value * *mistake->factor : value;
        values.push_back(value);
      }
    }
    return results;
  }

  /// A mistake that changes nothing, or that leaves only zeros, explains nothing.
  [[nodiscard]] bool is_telling(const Values& outcome) const {
    if (outcome.largest_part() <= replay_noise * right_.largest_part()) return false;
    const double noise =
        task().arithmetic == Arithmetic::modular ? 0 : replay_noise * right_.largest_part();
    for (std::size_t k = 0; k < std::max(outcome.size(), right_.size()); ++k) {
      const auto entry = [k](const Values& values) {
        return k < values.size() ? values[k] : Value();
      };
      if (extent((entry(outcome) - entry(right_)).to_complex()) > noise) return true;
    }
    return outcome.size() != right_.size() && !allowance_.may_pad;
  }

  [[nodiscard]] bool fits(const Values& outcome, std::vector<ByHand> by_hand = {}) const {
    return agrees(answer_, {outcome, std::move(by_hand)}, allowance_) && is_telling(outcome);
  }

  [[nodiscard]] bool fits(const Route& route, const MistakeSet& mistakes) const {
    const std::vector<Values> exact = outcomes(route, mistakes);
    for (std::size_t k = 0; k < exact.size(); ++k) {
      if (fits(exact[k])) return true;
      if (!answer_.has_decimals || !is_all_near(answer_, exact[k])) continue;
      std::vector<ByHand> by_hand;
      for (std::size_t j = 1; j < roundings_tried(task()); ++j)
        by_hand.push_back(
            {outcomes(route, mistakes, roundings.at(j).grain)[k], roundings.at(j).most_places});
      if (fits(exact[k], std::move(by_hand))) return true;
    }
    return false;
  }

  const Operand& answer_;
  const Overrides& overrides_;
  const Allowance& allowance_;
  const Route& own_;
  const Cells& target_;
  Values right_;
  Luck luck_;
  std::vector<Ranked> found_;
  bool are_combined_ = false;
};

}  // namespace

std::vector<Finding> search_for_causes(const std::vector<const Route*>& routes,
                                       const Operand& answer, const Cells& target,
                                       const Overrides& overrides, const Allowance& allowance) {
  const Route& own = *routes[0];
  const Task& task = own.trace.task;
  const bool is_result = target == own.flow.result;
  Search search(answer, overrides, allowance, own, target);
  if (search.is_guess()) {
    search.try_slips();
    return search.findings();
  }
  for (const Route* route : routes) search.try_singles(*route);
  std::vector<Misstep> missteps;
  if (is_result && own.marking.missteps) missteps = own.marking.missteps(own.trace, own.flow);
  if (is_in_polar_form(answer, task)) {
    for (Misstep& misstep : polar_missteps(target)) missteps.push_back(std::move(misstep));
  }
  search.add_missteps(missteps_that_fit(own, missteps, answer, overrides, allowance));
  if (is_result) search.try_other_tasks();
  search.try_truncation();
  search.try_slips();

  // Two mistakes can be told from luck only in an answer of some length.
  constexpr std::size_t fewest_entries = 4;
  constexpr std::size_t common_ones = 20;  // about how many mistakes are marked as common
  constexpr std::size_t pairs_tried = common_ones * common_ones / 2;
  const bool may_combine =
      target.size() >= fewest_entries && task.size <= 4 * largest_for_every_search;
  for (const Route* route : routes) {
    if (may_combine && !search.has_found() && search.luck().leaves_room_for(pairs_tried))
      search.try_pairs(*route);
  }
  for (const Route* route : routes) {
    if (may_combine && !search.has_found() &&
        search.luck().leaves_room_for_slips(common_ones * target.size()))
      search.try_with_one_slip(*route);
  }
  return search.findings();
}

std::vector<Finding> missteps_that_fit(const Route& route, const std::vector<Misstep>& missteps,
                                       const Operand& answer, const Overrides& overrides,
                                       const Allowance& allowance) {
  if (missteps.empty() || answer.values.largest_part() == 0) return {};
  const std::vector<Value> cells = route.replay.run(overrides);
  std::vector<Finding> found;
  for (const Misstep& misstep : missteps) {
    const Values outcome = misstep.rule(gathered(cells, misstep.reads), answer.values);
    if (!outcome.empty() && agrees(answer, {outcome}, allowance))
      found.push_back({misstep.id, misstep.explanation});
  }
  return found;
}

bool would_change(const Route& route, const Mistake& mistake, const Cells& target,
                  const Overrides& overrides) {
  return Search({}, overrides, {}, route, target).is_changed_by(mistake);
}

}  // namespace fftrace
