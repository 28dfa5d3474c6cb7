#include "mark/scoring/plain_mistakes.hpp"

#include "check/answer/slips.hpp"
#include "mark/scoring/likeness.hpp"

namespace fftrace {
namespace {

Finding counted_from_one(Phrase explanation) {
  constexpr MistakeId id = MistakeId::counted_from_one;
  return {.id = id,
          .explanation = std::move(explanation),
          .habits = {{id, {.twiddle = Habit::Twiddle::one_ahead}}}};
}

}  // namespace

bool adds_for_a_product(const Assignment& assignment, const Field& field, const Operand& given) {
  const Flow& flow = assignment.flow;
  for (std::size_t index = 0; index < flow.nodes.size(); ++index) {
    if (!assignment.trace.steps[index].is<step::Pointwise>() ||
        flow.nodes[index].makes != field.cells)
      continue;
    const Values factors = flow.values_at(flow.nodes[index].reads);
    const std::size_t length = factors.size() / 2;
    Values sums;
    for (std::size_t k = 0; k < length; ++k) sums.push_back(factors[k] + factors[length + k]);
    return is_about(given, sums);
  }
  return false;
}

std::optional<Finding> mistake_without_steps(const Run& trace, const Field& field,
                                             const Operand& given) {
  const Values& right = field.expected;
  Values one_more;
  Values conjugates;
  Values from_the_first;
  for (std::size_t k = 0; k < right.size(); ++k) {
    one_more.push_back(right[k].to_complex() + 1.0);
    conjugates.push_back(std::conj(right[k].to_complex()));
    from_the_first.push_back(right[(k + 1) % right.size()]);
  }
  if (field.is_a_set || field.label == "order") {
    if (!is_about(given, one_more)) return std::nullopt;
    return counted_from_one("Every index is 1 too large. They are counted from 0.");
  }
  if (!trace.task.inputs.empty()) return std::nullopt;
  if (!right.is_real() && is_about(given, conjugates)) return sign_finding(trace);
  if (!is_about(given, from_the_first)) return std::nullopt;
  return counted_from_one("You counted the powers from 1. Start with the zeroth, which is 1.");
}

}  // namespace fftrace
