#include <bit>

#include "core/base/text.hpp"
#include "show/explain/applications.hpp"
#include "show/explain/working.hpp"

namespace fftrace {
namespace {

Phrase size_reason(const Writer& write, const Step& step) {
  const Task& task = write.task();
  const Phrase n = write.size_symbol();
  const std::size_t needed = step.lengths[0] + step.lengths[1] - 1;
  if (task.period == task.size) {
    return say(
        "Transforms of length $# = #$ wrap a product round after # entries, which is just what a "
        "cyclic convolution asks for.",
        n, task.size, task.size);
  }
  const Phrase count = say("The product has $# + # - 1 = #$ #", step.lengths[0], step.lengths[1],
                           needed, needed == 1 ? "coefficient" : "coefficients");
  if (task.wraps())
    return count + say(", and $# = #$ points are too few to tell them apart: it will wrap round.",
                       n, task.size);
  const Phrase reason =
      count + say(", so its values at # determine it. ", counted(needed, "point"));
  if (!task.points.empty()) return reason + say("Take the points #.", write.vector(task.points));
  return reason + say(task.size == std::bit_ceil(needed)
                          ? "The least power of two that is enough is $# = #$."
                          : "Take $# = #$.",
                      n, task.size);
}

Phrase scale_text(const Writer& write, const Step& step) {
  const Task& task = write.task();
  const Phrase n = write.size_symbol();
  const Phrase root_n = Symbol{Symbol::Kind::radical, n.symbols()[0].text};
  const Phrase size = task.norm == Norm::ortho ? root_n : n;
  const Phrase factor = write.value(*step.factor);
  if (task.is_product() && step.part == Part::none) {
    return say(
        "Both factors were divided by #, and the inverse undoes only one of the two, so multiply "
        "by $# = #$: #",
        size, size, factor, write.vector(step.outputs));
  }
  if (task.norm != Norm::ortho && task.arithmetic != Arithmetic::modular)
    return say("Divide by $# = #$: #", n, task.size, write.vector(step.outputs));
  return say("Multiply by $1/# = #$: #", size, factor, write.vector(step.outputs));
}

Table pointwise_table(const Writer& write, const Step& step) {
  const Task& task = write.task();
  const Phrase at = task.points.empty() ? write.root(task.size, math("k"), false, true)
                                        : math("#_k", write.variable());
  const auto column = [&](Part part, const char* dsp_name) {
    return write.is_dsp() && task.points.empty() ? math(dsp_name)
                                                 : math("#(#)", write.polynomial_name(part), at);
  };
  Table table{{math("k"), column(Part::a, "X[k]"), column(Part::b, "H[k]"),
               say("product #", column(Part::product, "Y[k]"))},
              {}};
  for (std::size_t k = 0; k < step.outputs.size(); ++k) {
    table.rows.push_back({k, write.value(step.inputs[k]), write.value(step.weights[k]),
                          write.value(step.outputs[k])});
  }
  return table;
}

Phrase trim_text(const Writer& write, const Step& step) {
  const std::size_t dropped = step.inputs.size() - step.outputs.size();
  if (step.k == 0U && write.task().is_product() &&
      step.outputs.size() == write.task().product_length()) {
    return say("Drop the # at the end: #", dropped == 1 ? "zero" : counted(dropped, "zero"),
               write.vector(step.outputs));
  }
  if (write.task().operation == Operation::filter)
    return say("Cut back to the signal's own length: #", write.vector(step.outputs));
  const bool valid = write.task().mode != Mode::same && write.task().operation != Operation::smooth;
  return say("Keep entries # to #, #: #", *step.k, *step.k + *step.size - 1,
             valid ? "where one sequence lies wholly within the other"
                   : "the middle of the full convolution",
             write.vector(step.outputs));
}

Outline horner_lines(const Writer& write, const Step& step) {
  const Phrase name = math("#(#)", write.polynomial_name(step.part), write.value(*step.point));
  Outline outline{
      {{.role = Line::Role::call,
        .label = {},
        .text = say("#: start from the top coefficient, #", name, write.value(step.outputs[0]))}}};
  for (std::size_t j = 1; j < step.outputs.size(); ++j) {
    const Value coefficient = step.inputs[step.inputs.size() - 1 - j];
    outline.lines.push_back(
        {.label = {},
         .text = math("#*# + ##", write.factor(step.outputs[j - 1]), write.factor(*step.point),
                      as_term(write.value(coefficient)), write.equals(step.outputs[j]))});
  }
  outline.lines.push_back(
      {.role = Line::Role::close, .label = {}, .text = name + write.equals(step.outputs.back())});
  return outline;
}

Phrase unknown(const Writer& write, std::size_t index) {
  return math(write.task().is_product() ? "c_#" : "a_#", index);
}

/// A row of the system as an equation: "a₀ + 2a₁ + 4a₂ = 12".
Phrase row_equation(const Writer& write, const Values& row) {
  std::vector<Phrase> coefficients;
  std::vector<Phrase> unknowns;
  for (std::size_t k = 0; k + 1 < row.size(); ++k) {
    coefficients.push_back(row[k].is_zero() ? Phrase() : write.value(row[k]));
    unknowns.push_back(unknown(write, k));
  }
  return math("# = #", spell_combination(coefficients, unknowns), write.value(row.back()));
}

Line system_line(const Writer& write, const Step& step) {
  if (step.kind == StepKind::equation) {
    return {.label = say("(#) at $# = #$", *step.k + 1, write.variable(), write.value(*step.point)),
            .text = row_equation(write, step.outputs)};
  }
  if (step.kind == StepKind::eliminate) {
    return {.label = math("(#) - #*(#)", step.positions[0] + 1, write.factor(*step.factor),
                          step.positions[1] + 1),
            .text = row_equation(write, step.outputs)};
  }
  const std::size_t k = *step.k;
  Phrase rest = write.value(step.inputs.back());
  for (std::size_t j = 0; j < step.weights.size(); ++j) {
    if (!step.inputs[k + 1 + j].is_zero())
      rest = math("# - #*#", rest, write.factor(step.inputs[k + 1 + j]),
                  write.factor(step.weights[j]));
  }
  if (!step.inputs[k].is_one()) rest = math("#/#", as_factor(rest), write.factor(step.inputs[k]));
  const Phrase result =
      rest == write.value(step.outputs[0]) ? Phrase() : write.equals(step.outputs[0]);
  return {.label = say("from (#)", k + 1), .text = math("# = ##", unknown(write, k), rest, result)};
}

Phrase sentence_for(const Writer& write, const Step& step) {
  switch (step.kind) {
    case StepKind::size: return size_reason(write, step);
    case StepKind::pad:
      return say("Pad with # to length #: #",
                 counted(step.outputs.size() - step.inputs.size(), "zero"), *step.size,
                 write.vector(step.outputs));
    case StepKind::scale: return scale_text(write, step);
    case StepKind::reverse:
      if (step.part == Part::b)
        return say("Reverse the shorter one: #", write.vector(step.outputs));
      return say("Reverse all but the first entry: #", write.vector(step.outputs));
    case StepKind::round:
      return say(
          "A product of integers has integer coefficients, and the error here is provably below "
          "$1/4$, so round: #",
          write.vector(step.outputs));
    case StepKind::trim: return trim_text(write, step);
    case StepKind::fold:
      return say("Wrap round, adding entry $k + #$ to entry $k$: #", *step.size,
                 write.vector(step.outputs));
    case StepKind::root:
      return say("$##$ has order #, and its square is #.",
                 write.root(*step.size, *step.k, false, true), write.equals(step.outputs[0]),
                 *step.order, write.value(step.outputs[1]));
    default: return say("Row #: #", step.k.value_or(0), write.vector(step.outputs));
  }
}

}  // namespace

std::vector<Block> blocks_of(const Writer& write, const Step& step) {
  if (step.kind >= StepKind::encode) return application_step(write, step);
  switch (step.kind) {
    case StepKind::pointwise: return {pointwise_table(write, step)};
    case StepKind::horner: return {horner_lines(write, step)};
    case StepKind::equation:
    case StepKind::eliminate:
    case StepKind::substitute: return {Outline{{system_line(write, step)}}};
    default: return {Paragraph{sentence_for(write, step)}};
  }
}

}  // namespace fftrace
