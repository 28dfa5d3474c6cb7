#include "core/base/text.hpp"
#include "show/explain/working.hpp"

namespace fftrace {
namespace {

/// Whether multiplying by it is done at a glance.
bool is_easy_twiddle(const Value& twiddle) {
  if (twiddle.modular() != nullptr) return true;
  const Complex z = twiddle.to_complex();
  return z.real() == 0 || z.imag() == 0;
}

/// Entry `position` of the vector that a staged transform works in.
Phrase slot(const Writer& write, std::size_t position) {
  return math(write.is_dsp() ? "v[#]" : "v_#", position);
}

/// "= value". Mod a prime, what the residues come to as plain integers is shown first.
Phrase outcome(const Writer& write, const Value& value, const Exact& as_integers) {
  if (value.modular() == nullptr || as_integers == value.to_exact()) return write.equals(value);
  return math("= # ≡ #", write.value(as_integers), write.value(value));
}

/// A residue as an integer, and anything else as 0, which `outcome` does not look at.
Exact plain(const Value& value) { return value.modular() != nullptr ? value.to_exact() : Exact(); }

std::vector<Phrase> butterfly_equations(const Writer& write, const Step& step) {
  const std::size_t k = *step.k;
  const Phrase upper = step.stage ? slot(write, step.positions[0]) : write.output(step, k);
  const Phrase lower =
      step.stage ? slot(write, step.positions[1]) : write.output(step, k + *step.size / 2);
  const Phrase first = write.value(step.inputs[0]);
  const Phrase twiddle = write.factor(*step.twiddle);
  const Exact u = plain(step.inputs[0]);
  const Exact v = plain(step.inputs[1]);
  const Exact w = plain(*step.twiddle);
  const Phrase upper_result = outcome(write, step.outputs[0], step.difference ? u + v : u + w * v);
  const Phrase lower_result =
      outcome(write, step.outputs[1], step.difference ? (u - v) * w : u - w * v);
  // A sum is kept in brackets, so that the two inputs can be told apart.
  const Phrase left =
      first.symbols().size() > 2 && !step.inputs[0].to_rational() ? as_term(first) : first;

  if (step.difference) {
    const Phrase second = as_term(write.value(step.inputs[1]));
    return {math("# = # + ##", upper, left, second, upper_result),
            math("# = (# - #)*##", lower, left, second, twiddle, lower_result)};
  }
  const Phrase second = write.factor(step.inputs[1]);
  if (is_easy_twiddle(*step.twiddle)) {
    return {math("# = # + #*##", upper, left, twiddle, second, upper_result),
            math("# = # - #*##", lower, left, twiddle, second, lower_result)};
  }
  return {math("t = #*##", twiddle, second, write.equals(*step.product)),
          math("# = # + t#", upper, left, upper_result),
          math("# = # - t#", lower, left, lower_result)};
}

Phrase sum_equation(const Writer& write, const Step& step) {
  Phrase terms = write.value(step.inputs[0]);
  Exact total = plain(step.inputs[0]);
  for (std::size_t j = 1; j < step.inputs.size(); ++j) {
    terms += Symbol{Symbol::Kind::operation, "+"};
    terms += math("#*#", write.factor(step.weights[j]), write.factor(step.inputs[j]));
    total = total + plain(step.weights[j]) * plain(step.inputs[j]);
  }
  return math("# = ##", write.output(step, *step.k), terms, outcome(write, step.outputs[0], total));
}

Phrase split_text(const Writer& write, const Step& step) {
  const std::size_t radix = *step.radix;
  const std::size_t length = *step.size / radix;
  std::vector<Phrase> parts;
  for (std::size_t part = 0; part < radix; ++part) {
    const Phrase named = math("# = #", write.part_name(step, part, radix),
                              write.vector(step.outputs.slice(part * length, length)));
    parts.push_back(radix == 2 ? say("# #", part_word(part, radix), named) : named);
  }
  return say("split#: #", radix == 2 ? Phrase() : say(" by index mod #", radix),
             joined(parts, ", "));
}

std::vector<Line> permutation_lines(const Writer& write, const Step& step) {
  std::vector<Line> lines = {{.label = {}, .text = "reorder: read each index backwards in binary"}};
  for (std::size_t j = 0; j < step.positions.size(); ++j) {
    const std::size_t from = step.positions[j];
    const Phrase to_bits = Phrase::signed_number(binary_index(j, *step.size));
    const Phrase from_bits = Phrase::signed_number(binary_index(from, *step.size));
    lines.push_back(
        {.label = math("# → #", to_bits, from_bits),
         .text = say("place # takes entry #, which is #", j, from, write.value(step.outputs[j]))});
  }
  lines.push_back({.label = {}, .text = say("gives #", write.vector(step.outputs))});
  return lines;
}

std::vector<Line> equation_lines(const Writer& write, const Step& step) {
  std::vector<Line> lines;
  const bool opens_group = step.k == 0U && (!step.stage || step.positions[0] == 0);
  const bool rule_is_new = step.stage ? step.stage == 1U : step.size > 2U || step.depth() == 0;
  if (opens_group && rule_is_new) {
    const bool combines = step.kind == StepKind::butterfly || step.inputs.size() < step.size;
    lines.push_back({.label = {},
                     .text = say("#: #",
                                 step.stage ? "each butterfly"
                                 : combines ? "combine"
                                            : "sum",
                                 rule_of(write, step))});
  }
  bool continues = false;
  for (const Phrase& equation : equations_of(write, step)) {
    lines.push_back({.label = math("k = #", *step.k),
                     .text = equation,
                     .continues = std::exchange(continues, true)});
  }
  return lines;
}

Line call_line(const Writer& write, const Trace& trace, Moment moment) {
  const Step& step = trace.steps[moment.first];
  const std::string word = call_word(trace.task, *step.call);
  Phrase text = (word.empty() ? Phrase() : Phrase(word + ": ")) + call_of(write, step);
  if (moment.is_whole_call()) {
    text += math("= #", write.vector(trace.steps[moment.last].outputs));
  } else if (step.depth() > 0) {
    text += say(", $# = #$", write.twiddle(step, 1), write.value(*step.root));
  }
  return {.role = Line::Role::call, .label = {}, .text = text};
}

}  // namespace

std::vector<Phrase> equations_of(const Writer& write, const Step& step) {
  return step.kind == StepKind::sum ? std::vector{sum_equation(write, step)}
                                    : butterfly_equations(write, step);
}

Phrase rule_of(const Writer& write, const Step& step) {
  const Phrase k = math("k");
  const Phrase twiddle = write.twiddle(step, k);
  if (step.difference) return say("$(p, q) → (p + q, (p - q)*#)$", twiddle);
  if (step.stage) return say("$(p, q) → (p + #*q, p - #*q)$", twiddle, twiddle);

  const std::size_t radix = step.inputs.size();
  if (step.kind == StepKind::butterfly) {
    const Phrase even = write.part_output(step, 0, 2);
    const Phrase odd = write.part_output(step, 1, 2);
    return say("$# = # + #*#$ and $# = # - #*#$", write.output(step, k), even, twiddle, odd,
               write.output(step, math("k + #", *step.size / 2)), even, twiddle, odd);
  }
  const auto term = [&](std::size_t j) {
    const Phrase entry =
        radix == step.size ? write.input(step, j) : write.part_output(step, j, radix);
    return j == 0 ? entry
                  : math("#*#", j == 1 ? twiddle : write.twiddle(step, math("#k", j)), entry);
  };
  Phrase terms = term(0);
  for (std::size_t j = 1; j < radix; ++j) {
    if (j < 3 || j + 1 == radix) terms = math("# + #", terms, term(j));
    if (j == 3 && radix > 4) terms = math("# + …", terms);
  }
  return math("# = #", write.output(step, k), terms);
}

Phrase call_of(const Writer& write, const Step& step) {
  return math(write.task().algorithm == Algorithm::direct ? "DFT#" : "FFT#",
              write.vector(step.inputs));
}

std::vector<Line> lines_of(const Writer& write, const Trace& trace, Moment moment) {
  const Step& step = trace.steps[moment.first];
  const auto one = [](Phrase text, Line::Role role = Line::Role::detail) {
    return std::vector<Line>{{.role = role, .label = {}, .text = std::move(text)}};
  };
  std::vector<Line> lines;
  switch (step.kind) {
    case StepKind::call: lines = {call_line(write, trace, moment)}; break;
    case StepKind::split: lines = one(split_text(write, step)); break;
    case StepKind::permute: lines = permutation_lines(write, step); break;
    case StepKind::returned:
      lines = one(say("returns #", write.vector(step.outputs)), Line::Role::close);
      break;
    case StepKind::stage:
      lines = one(say("stage #: blocks of #, $# = #$", *step.stage, *step.size,
                      write.twiddle(step, 1), write.value(*step.root)),
                  Line::Role::call);
      break;
    case StepKind::stage_result:
      lines = one(say("gives #", write.vector(step.outputs)), Line::Role::close);
      break;
    default: lines = equation_lines(write, step);
  }
  for (Line& line : lines) line.depth = step.depth() + (step.stage ? 1 : 0);
  return lines;
}

}  // namespace fftrace
