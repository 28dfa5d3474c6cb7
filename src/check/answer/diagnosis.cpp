#include "check/answer/diagnosis.hpp"

#include <bit>

#include "check/answer/presentations.hpp"
#include "check/answer/rounded_twiddles.hpp"
#include "check/answer/search.hpp"

namespace fftrace {

Diagnoser::Diagnoser(const Run& trace, const Flow& flow)
    : own_(std::make_unique<Route>(trace, flow)) {}

Diagnoser::~Diagnoser() = default;

Plan in_decimals(Plan plan) {
  if (plan.task.arithmetic != Arithmetic::exact) return plan;
  plan.task.arithmetic = Arithmetic::decimal;
  for (Values& input : plan.task.inputs) input = input.converted(Arithmetic::decimal);
  return plan;
}

const std::vector<std::unique_ptr<Route>>& Diagnoser::other_routes() const {
  if (others_) return *others_;
  others_.emplace();
  const Method& own = own_->trace.method;
  if (!own.uses_fft() || own.integer_method() == IntegerMethod::residues) return *others_;
  Plan plan = in_decimals(own_->trace.plan());
  const Task& task = plan.task;
  for (const Algorithm algorithm :
       {Algorithm::recursive, Algorithm::iterative, Algorithm::dif, Algorithm::direct}) {
    const bool can_run = algorithm == Algorithm::direct
                             ? task.size <= largest_for_every_search
                             : algorithm == Algorithm::recursive || std::has_single_bit(task.size);
    if ((algorithm == own.algorithm && own.radix == 2) || !can_run) continue;
    plan.method.radix = 2;
    plan.method.algorithm = algorithm;
    others_->push_back(std::make_unique<Route>(plan));
    // The iterative algorithm makes the recursion's butterflies, so only its reordering is new.
    // In a long transform, so too for the others: each search takes long.
    if (algorithm == Algorithm::iterative || task.size > 4 * largest_for_every_search) {
      std::erase_if(others_->back()->mistakes, [](const Mistake& m) {
        return m.scope.kind != Target::permute && !m.is_common;
      });
    }
  }
  return *others_;
}

Expected Diagnoser::expected(const Cells& target, const Overrides& overrides,
                             const Operand& answer) const {
  Route& own = *own_;
  if (!overrides.empty() && !own.exact_replay) own.exact_replay.emplace(own.trace, own.flow, false);
  Expected expected{overrides.empty() ? own.flow.values_at(target)
                                      : gathered(own.exact_replay->run(overrides), target)};
  if (!has_near_miss(answer, expected.values)) return expected;
  for (std::size_t j = 0; j < roundings_tried(own.trace.task); ++j) {
    const Rounding rounding = roundings.at(j);
    const auto habit = [&](std::size_t /*step*/) { return Habit{.grain = rounding.grain}; };
    expected.by_hand.push_back(
        {gathered(own.replay.run(overrides, habit), target), rounding.most_places});
  }
  return expected;
}

bool Diagnoser::would_show(Mistake mistake, const Cells& target, const Overrides& overrides) const {
  mistake.scope.size.reset();
  mistake.scope.step.reset();
  if (mistake.id != MistakeId::root_direction || !mistake.is_common) mistake.scope.part.reset();
  return would_change(*own_, mistake, target, overrides);
}

std::vector<Finding> Diagnoser::diagnose(const std::vector<Misstep>& missteps,
                                         const Operand& answer, const Overrides& overrides,
                                         const Allowance& allowance) const {
  return missteps_that_fit(*own_, missteps, answer, overrides, allowance);
}

std::vector<Finding> Diagnoser::diagnose(const Operand& answer, const Cells& target,
                                         const Overrides& overrides,
                                         const Allowance& allowance) const {
  constexpr double headroom = 1e9;  // a mistake may multiply values by n², and must not overflow
  if (!is_finite(Complex(own_->flow.values_at(target).largest_part() * headroom))) return {};
  // A bare result may have been reached by any algorithm.
  const bool is_bare_result = overrides.empty() && target == own_->flow.result;
  std::vector<const Route*> routes = {own_.get()};
  if (is_bare_result) {
    for (const std::unique_ptr<Route>& other : other_routes()) routes.push_back(other.get());
  }

  std::vector<Finding> found = search_for_causes(routes, answer, target, overrides, allowance);
  if (!is_bare_result || !own_->marking.result_is_bins) return found;
  return with_presentations(std::move(found), find_presentations(answer, own_->trace, allowance));
}

}  // namespace fftrace
