#include "operations/request/application_options.hpp"

#include "core/algorithm/applications.hpp"
#include "core/algorithm/signals.hpp"
#include "core/base/limits.hpp"

namespace fftrace {
namespace {

std::array<double, 2> band_of(const std::string& text) {
  const std::vector<std::string_view> ends = split(text, ':');
  if (ends.size() != 2) refuse("--keep takes LOW:HIGH, such as 0:40; not {}", in_quotes(text));
  const auto end = [](std::string_view typed, double open) {
    return typed.empty() ? open : *Options{{"keep", std::string(typed)}}.positive_number("keep");
  };
  return {end(ends[0], 0), end(ends[1], 1e300)};
}

bool holds_only(const Values& values, double most) {
  return values.is_whole() && all_of(values, [&](const Value& value) {
           const Complex z = value.to_complex();
           return z.imag() == 0 && z.real() >= 0 && z.real() <= most;
         });
}

void require_sliding(const Task& task) {
  const auto [fixed, moving] = task.factor_lengths();
  const bool is_match = task.operation == Operation::match;
  if (moving > fixed) {
    refuse(
        "the {} has {} entries and the {} only {}, so it fits nowhere; give the longer one first",
        is_match ? "pattern" : "second sequence", moving, is_match ? "text" : "first", fixed);
  }
  if (!is_match && !all_of(task.inputs, std::mem_fn(&Values::is_real)))
    refuse("correlate needs real values: complex ones have no greatest");
  if (!is_match) return;
  if (!holds_only(task.inputs[0], 0x10FFFF) || !holds_only(task.inputs[1], 0x10FFFF))
    refuse("the inputs of match are the code points of its texts");
  const std::size_t symbols = symbols_to_convolve(task).size();
  if (std::uint64_t{symbols} * task.size > limits::match_work) {
    refuse("{} different symbols at n = {} pass the limit of {} for their product", symbols,
           task.size, limits::match_work);
  }
}

}  // namespace

void set_application_options(Task& task, const Options& options) {
  task.integers = options.flag("integers");
  task.rate = options.positive_number("rate");
  task.peaks = options.count("peaks", 1, limits::peaks).value_or(task.peaks);
  if (task.operation == Operation::filter) {
    if (!options.has("keep")) refuse("filter needs the band to keep, as in --keep 0:40");
    task.band = band_of(options.text("keep"));
  }
  if (task.operation != Operation::smooth) return;
  if (options.has("average") == options.has("gaussian"))
    refuse("smooth needs either --average M or --gaussian M");
  task.window = options.has("gaussian") ? Window::gaussian : Window::average;
  task.radius = *options.count(std::string(name_of(task.window)),
                               task.window == Window::gaussian ? 1 : 0, limits::values / 2);
}

void require_sound_application(const Task& task) {
  const std::string_view name = name_of(task.operation);
  if (task.arithmetic == Arithmetic::modular || !task.points.empty())
    refuse("this {} cannot be done mod a prime, or at other points", name);
  if (task.wraps())
    refuse("--size {} is too small for this {}; use --size {} or more", task.size, name,
           task.product_length());
  const bool is_gaussian = task.operation == Operation::smooth && task.window == Window::gaussian;
  if ((is_gaussian || task.operation == Operation::spectrum) &&
      task.arithmetic == Arithmetic::exact) {
    refuse("{} have no exact form; leave out --exact",
           is_gaussian ? "Gaussian weights" : "magnitudes");
  }
  if (is_gaussian && task.radius == 0) refuse("--gaussian takes a whole number from 1");
  if (task.rate && !(*task.rate > 1e-100 && *task.rate < 1e100))
    refuse("--rate is the number of samples a second, and must be above 0");
  if (task.operation == Operation::correlate || task.operation == Operation::match)
    require_sliding(task);
  if (task.integers) {
    const bool is_exact =
        task.arithmetic == Arithmetic::exact || task.integer_method == IntegerMethod::rounding;
    if (task.operation != Operation::multiply || !is_exact || !holds_only(task.inputs[0], 9) ||
        !holds_only(task.inputs[1], 9))
      refuse("--integers multiplies two lists of digits");
  }
  if (task.operation == Operation::filter && kept_bins(task).empty()) {
    const double unit = task.rate ? *task.rate / static_cast<double>(task.size) : 1;
    refuse("--keep keeps nothing: the {} run from 0 to {:g}, in steps of {:g}",
           task.rate ? "frequencies" : "bins",
           unit * std::floor(static_cast<double>(task.size) / 2), unit);
  }
}

}  // namespace fftrace
