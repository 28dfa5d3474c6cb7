#include "core/base/names.hpp"
#include "show/explain/summary.hpp"
#include "show/figure/fitting.hpp"
#include "show/lecture/chapters.hpp"

namespace fftrace {
namespace {

/// "ω = e^(2πi/8) = (1 + i)/√2", or "ω = 9, ω⁸ ≡ 1 (mod 17)".
Phrase root_formula(const Example& example) {
  const Task& task = example.trace.task;
  if (task.arithmetic != Arithmetic::modular) return root_definition(example.write);
  return say("#,  for which $# ≡ 1$ mod #", root_definition(example.write),
             example.write.root(example.n, example.n, false, true), task.root.modulus);
}

/// "x[0] + x[1]·Wᵏ + … + x[7]·W⁷ᵏ"
Phrase defining_sum(const Example& example) {
  Phrase sum = example.input(0);
  for (std::size_t j = 1; j < example.n; ++j) {
    const Phrase power = example.root(j == 1 ? math("k") : math("#k", j));
    if (j < 3 || j + 1 == example.n) sum = math("# + #*#", sum, example.input(j), power);
    if (j == 3 && j + 1 < example.n) sum = math("# + …", sum);
  }
  return sum;
}

/// What was done to the input before the transform began.
Phrase preparation(const Example& example) {
  Phrase words;
  for (std::size_t index = 0; index < example.call; ++index) {
    const Step& step = example.trace.steps[index];
    if (step.is<step::Pad>()) words += say(" Zeros pad the input to #.", example.n);
    if (step.is<step::Rework>()) words += say(" Entry $j$ has been multiplied by $ψ^j$.");
  }
  return words;
}

Phrase problem_statement(const Example& example) {
  const Phrase root = example.root(1);
  if (example.inverts()) {
    return example.site.runs_backward
               ? say("The inverse is the same sum as the transform, but at the powers of #.", root)
               : "The inverse is the forward transform once more, with its outputs in another "
                 "order.";
  }
  if (example.write.is_dsp())
    return say("Each of the # bins adds up all the samples, each times a power of #.", example.n,
               root);
  return say(
      "The transform of # numbers is the list of their polynomial's values at the powers of #.",
      example.n, root);
}

Phrase roots_prose(const Example& example) {
  const Task& task = example.trace.task;
  const std::size_t n = example.n;
  const auto power = [&](const Phrase& k) { return example.write.root(n, k, false, true); };
  const Phrase where =
      task.arithmetic == Arithmetic::modular
          ? say("Mod #, the powers of # come round to 1 after # steps, like the hours of a clock.",
                task.root.modulus, task.root.residue, n)
          : say("The powers of # are # equal steps round the unit circle.", power(1), n);
  if (n % 2 == 0) {
    return say(
        "# Half a turn on is the negative, and $x$ and $-x$ have the same square, so squaring "
        "leaves only #.",
        where, counted(n / 2, "point"));
  }
  if (example.radices.empty())
    return say("# As # is odd, no point is the negative of another.", where, n);
  return say("# They have no plus-minus pairs, but raised to the power # they leave only # points.",
             where, example.radix(), example.part_size());
}

}  // namespace

Slide problem_slide(const Example& example) {
  const std::size_t n = example.n;
  return legible(example.trace, [&](const Writer& write) {
    const bool is_dsp = write.is_dsp();
    const Phrase task = example.inverts() ? say("Inverting # values", n)
                        : is_dsp          ? say("A DFT of # samples", n)
                                          : say("Evaluating at # points", n);
    Slide slide{say("# directly takes # multiplications", task, n * (n - 1))};
    slide.prose = {
        problem_statement(example) + preparation(example),
        say("One value takes #, and there are # values.", counted(n - 1, "multiplication"), n)};
    const Values& inputs = example.opening.inputs;
    const Phrase x = write.variable();
    add_formula(slide, is_dsp
                           ? math("# = #", example.input(math(example.inverts() ? "k" : "n")),
                                  write.vector(inputs))
                           : math("#(#) = #", example.polynomial(), x, write.polynomial(inputs)));
    add_formula(slide, root_formula(example));
    const Phrase output = example.output(math("k"));
    const bool names_itself = is_dsp || example.trace.task.display.notation == Notation::indexed;
    const Phrase name =
        names_itself ? output
                     : math("# = #(#)", output, example.polynomial(), example.root(math("k")));
    add_formula(slide, say("$# = #$,  for $k = 0$ to #", name, defining_sum(example), n - 1));
    slide.notes =
        say("Start with what is asked: # sums of # terms each. Horner's rule does one sum in #, "
            "so twice the input means four times the work. Ask whether the sums could share some "
            "of it.",
            n, n, counted(n - 1, "multiplication"));
    return slide;
  });
}

Slide roots_slide(const Example& example) {
  const std::size_t n = example.n;
  const Fitted circle = fitted_drawing(example.exhibit, View::circle);
  return {.title = say(n % 2 == 0 ? "The # points come in plus-minus pairs"
                                  : "The # points are evenly spaced",
                       n),
          .prose = {roots_prose(example)},
          .figure = circle.scene.finished(),
          .figure_name = "roots",
          .remark = circle.remark,
          .notes = n % 2 == 0 ? "Point at one root, and then across the circle at its partner. The "
                                "squares on the right "
                                "are evenly spaced too. That is why these points are chosen: the "
                                "same trick can be played again."
                              : "Walk round the circle. Multiplying by the root moves each point "
                                "one step on, so any "
                                "power, however high, is one of these points."};
}

}  // namespace fftrace
