#include "core/base/names.hpp"
#include "show/explain/summary.hpp"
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

/// "A(x)", or "x[n]".
Phrase factor_name(const Writer& write, Part part) {
  if (write.is_dsp()) return write.input({.part = part}, math("n"));
  return math("#(#)", write.polynomial_name(part), write.variable());
}

/// After how many entries the product wraps round; 0 if it does not.
std::size_t period_of(const Trace& trace) {
  const std::size_t fold = last_of<step::Fold>(trace);
  if (fold < trace.steps.size()) return trace.steps[fold].outcome().size();
  const std::size_t length = full_length(trace);
  return length > trace.task.size ? trace.task.size : 0;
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
  slide.prose = {
      setting, say("Here that is $# × # = #$. Twice the terms means four times the work.", a.size(),
                   b.size(), counted(a.size() * b.size(), "multiplication"))};
  for (const Part part : {Part::a, Part::b}) {
    const Values& factor = part == Part::a ? a : b;
    add_formula(slide, math("# = #", factor_name(write, part),
                            write.is_dsp() ? write.vector(factor) : write.polynomial(factor)));
  }
  slide.formulas.push_back(
      say("$# = ###$ = ?", factor_name(write, Part::product), factor_name(write, Part::a),
          write.is_dsp() ? Phrase(" convolved with ") : math("*"), factor_name(write, Part::b)));
  if (const std::size_t period = period_of(exhibit.trace); period > 0) {
    slide.formulas.push_back(say("wrapped round, so that $#^#$ counts as #", write.variable(),
                                 period, is_twisted(exhibit.trace) ? -1 : 1));
  }
  slide.notes =
      "Everyone can do this one by hand. Ask how long it would take with a million terms in each "
      "factor.";
  return slide;
}

Slide size_slide(const Exhibit& exhibit, const Writer& write) {
  const Trace& trace = exhibit.trace;
  const std::size_t n = trace.task.size;
  const std::size_t length = full_length(trace);
  const std::size_t choice = last_of<step::ChooseSize>(trace);
  Slide slide{say(n >= length ? "# values are enough to pin the product down"
                              : "With # values, the product wraps round",
                  n)};
  slide.prose = {
      choice < trace.steps.size()
          ? sentence_of(write, trace.steps[choice])
          : say("First multiply entry $j$ of each factor by $ψ^j$, where $ψ^# = -1$, so that what "
                "wraps round changes its sign. From here on, the entries are these weighted ones.",
                n)};
  slide.notes =
      "Two points fix a line and three a parabola: a polynomial needs as many values as it has "
      "coefficients. With fewer, its high powers cannot be told from its low ones.";
  for (const Step& step : trace.steps) {
    const auto* call = step.as<step::Call>();
    if (call == nullptr || step.depth() > 0 || step.part() == Part::product) continue;
    const Phrase name =
        write.is_dsp() ? factor_name(write, step.part()) : math(step.part() == Part::a ? "a" : "b");
    add_formula(slide, math("# = #", name, write.vector(call->inputs)));
  }
  if (trace.method.uses_fft()) {
    slide.prose.push_back(
        say("The points are the powers of #, and the list of values is called a transform.",
            write.root(n, 1, false, true)));
    add_formula(slide, root_definition(write) + modulus_words(trace.task));
    if (is_twisted(trace)) slide.formulas.back() += say(",  #", exhibit.story.premises.more);
  } else {
    add_formula(slide, math("# = #", write.variable(),
                            write.vector(trace.steps[choice].get<step::ChooseSize>().points)));
  }
  return slide;
}

Slide pipeline_slide(const Fitted& pipeline, Span steps, Phrase title, Phrase prose, Phrase notes) {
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
  const std::size_t length = full_length(trace);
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
    Values term = shorter.slice(0, j + 1);
    for (std::size_t k = 0; k < j; ++k) term.set(k, trace.task.number(whole(0)));
    if (!shorter[j].is_zero()) add_row(say("times #", write.polynomial(term)), rows[j], j);
  }
  add_row("sum", Values(sums), 0);
  const std::size_t n = trace.task.size;
  for (std::size_t k = length; k-- > n; sums.pop_back())
    sums[k - n] = is_twisted(trace) ? sums[k - n] - sums[k] : sums[k - n] + sums[k];
  if (length > n) add_row("wrapped", Values(sums), 0);
  const Values found = interpolated(trace).slice(0, sums.size());
  add_row("our way", found, 0);
  table.flagged = {table.rows.size() - 2, table.rows.size() - 1};

  const Phrase wrapping =
      length <= n ? Phrase()
                  : say(is_twisted(trace) ? " Then subtract column $k + #$ from column $k$."
                                          : " Then add column $k + #$ to column $k$.",
                        n);
  return {.title = agree(Values(sums), found)
                       ? "Long multiplication gives the same coefficients"
                       : "Long multiplication gives other coefficients than the trace",
          .prose = {say("Each row is # times one term of #. Add the columns#.#",
                        factor_name(write, swaps ? Part::b : Part::a),
                        factor_name(write, swaps ? Part::a : Part::b), modulus_words(trace.task),
                        wrapping)},
          .table = table,
          .notes =
              "The two ways share no step, so their agreement means something. Have the room add "
              "one column."};
}

}  // namespace

std::size_t full_length(const Trace& trace) {
  return trace.task.inputs[0].size() + trace.task.inputs[1].size() - 1;
}

bool is_twisted(const Trace& trace) { return last_of<step::Rework>(trace) < trace.steps.size(); }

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
  Fitted unlit = fitted_drawing(exhibit, View::pipeline, {.is_on_slide = true});
  for (Element& element : unlit.scene.elements) element.timing.lit.clear();
  Slide plan = pipeline_slide(
      unlit, only_step(0), "The plan: evaluate, multiply, interpolate",
      "Coefficients are slow to multiply, but values are quick: at any point, the product's value "
      "is just the two factors' values multiplied. So go to values, multiply there, and come back.",
      "The empty columns will be filled from left to right. The middle arrow is cheap. The detour "
      "pays only if the two outer arrows are cheap too, and that is what the FFT is for.");
  return {legible(
              trace, [&](const Writer& write) { return product_problem_slide(exhibit, write); },
              trace.task.inputs),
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
  const std::size_t rescale = last_of<step::Rescale>(trace);
  const Phrase before_going_back =
      rescale == trace.steps.size()
          ? Phrase()
          : say("First multiply each by #, as the products were scaled twice. ",
                write.value(trace.steps[rescale].get<step::Rescale>().factor));
  const Fitted pipeline = fitted_drawing(exhibit, View::pipeline, {.is_on_slide = true});
  const bool first_is_sum = by_fft && trace.task.norm == Norm::backward && !is_twisted(trace);
  return {
      pipeline_slide(
          pipeline, {0, pointwise - 1}, "Evaluate: each factor becomes a list of values",
          by_fft ? say("The first list is what that network gave#. A second transform, just like "
                       "it, gives the other.",
                       trace.task.norm == Norm::backward ? "" : ", scaled by the convention")
                 : "Horner's rule gives each factor's value at each point, one at a time.",
          first_is_sum ? "Row 0 is at the point 1, so it is the plain sum of the coefficients. Let "
                         "the room check it."
                       : "Each row is one point, and holds both factors' values there."),
      pipeline_slide(pipeline, only_step(pointwise), "Multiply: just one product for each point",
                     say("Row by row, that is #, and now we have the product's values.",
                         counted(n, "multiplication")),
                     "This is the step for which the detour was made. No row needs any other row."),
      pipeline_slide(pipeline, {pointwise + 1, trace.steps.size() - 1},
                     "Interpolate: the values become coefficients again", before_going_back + back,
                     by_fft ? "Why it works: take any of these points but 1, and its powers add up "
                              "to zero. So in the second transform every term cancels but one."
                            : "Elimination is slower still than evaluation. At the roots of unity "
                              "it is one more FFT."),
      legible(trace,
              [&](const Writer& rounding) { return long_multiplication_slide(trace, rounding); })};
}

}  // namespace fftrace
