#include "operations/request/saved.hpp"

#include "core/algorithm/run.hpp"
#include "core/base/names.hpp"
#include "core/trace/compare.hpp"
#include "operations/request/checks.hpp"
#include "read/input/vector_text.hpp"

namespace fftrace {
namespace {

Value read_exact(std::string_view text) {
  // An integer may be a product, and so longer than anything that can be typed.
  if (all_digits(text.substr(text.starts_with('-') ? 1 : 0)) && text.size() < 400)
    return Rational::from_decimal(text);
  return read_number(text).values[0];
}

std::string located(const Discrepancy& fault, const Trace& fresh) {
  if (!fault.step) return fault.description;
  std::string which;
  if (*fault.step < fresh.steps.size()) {
    const Step& step = fresh.steps[*fault.step];
    which = fmt::format(", {}", name_of(step.kind));
    if (step.k) which += fmt::format(" k = {}", *step.k);
    if (step.stage) which += fmt::format(" in stage {}", *step.stage);
    if (step.call && !step.stage)
      which += step.call->empty() ? " in the top call" : fmt::format(" in call {}", *step.call);
    if (step.part != Part::none) which += fmt::format(" of transform {}", name_of(step.part));
  }
  return fmt::format("step {} (steps[{}]{}): {}", *fault.step + 1, *fault.step, which,
                     fault.description);
}

}  // namespace

Verification verify_trace(std::string_view json) {
  SavedTrace loaded = read_trace_json(json, read_exact);
  const Trace& saved = loaded.trace;
  require_runnable(saved.task);
  if (const auto reason = saved.has_steps ? reason_not_to_trace(saved.task) : std::nullopt)
    throw Error(*reason);
  const Trace fresh = run(saved.task, saved.has_steps ? Steps::recorded : Steps::left_out);

  const std::optional<Discrepancy> misshapen = first_difference_in_shape(saved, fresh);
  std::optional<Discrepancy> fault = first_difference(saved, fresh);
  const auto& contradiction = loaded.contradiction;
  if (contradiction &&
      (!fault || contradiction->step.value_or(SIZE_MAX) < fault->step.value_or(SIZE_MAX)))
    fault = contradiction;

  Verification verification{std::move(loaded.trace), std::nullopt, !misshapen};
  if (fault) verification.first_fault = located(*fault, fresh);
  return verification;
}

}  // namespace fftrace
