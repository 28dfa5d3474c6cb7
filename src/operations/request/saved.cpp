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
    const StepRecord step = record_of(fresh.steps[*fault.step]);
    which = fmt::format(", {}", step.kind);
    if (const auto* k = step.find<std::size_t>("k")) which += fmt::format(" k = {}", *k);
    if (const auto* stage = step.find<std::size_t>("stage")) {
      which += fmt::format(" in stage {}", *stage);
    } else if (const auto* call = step.find<std::string>("call")) {
      which += call->empty() ? " in the top call" : fmt::format(" in call {}", *call);
    }
    if (step.part != Part::none) which += fmt::format(" of transform {}", name_of(step.part));
  }
  return fmt::format("step {} (steps[{}]{}): {}", *fault.step + 1, *fault.step, which,
                     fault.description);
}

void compare_peaks(const std::vector<Peak>& saved, const std::vector<Peak>& fresh,
                   Comparer& comparer) {
  // A fit is found by search, so another machine may end it a little elsewhere.
  constexpr double fitting_share = 1e-5;
  const auto measures = [](const Peak& peak) {
    return Values(std::vector<Complex>{peak.frequency, peak.amplitude, peak.fitted_frequency});
  };
  comparer.compare("the number of peaks", saved.size(), fresh.size());
  for (std::size_t k = 0; k < std::min(saved.size(), fresh.size()); ++k) {
    comparer.compare(fmt::format("peaks[{}].bin", k), saved[k].bin, fresh[k].bin);
    comparer.compare(fmt::format("peaks[{}]: (frequency, amplitude, fitted_frequency)", k),
                     measures(saved[k]), measures(fresh[k]),
                     fitting_share * measures(fresh[k]).largest_part());
  }
}

}  // namespace

Verification verify_trace(std::string_view json) {
  SavedTrace loaded = read_trace_json(json, read_exact);
  const Trace& saved = loaded.trace;
  require_runnable(saved.task);
  if (const auto reason = saved.has_steps ? reason_not_to_trace(saved.task) : std::nullopt)
    throw Error(*reason);
  Trace fresh = run(saved.task, saved.has_steps ? Steps::recorded : Steps::left_out);

  Comparer comparer;
  comparer.compare_steps(loaded.steps, fresh.steps);
  comparer.compare("result", saved.result, fresh.result,
                   Comparer::rounding_share * fresh.result.largest_part());
  comparer.compare("best", saved.best, fresh.best);
  compare_peaks(saved.peaks, fresh.peaks, comparer);
  comparer.compare_counts(saved.counts, fresh.counts);
  std::optional<Discrepancy> fault = comparer.first_difference();
  const auto& contradiction = loaded.contradiction;
  if (contradiction &&
      (!fault || contradiction->step.value_or(SIZE_MAX) < fault->step.value_or(SIZE_MAX)))
    fault = contradiction;

  Verification verification{std::move(loaded.trace), std::nullopt, comparer.has_same_shape()};
  if (fault) verification.first_fault = located(*fault, fresh);
  if (!verification.can_be_shown) return verification;
  for (std::size_t k = 0; k < fresh.steps.size(); ++k) take_values(fresh.steps[k], loaded.steps[k]);
  verification.saved.steps = std::move(fresh.steps);
  return verification;
}

}  // namespace fftrace
