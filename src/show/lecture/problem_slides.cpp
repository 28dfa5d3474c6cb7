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

template <class Kind>
bool has_step(const Trace& trace) {
  return any_of(trace.steps, [](const Step& step) { return step.is<Kind>(); });
}

/// What is done before the transform begins, and after it ends.
Phrase surroundings(const Example& example) {
  Phrase words;
  if (has_step<step::Pad>(example.trace)) words += say(" Zeros pad the input to #.", example.n);
  if (example.is_twisted())
    words += say(" Here # is entry # times $ψ^#$.", example.input(example.index()), example.index(),
                 example.index());
  if (has_step<step::Scale>(example.trace)) words += " Scaling comes at the end.";
  return words;
}

Phrase problem_statement(const Example& example) {
  const Phrase root = example.root(1);
  if (example.inverts()) {
    return example.site.runs_backward
               ? say("The inverse undoes a transform. It is the same sum, at the powers of #.",
                     root)
               : "The inverse undoes a transform. It is the same sum, with the outputs in another "
                 "order.";
  }
  if (example.write.is_dsp())
    return say("The discrete Fourier transform has one output, or bin, for each of # frequencies.",
               example.n);
  return say(
      "Take # numbers as coefficients. Their transform is the polynomial's values at the powers of "
      "#.",
      example.n, root);
}

Phrase what_pairs_give(const Example& example) {
  if (example.radices.empty()) return "The FFT makes use of that, and direct sums do not.";
  if (example.radix() == 4)
    return say("So squaring twice leaves only #.", counted(example.n / 4, "point"));
  return say("So squaring leaves only #.", counted(example.n / 2, "point"));
}

Phrase roots_prose(const Example& example) {
  const Task& task = example.trace.task;
  const std::size_t n = example.n;
  const bool is_modular = task.arithmetic == Arithmetic::modular;
  const Phrase where =
      is_modular
          ? say("Mod #, the powers of # come round to 1 in # steps: they are roots of unity.",
                task.root.modulus, task.root.residue, n)
          : say("The powers of #, called the roots of unity, are # equal steps round the unit "
                "circle.",
                example.write.root(n, 1, false, true), n);
  if (n % 2 == 0) {
    const Phrase as_residues = is_modular ? say(", as $# ≡ -1$,", task.root.modulus - 1) : Phrase();
    return say("# Opposite points differ only in sign# and have the same square. #", where,
               as_residues, what_pairs_give(example));
  }
  if (example.radices.empty())
    return say("# As # is odd, no point is the negative of another.", where, n);
  return say("# They have no plus-minus pairs, but they have only # different cubes.", where,
             example.part_size());
}

}  // namespace

Slide problem_slide(const Example& example) {
  const std::size_t n = example.n;
  return legible(
      example.trace,
      [&](const Writer& write) {
        const bool is_dsp = write.is_dsp();
        const Phrase task = example.inverts() ? say("Inverting # values", n)
                            : is_dsp          ? say("A DFT of # samples", n)
                                              : say("Evaluating at # points", n);
        Slide slide{say("# directly takes # multiplications", task, n * (n - 1))};
        slide.prose = {problem_statement(example),
                       say("One value takes #, and there are # values.#",
                           counted(n - 1, "multiplication"), n, surroundings(example))};
        const Values& inputs = example.opening.inputs;
        const Phrase x = write.variable();
        const Phrase list =
            is_dsp ? example.input(math(example.inverts() ? "k" : "n"))
                   : math(n > 2 ? "(#, …, #)" : "(#, #)", example.input(0), example.input(n - 1));
        add_formula(slide, math("# = #", list, write.vector(inputs)));
        if (!is_dsp)
          add_formula(slide, math("#(#) = #", example.polynomial(), x, write.polynomial(inputs)));
        add_formula(slide, root_formula(example));
        if (example.is_twisted()) slide.formulas.back() += say(";  $ψ^2 = #$", example.root(1));
        const Phrase output = example.output(math("k"));
        const bool names_itself =
            is_dsp || example.trace.task.display.notation == Notation::indexed;
        const Phrase name =
            names_itself ? output
                         : math("# = #(#)", output, example.polynomial(), example.root(math("k")));
        add_formula(slide, say("$# = #$,  for $k = 0$ to #", name, defining_sum(example), n - 1));
        slide.notes =
            say("Start with what is asked: # sums of # terms each. Horner's rule does one sum in "
                "#, so twice the input means four times the work. Ask whether the sums could share "
                "some of it.",
                n, n, counted(n - 1, "multiplication"));
        return slide;
      },
      {example.opening.inputs});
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
          .notes = n % 2 == 0
                       ? "Point at one root, and then across the circle at its partner. The "
                         "squares on the right are roots of unity too, half as many. That is why "
                         "these points are chosen: what is left is the same problem, smaller."
                       : "Walk round the circle. Multiplying by the root moves each point one step "
                         "on, so any power, however high, is one of these points."};
}

}  // namespace fftrace
