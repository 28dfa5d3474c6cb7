#include "core/base/names.hpp"
#include "show/explain/working.hpp"
#include "show/figure/fitting.hpp"
#include "show/lecture/chapters.hpp"

namespace fftrace {
namespace {

/// The last step of this kind, or the end of the trace.
template <class Kind>
std::size_t last_of(const Trace& trace) {
  for (std::size_t index = trace.steps.size(); index-- > 0;) {
    if (trace.steps[index].is<Kind>()) return index;
  }
  return trace.steps.size();
}

bool is_twisted(const Trace& trace) { return last_of<step::Rework>(trace) < trace.steps.size(); }

/// "A(x)", or "x[n]".
Phrase factor_name(const Writer& write, Part part) {
  if (write.is_dsp()) return write.input({.part = part}, math("n"));
  return math("#(#)", write.polynomial_name(part), write.variable());
}

Slide product_problem_slide(const Exhibit& exhibit, const Writer& write) {
  const Values& a = exhibit.trace.task.inputs[0];
  const Values& b = exhibit.trace.task.inputs[1];
  Slide slide{"Long multiplication takes every term times every term"};
  const Phrase& approach = exhibit.story.approach;
  const Phrase setting =
      !approach.empty() ? approach
      : write.is_dsp()
          ? "A convolution is the product of the polynomials that have the samples for "
            "coefficients."
          : "Each coefficient of the product is a sum of products, one entry from each factor.";
  slide.prose = {setting, say("Here that is $# × # = #$. For two factors of $n$ terms it is $n^2$.",
                              a.size(), b.size(), counted(a.size() * b.size(), "multiplication"))};
  for (const Part part : {Part::a, Part::b}) {
    const Values& factor = part == Part::a ? a : b;
    add_formula(slide, math("# = #", factor_name(write, part),
                            write.is_dsp() ? write.vector(factor) : write.polynomial(factor)));
  }
  slide.formulas.push_back(
      say("$# = ###$ = ?", factor_name(write, Part::product), factor_name(write, Part::a),
          write.is_dsp() ? Phrase(" convolved with ") : math("*"), factor_name(write, Part::b)));
  slide.notes =
      "Everyone can do this one by hand. Ask how long it would take with a million terms in each "
      "factor.";
  return slide;
}

Slide size_slide(const Exhibit& exhibit, const Writer& write) {
  const Trace& trace = exhibit.trace;
  const std::size_t n = trace.task.size;
  const std::size_t length = trace.task.inputs[0].size() + trace.task.inputs[1].size() - 1;
  const std::size_t choice = last_of<step::ChooseSize>(trace);
  Slide slide{say(n >= length ? "# values are enough to pin the product down"
                              : "With # values, the product wraps round",
                  n)};
  slide.prose = {choice < trace.steps.size()
                     ? sentence_of(write, trace.steps[choice])
                     : say("Entry $j$ of each factor is first multiplied by $ψ^j$, so that what "
                           "wraps round changes its sign.")};
  slide.notes =
      "Two points fix a line and three a parabola: a polynomial needs as many values as it has "
      "coefficients.";
  for (const Step& step : trace.steps) {
    const auto* call = step.as<step::Call>();
    if (call == nullptr || step.depth() > 0 || step.part() == Part::product) continue;
    const Phrase name =
        write.is_dsp() ? factor_name(write, step.part()) : math(step.part() == Part::a ? "a" : "b");
    add_formula(slide, math("# = #", name, write.vector(call->inputs)));
  }
  if (trace.method.uses_fft()) {
    slide.prose.push_back(
        say("The points are the powers of a root of unity. Open the first factor's transform to "
            "see why."));
  } else {
    add_formula(slide, math("# = #", write.variable(),
                            write.vector(trace.steps[choice].get<step::ChooseSize>().points)));
  }
  return slide;
}

Slide pipeline_slide(const Exhibit& exhibit, Span steps, Phrase title, Phrase prose, Phrase notes) {
  const Fitted pipeline = fitted_drawing(exhibit, View::pipeline);
  return {.title = std::move(title),
          .prose = {std::move(prose)},
          .figure = pipeline.scene.during(steps),
          .figure_name = "pipeline",
          .remark = pipeline.remark,
          .notes = std::move(notes)};
}

/// One row for each term of the shorter factor: the longer one times that term, moved along.
std::vector<Values> partial_products(const Values& longer, const Values& shorter) {
  std::vector<Values> rows;
  for (const Value& multiplier : shorter) {
    rows.emplace_back();
    for (const Value& entry : longer) rows.back().push_back(multiplier * entry);
  }
  return rows;
}

Slide long_multiplication_slide(const Trace& trace, const Writer& write) {
  const bool swaps = trace.task.inputs[0].size() < trace.task.inputs[1].size();
  const Values& longer = trace.task.inputs[swaps ? 1 : 0];
  const Values& shorter = trace.task.inputs[swaps ? 0 : 1];
  const std::size_t length = longer.size() + shorter.size() - 1;
  Table table{{"power"}, {}};
  for (std::size_t k = 0; k < length; ++k) table.header.push_back(math("#^#", write.variable(), k));
  const auto add_row = [&](const Phrase& name, const Values& values, std::size_t first) {
    table.rows.emplace_back(length + 1);
    table.rows.back()[0] = name;
    for (std::size_t k = 0; k < values.size(); ++k)
      table.rows.back()[1 + first + k] = write.value(values[k]);
  };

  std::vector<Value> sums(length, trace.task.number(whole(0)));
  const std::vector<Values> rows = partial_products(longer, shorter);
  for (std::size_t j = 0; j < rows.size(); ++j) {
    for (std::size_t k = 0; k < longer.size(); ++k) sums[j + k] = sums[j + k] + rows[j][k];
    if (!shorter[j].is_zero()) add_row(say("times #", write.value(shorter[j])), rows[j], j);
  }
  add_row("sum", Values(sums), 0);
  const std::size_t n = trace.task.size;
  for (std::size_t k = length; k-- > n; sums.pop_back())
    sums[k - n] = is_twisted(trace) ? sums[k - n] - sums[k] : sums[k - n] + sums[k];
  if (length > n) add_row("wrapped", Values(sums), 0);
  const Values found = interpolated(trace).slice(0, sums.size());
  add_row("our way", found, 0);
  table.flagged = {table.rows.size() - 2, table.rows.size() - 1};

  const Task& task = trace.task;
  const Phrase how =
      task.arithmetic == Arithmetic::modular ? say(", mod #", task.root.modulus) : Phrase();
  const Phrase wrapping =
      length <= n ? Phrase()
                  : say(is_twisted(trace) ? " Then subtract column $k + #$ from column $k$."
                                          : " Then add column $k + #$ to column $k$.",
                        n);
  return {.title = agree(Values(sums), found)
                       ? "Long multiplication gives the same coefficients"
                       : "Long multiplication gives other coefficients than the trace",
          .prose = {say(
              "Each row is # times one coefficient of #, moved to its place. Add the columns#.#",
              factor_name(write, swaps ? Part::b : Part::a),
              factor_name(write, swaps ? Part::a : Part::b), how, wrapping)},
          .table = table,
          .notes =
              "The two ways share no step, so their agreement means something. Have the room add "
              "one column."};
}

}  // namespace

Values interpolated(const Trace& trace) {
  if (!trace.method.uses_fft()) {
    Values coefficients = trace.result;
    coefficients.resize(trace.task.size);
    return coefficients;
  }
  std::size_t last = trace.steps.size() - 1;
  while (trace.steps[last].is<step::Trim, step::Fold, step::Carry>()) --last;
  return trace.steps[last].outcome();
}

Slides product_opening(const Exhibit& exhibit) {
  const Trace& trace = exhibit.trace;
  Slide plan =
      pipeline_slide(exhibit, only_step(0), "The plan: evaluate, multiply, interpolate",
                     "Coefficients are slow to multiply, but values are quick: at any point, the "
                     "product's value is just the two "
                     "factors' values multiplied. So go to values, multiply there, and come back.",
                     "The empty columns will be filled from left to right. The middle arrow is "
                     "cheap. The detour pays only if the "
                     "two outer arrows are cheap too, and that is what the FFT is for.");
  return {
      legible(trace, [&](const Writer& write) { return product_problem_slide(exhibit, write); }),
      plan, legible(trace, [&](const Writer& write) { return size_slide(exhibit, write); })};
}

Slides product_closing(const Exhibit& exhibit) {
  const Trace& trace = exhibit.trace;
  const Writer write(trace.task);
  const std::size_t n = trace.task.size;
  const std::size_t pointwise = last_of<step::Pointwise>(trace);
  const bool by_fft = trace.method.uses_fft();
  const std::size_t returned = last_of<step::Return>(trace);
  const Phrase back =
      !by_fft ? say("Each value gives one equation in the coefficients. Solve the # equations.", n)
      : trace.method.via_forward ? "The same network, run on the products, takes us back. " +
                                       finishing_words(trace, returned)
                                 : say("The same network takes us back, with # in place of #. #",
                                       write.root(n, 1, true, true), write.root(n, 1, false, true),
                                       finishing_words(trace, returned));
  const bool rescales = last_of<step::Rescale>(trace) < trace.steps.size();
  return {
      pipeline_slide(
          exhibit, {0, pointwise - 1}, "Evaluate: each factor becomes a list of values",
          by_fft ? say("The first list is what that network gave#. A second transform, just like "
                       "it, gives the other.",
                       trace.task.norm == Norm::backward ? "" : ", scaled by the convention")
                 : "Horner's rule gives each factor's value at each point, one at a time.",
          by_fft ? "Row 0 is at the point 1, so it is the plain sum of what went in. Let the room "
                   "check it."
                 : "No work is shared between these points. That is the slow part."),
      pipeline_slide(exhibit, only_step(pointwise), "Multiply: just one product for each point",
                     say("Row by row, that is #, and now we have the product's values.#",
                         counted(n, "multiplication"),
                         rescales ? " They were scaled twice, so one scaling is undone." : ""),
                     "This is the step for which the detour was made. No row needs any other row."),
      pipeline_slide(exhibit, {pointwise + 1, trace.steps.size() - 1},
                     "Interpolate: the values become coefficients again", back,
                     by_fft ? "It works because the powers of a root of unity other than 1 add up "
                              "to zero: in the second "
                              "transform every term cancels but one."
                            : "Elimination is slower still than evaluation. At the roots of unity "
                              "it is one more FFT."),
      legible(trace,
              [&](const Writer& rounding) { return long_multiplication_slide(trace, rounding); })};
}

}  // namespace fftrace
