#include "mark/feedback/worked_step.hpp"

#include "check/answer/check.hpp"
#include "core/number/plain_text.hpp"
#include "show/explain/narration.hpp"
#include "show/explain/working.hpp"
#include "show/figure/figures.hpp"
#include "show/figure/svg.hpp"

namespace fftrace {
namespace {

/// An output that the sheet does not show may be the wrong one.
std::vector<bool> wrong_outputs(const WrongStep& wrong, const Comparison& comparison) {
  std::vector<bool> outputs;
  for (const std::optional<std::size_t> entry : wrong.entries)
    outputs.push_back(!entry || !comparison.entries[*entry]);
  return outputs;
}

/// The step that begins the whole transform in which `step` lies.
std::size_t top_call_of(const Trace& trace, std::size_t step) {
  while (!trace.steps[step].is<step::Call>() || trace.steps[step].site()->depth() > 0) --step;
  return step;
}

}  // namespace

std::optional<Picture> NetworkPictures::of(const Marks& marks, const Run& trace,
                                           const Comparison& comparison) {
  const WrongStep& wrong = *marks.first_wrong_step;
  if (trace.steps[wrong.step].combination() == nullptr || trace.task.size > largest_by_hand)
    return std::nullopt;
  const Phrase caption =
      say("The network with the right values. The thick wires are # and the tinted values are "
          "those that it spoils.",
          trace.steps[wrong.step].is<step::Sum>() ? "that sum," : "that butterfly,");
  const std::vector<bool> outputs = wrong_outputs(wrong, comparison);
  constexpr std::size_t most_kept = 64;  // with a variant for each student, none comes twice
  if (drawn_.size() > most_kept) drawn_.clear();
  std::string& svg = drawn_[{marks.plan, wrong.step, outputs}];
  if (svg.empty()) {
    const Pictures pictures;
    // Surds would make a network of eight too wide to read on paper.
    const bool has_surds = trace.task.arithmetic != Arithmetic::modular && trace.task.size > 4;
    const Subject subject{{top_call_of(trace, wrong.step)},
                          trace,
                          pictures,
                          has_surds ? Detail::decimals : Detail::full};
    svg = svg_in_page(draw_spoiled_network(subject, wrong.step, outputs), plain_text(caption));
  }
  return Picture{svg, caption};
}

std::vector<Block> worked_step(const Marks& marks, const Run& trace, const Comparison& comparison) {
  const WrongStep& wrong = *marks.first_wrong_step;
  const Step& step = trace.steps[wrong.step];
  const Writer write(trace.task);
  if (step.site() == nullptr) return blocks_of(write, step);
  if (step.combination() == nullptr)
    return {Paragraph{narrate(write, trace, {wrong.step, wrong.step}).sentence}};

  const std::vector<Phrase> equations = equations_of(write, step);
  Table table{{"worked out", "you wrote", ""}, {}};
  const std::size_t products = equations.size() - wrong.entries.size();
  for (std::size_t j = 0; j < products; ++j) table.rows.push_back({equations[j], "", ""});
  for (std::size_t j = 0; j < wrong.entries.size(); ++j) {
    const std::optional<std::size_t> entry = wrong.entries[j];
    const bool is_wrong = entry && !comparison.entries[*entry];
    if (is_wrong) table.flagged.insert(table.rows.size());
    table.rows.push_back(
        {equations[products + j],
         entry ? typed_value(write, comparison.given, *entry) : Phrase("not shown"),
         is_wrong ? "wrong" : ""});
  }
  return {Paragraph{say("Look again #. The rule is #.", place_of({.step = wrong.step}, trace),
                        general_rule_of(write, step))},
          std::move(table)};
}

}  // namespace fftrace
