#include "operations/smooth/smooth.hpp"

#include "core/algorithm/convolution.hpp"
#include "core/base/limits.hpp"
#include "operations/convolution/telling.hpp"
#include "show/figure/value_charts.hpp"

namespace fftrace {
namespace {

struct Window {
  bool is_gaussian;
  std::size_t radius;  ///< M.

  /// As an option, and in the JSON.
  [[nodiscard]] const char* name() const { return is_gaussian ? "gaussian" : "average"; }
  [[nodiscard]] std::size_t length() const { return 2 * radius + 1; }
};

Values weights_of(Window window, const Task& task) {
  if (!window.is_gaussian)
    return Values(std::vector<Value>(window.length(), task.number(1 / whole(window.length()))));
  // Three standard deviations reach to the window's end.
  const auto radius = static_cast<double>(window.radius);
  const double deviation = radius / 3;
  std::vector<Complex> weights(window.length());
  double total = 0;
  for (std::size_t k = 0; k < weights.size(); ++k) {
    const double distance = (static_cast<double>(k) - radius) / deviation;
    weights[k] = std::exp(-distance * distance / 2);
    total += weights[k].real();
  }
  for (Complex& weight : weights) weight /= total;
  return Values(std::move(weights));
}

class Smoothing : public Problem {
 public:
  explicit Smoothing(Window window) : window_(window) {}

  [[nodiscard]] bool is_application() const override { return true; }

  void check(const Task& task, const Method& method) const override {
    require_inputs(task, 1);
    require_ordinary_numbers(task);
    require_no_wrapping(task, factors(task));
    if (window_.is_gaussian && task.arithmetic == Arithmetic::exact)
      refuse_at("exact", "Gaussian weights have no exact form; leave out --exact");
    if (window_.is_gaussian && window_.radius == 0)
      refuse_at("gaussian", "--gaussian takes a whole number from 1");
    require_product_method(task, method, factors(task));
  }

  [[nodiscard]] Solved solve(const Job& job) const override {
    const Values& signal = job.task.inputs[0];
    const Values weights = weights_of(window_, job.task);
    job.recorder.enter(Part::b);
    job.recorder.add(step::Window{weights});
    job.recorder.enter(Part::none);
    Values smoothed = convolve(signal, weights, job);
    keep({step::Trim::Keeps::middle, window_.radius}, smoothed, signal.size(), job.recorder);
    return {std::move(smoothed)};
  }

  [[nodiscard]] Story story(const Trace& trace, const Writer& write) const override {
    return application_story(
        trace, factors(trace.task),
        say("# of #, $M = #$", window_.is_gaussian ? "Gaussian smoothing" : "Moving average",
            write.brief_signal(trace.task.inputs[0]), window_.radius),
        say("Each value becomes a weighted mean of the # round it, with zeros beyond both ends. "
            "That is a convolution with the weights.",
            window_.length()));
  }

  [[nodiscard]] Pictures pictures(const Trace& trace) const override {
    return {.charts = [&trace] { return before_and_after(trace); }};
  }

  [[nodiscard]] OwnJson own_json(const Trace& /*trace*/) const override {
    return {.options = {{window_.name(), window_.radius}}};
  }

  void list_fields(FieldList& fields) const override {
    fields.add_size_and_root();
    fields.for_each<step::Window>([&](const step::Window&, Part, const Flow::Node& node) {
      fields
          .add("weights", "the weights to convolve with", node.makes, points_for_arranging,
               Asked::usually)
          .called("w h", "kernel, window, filter");
    });
    add_application_fields(fields);
    fields.add_result("the smoothed signal").called("", "smoothed, average");
  }

  [[nodiscard]] Marking marking(const Task& task) const override {
    Marking marking = product_marking(factors(task));
    marking.draw = Marking::Draw::counts;
    return marking;
  }

 private:
  [[nodiscard]] Factors factors(const Task& task) const {
    return {task.inputs[0].size(), window_.length()};
  }

  Window window_;
};

Window window_of(const Options& options) {
  if (options.has("average") == options.has("gaussian"))
    refuse_at("average", "smooth needs either --average M or --gaussian M");
  Window window{options.has("gaussian"), 0};
  window.radius = *options.count(window.name(), window.is_gaussian ? 1 : 0, limits::values / 2);
  return window;
}

Plan plan_smooth(const Request& request, const OperandReader& read) {
  Planner planner(request, read);
  const Window window = window_of(request.options);
  planner.read_operands();
  planner.set_size_to_hold(
      Factors{planner.task().inputs[0].size(), window.length()}.product_length());
  planner.set_arithmetic(window.is_gaussian ? planner.arithmetic(/*suits_exact=*/false)
                                            : planner.usual_arithmetic());
  return planner.finish(std::make_shared<Smoothing>(window), plain_product_method(planner));
}

Plan open_smooth(SavedTrace& saved) {
  Window window{saved.options().find("gaussian").has_value(), 0};
  window.radius = static_cast<std::size_t>(saved.options()[window.name()].count(limits::values));
  return {std::make_shared<Smoothing>(window), saved.trace().task, saved.product_method()};
}

}  // namespace

Operation smooth_operation() {
  return {.name = "smooth",
          .guide = {.usage = "V --average M | --gaussian M",
                    .summary = "smooth a signal",
                    .labels = {"Signal"},
                    .operands = {"3, 9, 0, 6, 12, 3"},
                    .options = {{"average", "1"}},
                    .examples = {"exercise data two-tones -o signal.csv",
                                 "smooth signal.csv --gaussian 17 -o smooth.svg"}},
          .own_options = {{"average", "M", "the mean of 2M + 1 values"},
                          {"gaussian", "M",
                           "2M + 1 Gaussian weights, reaching to three standard deviations"}},
          .takes = {Takes::sign, Takes::norm, Takes::transforms},
          .plan = plan_smooth,
          .open = open_smooth};
}

}  // namespace fftrace
