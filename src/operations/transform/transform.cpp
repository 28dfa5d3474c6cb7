#include "operations/transform/transform.hpp"

#include "core/algorithm/transform.hpp"
#include "core/base/limits.hpp"
#include "operations/planning/planner.hpp"
#include "operations/transform/transform_fields.hpp"
#include "show/explain/summary.hpp"

namespace fftrace {
namespace {

std::vector<WrongLength> unpadded_transform(const Plan& plan, std::size_t entries) {
  if (entries == plan.task.size || plan.task.arithmetic == Arithmetic::modular) return {};
  Plan other = plan;
  other.task.size = entries;
  other.method.algorithm = Algorithm::recursive;
  return {{other,
           say("This is the transform of length #, and the task asks for length #. Pad the input "
               "with zeros to that length first.",
               entries, plan.task.size),
           fmt::format("--size {}", entries)}};
}

class Transform : public Problem {
 public:
  explicit Transform(Direction direction) : direction_(direction) {}

  void check(const Task& task, const Method& method) const override {
    require_inputs(task, 1);
    require_transform_of_input(task, method);
  }

  [[nodiscard]] Solved solve(const Job& job) const override {
    return {transform(job.task.inputs[0], direction_, job)};
  }

  [[nodiscard]] Story story(const Trace& trace, const Writer& write) const override {
    const Values& input = trace.task.inputs[0];
    const std::string_view name = trace.method.algorithm == Algorithm::direct ? "DFT" : "FFT";
    Story story{.title = {},
                .pseudocode = [this, &trace](const Step& step) { return pseudocode(trace, step); },
                .cost = cost_of_transform(trace)};
    if (inverts()) {
      story.title = say("Inverse # of #", name, write.brief_vector(input));
      story.result_name = math(write.is_dsp() ? "x[n]" : "a");
    } else {
      story.title = say("# of #", name,
                        write.is_dsp() ? math("x[n] = #", write.brief_vector(input))
                                       : write.brief_polynomial(input));
      story.result_name = math(write.is_dsp() ? "X[k]" : "y");
    }
    return story;
  }

  [[nodiscard]] Pictures pictures(const Trace& trace) const override {
    const bool has_network = !trace.steps.empty() && trace.task.size <= limits::figure_size;
    return {.fitting = has_network ? View::butterfly : View::plot};
  }

  void list_fields(FieldList& fields) const override {
    fields.add_size_and_root();
    add_transform_fields(fields);
    fields.add_result(inverts() ? "the inverse transform" : "the whole transform")
        .called(inverts() ? "a x c A p" : "X Y A P p F",
                "fft, combine, coefficients, scale, natural order");
  }

  [[nodiscard]] Marking marking(const Task& task) const override {
    return {.pads_coefficients = !inverts(),
            .recovers_coefficients = inverts(),
            .scaling = Marking::Scaling{inverts(), task.inputs[0].size()},
            .wrong_lengths = unpadded_transform};
  }

 private:
  [[nodiscard]] bool inverts() const { return direction_ == Direction::inverse; }

  [[nodiscard]] Pseudocode pseudocode(const Trace& trace, const Step& step) const {
    const bool via_forward = trace.method.via_forward;
    const Phrase root = math(Writer(trace.task).spelling().root);
    Pseudocode code;
    code.add(0, say("pad the input to length $n$"));
    code.add(0, say(inverts() && !via_forward ? "$y = FFT(a, #^{-1})$" : "$y = FFT(a, #)$", root));
    if (via_forward)
      code.add(0, say("reverse all of $y$ but its first entry"), step.is<step::ReverseTail>());
    code.add(0, say("scale $y$ as the convention asks"), step.is<step::Scale>());
    return code;
  }

  Direction direction_;
};

template <Direction direction>
Plan plan_transform(const Request& request, const OperandReader& read) {
  Planner planner(request, read);
  planner.read_operands();
  planner.set_size_to_hold(planner.task().inputs[0].size());
  planner.set_arithmetic(planner.usual_arithmetic());
  return planner.finish(std::make_shared<Transform>(direction), planner.shared().method);
}

template <Direction direction>
Plan open_transform(SavedTrace& saved) {
  return {std::make_shared<Transform>(direction), saved.trace().task, saved.trace().method};
}

}  // namespace

Operation fft_operation() {
  return {.name = "fft",
          .guide = {.usage = "V",
                    .summary = "transform a vector or a polynomial",
                    .labels = {"Vector or polynomial"},
                    .operands = {"0, 18, -15, 3"},
                    .examples = {R"(fft "3x^3 - 15x^2 + 18x" --view table)",
                                 "fft 1 2 3 4 4 3 2 1 --convention dsp --algorithm dif",
                                 "fft 0 1 1 1 5 2 --mod 7 --size 6",
                                 "fft 3 5 1 6 -4 0 -2 9 -o network.svg"}},
          .takes = {Takes::sign, Takes::norm, Takes::transforms, Takes::modulus},
          .plan = plan_transform<Direction::forward>,
          .open = open_transform<Direction::forward>};
}

Operation ifft_operation() {
  return {
      .name = "ifft",
      .guide = {.usage = "V",
                .summary = "get coefficients back from values",
                .labels = {"Values"},
                .operands = {"6, 15+15i, -36, 15-15i"},
                .examples = {"ifft 1 2 3 4 --via-forward"}},
      .takes = {Takes::sign, Takes::norm, Takes::transforms, Takes::via_forward, Takes::modulus},
      .plan = plan_transform<Direction::inverse>,
      .open = open_transform<Direction::inverse>,
      .inverse_of = "fft"};
}

}  // namespace fftrace
