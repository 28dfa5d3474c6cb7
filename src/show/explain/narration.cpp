#include "show/explain/narration.hpp"

#include "core/base/text.hpp"
#include "core/trace/network.hpp"
#include "show/explain/working.hpp"

namespace fftrace {
namespace {

Phrase whose(const Task& task, const Step& step) {
  if (step.depth() == 0) return "The whole transform";
  const std::string word = call_word(task, *step.call);
  return word.starts_with("part") ? Phrase(capitalised(word)) : say("The # half", word);
}

Phrase call_sentence(const Writer& write, const Trace& trace, Moment moment) {
  const Step& step = trace.steps[moment.first];
  const Phrase subject = whose(trace.task, step);
  if (step.size == 1U)
    return say("# is the single value #, and a constant is its own transform.", subject,
               write.value(step.inputs[0]));
  if (moment.is_whole_call())
    return say("#: $# = #$.", subject, call_of(write, step),
               write.vector(trace.steps[moment.last].outputs));
  return say("#: evaluate # at the powers of $# = #$.", subject, write.vector(step.inputs),
             write.twiddle(step, 1), write.value(*step.root));
}

Phrase split_sentence(const Writer& write, const Step& step) {
  const std::size_t length = *step.size / *step.radix;
  std::vector<Phrase> parts;
  for (std::size_t r = 0; r < *step.radix; ++r)
    parts.push_back(write.vector(step.outputs.slice(r * length, length)));
  if (step.radix != 2U)
    return say("Split # by index mod # into #.", write.vector(step.inputs), *step.radix,
               joined(parts, ", "));
  return say("Split # into its entries of even index, #, and of odd index, #.",
             write.vector(step.inputs), parts[0], parts[1]);
}

Phrase butterfly_sentence(const Writer& write, const Step& step) {
  const Phrase twiddle = math("# = #", write.twiddle(step, *step.k), write.value(*step.twiddle));
  const Phrase upper = write.value(step.inputs[0]);
  const Phrase lower = write.value(step.inputs[1]);
  if (step.difference)
    return say("Add # and #; then multiply their difference by the twiddle #.", upper, lower,
               twiddle);
  return say("Multiply # by the twiddle #; then add the product to #, and subtract it.", lower,
             twiddle, upper);
}

Narration narrate_outer(const Writer& write, const Step& step) {
  if (step.kind == StepKind::pointwise)
    return {say("Multiply the two lists of values entry by entry: #.", write.vector(step.outputs)),
            {}};
  const Block block = blocks_of(write, step)[0];
  if (const auto* paragraph = std::get_if<Paragraph>(&block)) return {paragraph->text, {}};

  const std::vector<Line>& lines = std::get<Outline>(block).lines;
  if (step.kind != StepKind::horner) {
    const char* lead = step.kind == StepKind::equation    ? "Equation"
                       : step.kind == StepKind::eliminate ? "Eliminate by"
                                                          : "Substitute back";
    return {say("# #: #.", lead, lines[0].label, lines[0].text), {}};
  }
  std::vector<Phrase> running;
  for (const Value& value : step.outputs) running.push_back(write.value(value));
  return {say("Horner's rule runs through #, so #.", joined(running, math("→")), lines.back().text),
          {}};
}

}  // namespace

Narration narrate(const Writer& write, const Trace& trace, Moment moment) {
  const Step& step = trace.steps[moment.first];
  switch (step.kind) {
    case StepKind::call: return {call_sentence(write, trace, moment), {}};
    case StepKind::split: return {split_sentence(write, step), {}};
    case StepKind::butterfly: return {butterfly_sentence(write, step), equations_of(write, step)};
    case StepKind::sum:
      return {say("Add up the # terms, each times its power of #.", step.inputs.size(),
                  write.twiddle(step, *step.k)),
              equations_of(write, step)};
    case StepKind::returned:
      return {say("# returns #.", whose(trace.task, step), write.vector(step.outputs)), {}};
    case StepKind::permute:
      return {
          say("Move each entry to the place whose index is its own read backwards in binary: #.",
              write.vector(step.outputs)),
          {}};
    case StepKind::stage:
      return {say("Stage # works in blocks of #, with $# = #$.", *step.stage, *step.size,
                  write.twiddle(step, 1), write.value(*step.root)),
              {}};
    case StepKind::stage_result:
      return {say("Stage # leaves #.", *step.stage, write.vector(step.outputs)), {}};
    default: return narrate_outer(write, step);
  }
}

Narration narrate_slide(const Writer& write, const Trace& trace, std::size_t output) {
  const Task& task = trace.task;
  const Values& moving = task.inputs[1];
  const Phrase result = write.value(trace.result[output]);
  const char* verdict = holds(trace.best, output) ? " No offset does better." : "";
  if (task.operation == Operation::match)
    return {say("At offset #, # of the # symbols agree.#", output, result, moving.size(), verdict),
            {}};

  const bool convolves = task.operation == Operation::convolve;
  std::vector<Phrase> products;
  for (std::size_t j = 0; j < moving.size(); ++j) {
    const auto place =
        static_cast<std::size_t>(sliding_start(task, output) + static_cast<std::ptrdiff_t>(j));
    if (place < task.inputs[0].size())
      products.push_back(math("#*#", write.factor(task.inputs[0][place]),
                              write.factor(moving[convolves ? moving.size() - 1 - j : j])));
  }
  const Phrase sum = math("# = #", joined(products, Symbol{Symbol::Kind::operation, "+"}), result);
  return {convolves ? math("# = #", write.coefficient(Part::product, output), sum)
                    : say("At offset #: #.#", output, sum, verdict),
          {}};
}

std::vector<Narration> narrate_stages(const Writer& write, const Trace& trace, std::size_t call) {
  const Network network = network_of(trace, call);
  const bool reordered = !std::is_sorted(network.input_order.begin(), network.input_order.end());
  std::vector<Narration> stages = {{reordered
                                        ? "The input, in the order in which the splits leave it."
                                        : "The input, in its natural order.",
                                    {}}};
  for (std::size_t column = 1; column < network.columns.size(); ++column) {
    const Step& step = trace.steps[network.columns[column].links[0].step];
    const Phrase root = trace.task.arithmetic == Arithmetic::modular || 24 % *step.size == 0
                            ? say(", with $# = #$", write.twiddle(step, 1),
                                  write.value(trace.task.root_power(
                                      (write.runs_backward(step) ? -1 : 1) *
                                      static_cast<std::int64_t>(trace.task.size / *step.size))))
                            : Phrase();
    stages.push_back(
        {say("Stage #, in blocks of ##: #.", column, *step.size, root, rule_of(write, step)), {}});
  }
  if (const auto scaling = scaling_after(trace, call))
    stages.push_back(narrate_outer(write, trace.steps[*scaling]));
  return stages;
}

}  // namespace fftrace
