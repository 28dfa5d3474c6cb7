#include "teach/practice/check_figure.hpp"

#include "core/trace/network.hpp"
#include "core/trace/origins.hpp"
#include "mark/exercise/assignment.hpp"
#include "show/explain/selection.hpp"
#include "show/figure/fitting.hpp"

namespace fftrace {

std::optional<Scene> check_figure(const Check& check) {
  const Run& trace = check.trace;
  if (!has_network_to_fill(trace)) return std::nullopt;
  const Flow flow = flow_of(trace);
  const Cells origins = origins_of(trace, flow);
  const std::size_t call = selected_calls(trace, {}).back();
  const Cells& outputs =
      flow.nodes[scaling_after(trace, call).value_or(end_of_call(trace, call))].makes;

  std::map<std::size_t, Phrase> written;
  for (std::size_t k = 0; k < std::min(check.entries.size(), flow.result.size()); ++k) {
    for (std::size_t output = 0; output < outputs.size(); ++output) {
      if (check.entries[k] || origins[outputs[output]] != origins[flow.result[k]]) continue;
      written[output] = k < check.answer.values.size()
                            ? say("not #", typed_value(Writer(trace.task), check.answer, k))
                            : Phrase("left out");
    }
  }
  if (written.empty()) return std::nullopt;
  const Exhibit exhibit = trace.exhibit();
  const Detail detail = fitted_drawing(exhibit, View::butterfly, {call}).detail;
  return draw_corrected_network({{call}, trace, exhibit.pictures, detail}, std::move(written));
}

std::vector<std::size_t> steps_at_fault(const Check& check) {
  if (check.findings.empty()) return {};
  const Finding& finding = check.findings[0];
  if (finding.step) return {*finding.step};
  if (finding.habits.empty()) return {};
  // A habit's own step is that of another algorithm, whose network is not the one drawn.
  const Scope& scope = finding.habits[0].scope;
  if (!scope.size || scope.step) return {};
  std::vector<std::size_t> steps;
  for (std::size_t index = 0; index < check.trace.steps.size(); ++index) {
    if (scope.covers(check.trace.steps[index], index)) steps.push_back(index);
  }
  return steps;
}

}  // namespace fftrace
