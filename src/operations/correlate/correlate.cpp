#include "operations/correlate/correlate.hpp"

#include "operations/convolution/sliding.hpp"
#include "operations/convolution/telling.hpp"
#include "show/figure/value_charts.hpp"

namespace fftrace {
namespace {

Sliding correlation_figure(const Trace& trace) {
  const auto caption = [&trace](std::size_t offset) {
    const Phrase sum =
        sum_of_overlap(trace, trace.task.inputs[1], static_cast<std::ptrdiff_t>(offset), offset);
    return say("At offset #: #.#", offset, sum, verdict_at(trace, offset));
  };
  return {.fixed_name = "signal",
          .moving = trace.task.inputs[1],
          .best = best_offsets(trace),
          .counts = [](const Value& /*fixed*/, const Value& moving) { return !moving.is_zero(); },
          .label = [](std::size_t /*offset*/, const Phrase& value) { return say("sum #", value); },
          .caption = caption};
}

std::vector<Chart> correlation_charts(const Trace& trace) {
  const Values& signal = trace.task.inputs[0];
  std::vector<Chart> charts;
  add_charts(charts, "Signal", signal, Ink::quiet, signal.size());
  add_score_chart(charts, trace, "Dot product at each offset");
  return charts;
}

/// The dot product of the second input with the first, at each offset where it fits.
class Correlation : public BestOffsetProblem {
 public:
  void check(const Task& task, const Method& method) const override {
    require_inputs(task, 2);
    require_ordinary_numbers(task);
    const Factors factors = Factors::of(task);
    require_no_wrapping(task, factors);
    if (factors.b > factors.a) {
      refuse_at("b",
                "the second sequence has {} entries and the first only {}, so it fits nowhere; "
                "give the longer one first",
                factors.b, factors.a);
    }
    if (!all_of(task.inputs, std::mem_fn(&Values::is_real)))
      refuse_at(task.inputs[0].is_real() ? "b" : "a",
                "correlate needs real values: complex ones have no greatest");
    require_product_method(task, method, factors);
  }

  [[nodiscard]] Solved solve(const Job& job) const override {
    return with_best_offsets(sliding_dot_products(job.task.inputs[0], job.task.inputs[1], job));
  }

  [[nodiscard]] Story story(const Trace& trace, const Writer& write) const override {
    const std::vector<Values>& in = trace.task.inputs;
    Story story = application_story(
        trace, Factors::of(trace.task),
        say("Best place for # along #", write.brief_vector(in[1]), write.brief_vector(in[0])),
        "A convolution slides one sequence, reversed, along the other. So reverse the shorter one "
        "first: the convolution then holds its dot product at every offset.");
    const Phrase best =
        say("The dot product is greatest, #, at #.",
            write.with_decimal(trace.result[best_offsets(trace)[0]]), best_offsets_text(trace));
    story.statements = {best};
    story.answer = [&trace, best] { return best_offsets_answer(trace, "dot product", best); };
    return story;
  }

  [[nodiscard]] Pictures pictures(const Trace& trace) const override {
    Pictures pictures{.charts = [&trace] { return correlation_charts(trace); }};
    offer_sliding(pictures, trace, [&] { return correlation_figure(trace); });
    return pictures;
  }

  void list_fields(FieldList& fields) const override {
    fields.add_size_and_root();
    add_sliding_fields(fields, "the dot product at each offset where the shorter one fits");
  }

  [[nodiscard]] Marking marking(const Task& task) const override {
    Marking marking = product_marking(Factors::of(task));
    marking.draw = Marking::Draw::counts;
    return marking;
  }
};

Plan plan_correlate(const Request& request, const OperandReader& read) {
  Planner planner(request, read);
  planner.read_operands();
  planner.set_size_to_hold(Factors::of(planner.task()).product_length());
  const Method method = settle_product(planner);
  return planner.finish(std::make_shared<Correlation>(), method);
}

Plan open_correlate(SavedTrace& saved) {
  return {std::make_shared<Correlation>(), saved.trace().task, saved.product_method()};
}

}  // namespace

Operation correlate_operation() {
  return {.name = "correlate",
          .guide = {.usage = "A B",
                    .summary = "find where a short sequence best fits along a long one",
                    .labels = {"Long sequence", "Short sequence"},
                    .operands = {"3, 0, 5, 2, 7, 1", "1, 1, 0"}},
          .takes = {Takes::sign, Takes::norm, Takes::transforms},
          .plan = plan_correlate,
          .open = open_correlate};
}

}  // namespace fftrace
