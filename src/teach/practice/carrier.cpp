#include "teach/practice/carrier.hpp"

#include "mark/scoring/working.hpp"
#include "show/explain/working.hpp"
#include "teach/practice/causes.hpp"

namespace fftrace {

Carrier::Carrier(const Run& trace, const Flow& flow, bool input_is_rounded)
    : trace_(trace),
      flow_(flow),
      write_(trace.task),
      allowance_{std::nullopt, input_is_rounded},
      replay_(trace, flow, false),
      diagnoser_(trace, flow),
      typed_(flow.values),
      unrounded_(flow.values),
      has_strayed_(flow.values.size()) {}

void Carrier::work(std::size_t step) {
  const Flow::Node& node = flow_.nodes[step];
  if (any_of(node.reads, [&](Cell cell) { return typed_[cell] != flow_.values[cell]; }))
    replay_.redo(step, {}, typed_);
  if (!any_of(node.reads, [&](Cell cell) { return has_strayed_[cell]; })) return;
  replay_.redo(step, {}, unrounded_);
  for (const Cell cell : node.makes) has_strayed_[cell] = true;
}

void Carrier::copy(Cell from, Cell to) {
  typed_[to] = typed_[from];
  unrounded_[to] = unrounded_[from];
  has_strayed_[to] = unrounded_[to] != flow_.values[to];
}

void Carrier::give(Cell cell) {
  typed_[cell] = unrounded_[cell] = flow_.values[cell];
  has_strayed_[cell] = false;
}

Operand Carrier::read(const std::string& text) const {
  Context context = context_of(*trace_.problem, trace_.task);
  context.sampling.reset();
  Operand answer = read_typed(text, context);
  if (answer.values.size() != 1)
    refuse("a box takes one value, such as -2+3i, with a point in any decimal");
  if (!carried_form(answer.values[0], trace_.task)) {
    refuse("it must be {}",
           trace_.task.arithmetic == Arithmetic::modular ? "a whole number" : "a finite number");
  }
  return answer;
}

bool Carrier::follows(std::size_t step, Cell cell, const Operand& answer) const {
  if (agrees(answer, {{unrounded_[cell]}}, allowance_) ||
      agrees(answer, {{typed_[cell]}}, allowance_))
    return true;
  // It may still have been worked with a twiddle such as 0.707.
  Overrides inputs;
  for (const Cell input : flow_.nodes[step].reads) inputs[input] = typed_[input];
  return agrees(answer, diagnoser_.expected({cell}, inputs, answer), allowance_);
}

BoxMark Carrier::judge(std::size_t step, std::size_t output, const std::string& text) const {
  if (trimmed(text).empty()) return {};
  Operand answer;
  try {
    answer = read(text);
  } catch (const Error& error) {
    return {Verdict::unreadable, say("This cannot be read: #.", printable(error.what()))};
  }
  const Cell cell = flow_.nodes[step].makes[output];
  if (agrees(answer, {{flow_.values[cell]}}, allowance_)) return {Verdict::correct, "Correct."};
  if (!follows(step, cell, answer))
    return {Verdict::wrong, causes_of({trace_, flow_, step, output, typed_, answer, allowance_})};
  if (!has_strayed_[cell]) return {Verdict::correct, "Correct."};
  return {Verdict::follow_through,
          "This follows from your earlier values, though one of those is wrong."};
}

BoxMark Carrier::write(std::size_t step, std::size_t output, const std::string& text) {
  BoxMark mark = judge(step, output, text);
  if (mark.verdict == Verdict::blank || mark.verdict == Verdict::unreadable) return mark;
  const Cell cell = flow_.nodes[step].makes[output];
  if (mark.verdict == Verdict::correct) give(cell);
  typed_[cell] = carried_form(read(text).values[0], trace_.task).value_or(typed_[cell]);
  if (mark.verdict == Verdict::wrong) {
    unrounded_[cell] = typed_[cell];
    has_strayed_[cell] = true;
  }
  return mark;
}

std::vector<Phrase> Carrier::hints(std::size_t step, std::size_t output, const Phrase& name) const {
  const Step& action = trace_.steps[step];
  const Flow::Node& node = flow_.nodes[step];
  const Values inputs = gathered(unrounded_, node.reads);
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
          say("#That comes to #.", has_strayed_[cell] ? "These are your own values. " : "",
              write_.with_decimal(unrounded_[cell]))};
}

}  // namespace fftrace
