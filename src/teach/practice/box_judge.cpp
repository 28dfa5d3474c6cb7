#include "teach/practice/box_judge.hpp"

#include "read/answer/answer.hpp"
#include "show/explain/working.hpp"
#include "teach/practice/causes.hpp"

namespace fftrace {

BoxJudge::BoxJudge(const Run& trace, const Flow& flow, bool input_is_rounded)
    : trace_(trace),
      flow_(flow),
      write_(trace.task),
      allowance_{std::nullopt, input_is_rounded},
      replay_(trace, flow, false),
      diagnoser_(trace, flow),
      own_(trace.task, flow, diagnoser_) {}

Operand BoxJudge::read(const std::string& text) const {
  Context context = context_of(*trace_.problem, trace_.task);
  context.sampling.reset();
  Readings readings = read_answer(text, context);
  if (!readings.unread.empty()) throw unread_error(readings.unread[0], text);
  if (readings.all.empty() || readings.all[0].is_lenient || !readings.all[0].operand.gaps.empty())
    throw *readings.error;
  Operand answer = std::move(readings.all[0].operand);
  if (answer.values.size() != 1)
    refuse("a box takes one value, such as -2+3i, with a point in any decimal");
  if (!carried_form(answer.values[0], trace_.task)) {
    refuse("it must be {}",
           trace_.task.arithmetic == Arithmetic::modular ? "a whole number" : "a finite number");
  }
  return answer;
}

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

std::vector<Phrase> BoxJudge::hints(std::size_t step, std::size_t output,
                                    const Phrase& name) const {
  const Step& action = trace_.steps[step];
  const Flow::Node& node = flow_.nodes[step];
  Values inputs;
  for (const Cell input : node.reads) inputs.push_back(own_.unrounded(input));
  Phrase rule;
  Phrase sum;
  if (const step::Combination* combination = action.combination()) {
    const Site& site = combination->site;
    rule = say("The rule: #. Here # and $k = #$, and the lit values go in.",
               general_rule_of(write_, action), write_.root_is(site, trace_.task.root_at(site)),
               combination->k);
    if (node.makes.size() == 2)
      rule += say(" The # of the two gives #.", output == 0 ? "first" : "second", name);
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
