#include "mark/scoring/wrong_step.hpp"

#include "core/base/text.hpp"

namespace fftrace {
namespace {

struct Origin {
  std::size_t step;
  std::size_t output;
};

/// Where a cell's value was made, before steps that only handed it on.
std::optional<Origin> origin_of(Cell cell, const Assignment& assignment) {
  for (std::size_t index = assignment.flow.nodes.size(); index-- > 0;) {
    const Flow::Node& node = assignment.flow.nodes[index];
    if (!holds(node.makes, cell)) continue;
    const std::size_t output = cell - node.makes[0];
    const Step& step = assignment.trace.steps[index];
    if (const auto* trim = step.as<step::Trim>()) {
      cell = node.reads.at(trim->first + output);
    } else if (step.is<step::Call, step::Base, step::Return, step::StageResult, step::Round>()) {
      cell = node.reads.at(output);
    } else {
      return Origin{index, output};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<WrongStep> first_wrong_step(const Assignment& assignment,
                                          const std::vector<Judged>& fields) {
  const auto first = std::find_if(fields.begin(), fields.end(), [](const Judged& judged) {
    return judged.mark.verdict == Verdict::wrong;
  });
  if (first == fields.end() || !first->mark.comparison) return std::nullopt;
  const Cells& cells = first->field->cells;
  const Comparison& comparison = *first->mark.comparison;
  const std::size_t length = std::min(cells.size(), comparison.given.values.size());
  std::vector<std::optional<Origin>> origins;
  std::optional<std::size_t> step;
  for (std::size_t k = 0; k < length; ++k) {
    origins.push_back(origin_of(cells[k], assignment));
    if (origins[k] && !comparison.entries[k])
      step = std::min(step.value_or(SIZE_MAX), origins[k]->step);
  }
  if (!first->mark.findings.empty() && first->mark.findings[0].step)
    step = first->mark.findings[0].step;
  if (!step || *step >= assignment.flow.nodes.size()) return std::nullopt;

  WrongStep wrong{first->field->label, *step, {}};
  wrong.entries.resize(assignment.flow.nodes[*step].makes.size());
  for (std::size_t k = 0; k < length; ++k) {
    if (origins[k] && origins[k]->step == *step) wrong.entries[origins[k]->output] = k;
  }
  return wrong;
}

}  // namespace fftrace
