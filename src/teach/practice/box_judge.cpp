#include "teach/practice/box_judge.hpp"

#include "read/answer/answer.hpp"
#include "show/explain/working.hpp"
#include "teach/practice/causes.hpp"

namespace fftrace {
namespace {

/// How one output comes from the inputs, by their names and with the twiddles as the wires have
/// them.
Phrase rule_by_names(const Writer& write, const Step& step, std::size_t output, const Phrase& name,
                     const std::vector<Phrase>& inputs) {
  const step::Combination& combination = *step.combination();
  const Site& site = combination.site;
  const Value root = write.task().root_at(site);
  const auto stated = [&](const Phrase& sum, std::size_t exponent) {
    return say("$# = #$, where $# = #$", name, sum, write.full_twiddle(site, exponent),
               write.root_value(root.power(exponent)));
  };
  const std::size_t k = combination.k;
  const Phrase twiddle = write.full_twiddle(site, k);
  if (step.is<step::Butterfly>())
    return stated(math(output == 0 ? "# + #*#" : "# - #*#", inputs[0], twiddle, inputs[1]), k);
  if (step.is<step::DifButterfly>()) {
    return output == 0 ? math("# = # + #", name, inputs[0], inputs[1])
                       : stated(math("(# - #)*#", inputs[0], inputs[1], twiddle), k);
  }
  // In time or in frequency, a butterfly of four is four such sums.
  const std::size_t power = k + output * site.size / inputs.size();
  const bool twiddles_last = step.is<step::FourButterfly>() && site.kernel == Kernel::dif;
  Phrase sum = inputs[0];
  for (std::size_t j = 1; j < inputs.size(); ++j) {
    const std::size_t exponent = j * (twiddles_last ? power - k : power) % site.size;
    sum = math("# + #*#", sum, write.full_twiddle(site, exponent), inputs[j]);
  }
  return stated(twiddles_last ? math("(#)*#", sum, write.full_twiddle(site, output * k)) : sum, 1);
}

}  // namespace

BoxJudge::BoxJudge(const Run& trace, const Flow& flow, bool input_is_rounded)
    : trace_(trace),
      flow_(flow),
      write_(trace.task),
      allowance_{std::nullopt, input_is_rounded},
      replay_(trace, flow, false),
      diagnoser_(trace, flow),
      own_(trace.task, flow, diagnoser_) {}

Operand BoxJudge::read(const std::string& text) const { return read_entry(text, trace_); }

BoxMark BoxJudge::judge(std::size_t step, std::size_t output, const std::string& text) const {
  if (trimmed(text).empty()) return {};
  Operand answer;
  try {
    answer = read(text);
  } catch (const Error& error) {
    return {Verdict::unreadable, say("This cannot be read: #.", printable(error.what()))};
  }
  const Cell cell = flow_.nodes[step].makes[output];
  if (agrees(answer, {{flow_.values[cell]}}, allowance_)) return {Verdict::correct, "Correct."};
  if (!own_.step_gives(step, cell, answer, allowance_))
    return {Verdict::wrong, causes_of({trace_, flow_, step, output, own_, answer, allowance_})};
  if (!own_.is_spoiled(cell)) return {Verdict::correct, "Correct."};
  return {Verdict::follow_through,
          "This follows from your earlier values, though one of those is wrong."};
}

BoxMark BoxJudge::write(std::size_t step, std::size_t output, const std::string& text) {
  BoxMark mark = judge(step, output, text);
  if (mark.verdict == Verdict::blank || mark.verdict == Verdict::unreadable) return mark;
  const Cell cell = flow_.nodes[step].makes[output];
  if (mark.verdict == Verdict::correct) give(cell);
  own_.write(cell, read(text).values[0], own_.unrounded(cell), mark.is_credited());
  return mark;
}

std::vector<Phrase> BoxJudge::hints(std::size_t step, std::size_t output, const Phrase& name,
                                    const std::vector<Phrase>& input_names) const {
  const Step& action = trace_.steps[step];
  const Flow::Node& node = flow_.nodes[step];
  Values inputs;
  for (const Cell input : node.reads) inputs.push_back(own_.unrounded(input));
  Phrase rule;
  Phrase sum;
  if (action.combination() != nullptr) {
    rule = say("The rule: #.", rule_by_names(write_, action, output, name, input_names));
    sum = sum_for_output(write_, action, inputs, output);
  } else if (const auto* scale = action.as<step::Scale>()) {
    rule = say("Multiply the value on its left by #.", write_.value(scale->factor));
    sum = math("#*#", write_.factor(scale->factor), write_.factor(inputs[output]));
  } else {
    rule = "Multiply the two values in its row.";
    sum = math("#*#", write_.factor(inputs[output]),
               write_.factor(inputs[node.makes.size() + output]));
  }
  const Cell cell = node.makes[output];
  return {rule, say("# is #.", name, sum),
          say("#That comes to #.", own_.is_spoiled(cell) ? "These are your own values. " : "",
              write_.with_decimal(own_.unrounded(cell)))};
}

}  // namespace fftrace
