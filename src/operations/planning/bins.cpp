#include "operations/planning/bins.hpp"

#include <cmath>
#include <numbers>
#include "core/algorithm/noise.hpp"
#include "core/algorithm/rework.hpp"
#include "core/algorithm/transform.hpp"
#include "core/base/limits.hpp"
#include "core/number/polar.hpp"
#include "show/figure/value_charts.hpp"

namespace fftrace {

void require_dtft(const Task& task) {
  if (task.size > limits::dtft_size)
    refuse_at("dtft", "n = {} passes the limit of {} for --dtft", task.size, limits::dtft_size);
}

void add_dtft(const Task& task, const Values& weights, Chart& magnitudes, Chart* phases) {
  require_dtft(task);
  // Between the bins it matters which samples lie before 0.
  const Sequence* sequence = task.sequence_of(0);
  const std::ptrdiff_t first = sequence != nullptr && sequence->is_wrapped ? sequence->first : 0;
  const Values exact_samples = sequence != nullptr ? task.samples_of(*sequence) : task.inputs[0];
  std::vector<Complex> samples = *exact_samples.converted(Arithmetic::decimal).decimals();
  for (std::size_t j = 0; j < samples.size() && !weights.empty(); ++j)
    samples[j] *= weights[Turn::of(first + static_cast<std::ptrdiff_t>(j), weights.size()).power]
                      .to_complex();

  const std::size_t bins = magnitudes.heights.size();
  const std::size_t points = std::max<std::size_t>(800, 8 * bins);
  const double half_turn = task.display.in_degrees ? 180 : std::numbers::pi;
  const Complex factor = scale_factor(task, Direction::forward).to_complex();
  const double bulk = exact_samples.largest_part() * static_cast<double>(samples.size());
  for (std::size_t point = 0; point <= points; ++point) {
    const double bin = static_cast<double>(magnitudes.first_index) - 0.5 +
                       static_cast<double>(point * bins) / static_cast<double>(points);
    const double angle = task.sign * 2 * std::numbers::pi * bin / static_cast<double>(task.size);
    const Complex turn = std::polar(1.0, angle);
    Complex sum;
    for (std::size_t j = samples.size(); j-- > 0;) sum = sum * turn + samples[j];
    sum *= factor * std::polar(1.0, angle * static_cast<double>(first));
    if (!is_finite(sum)) refuse("a value passes 1.8e308, the limit of what can be plotted");
    magnitudes.curve.push_back(std::abs(sum));
    if (phases == nullptr) continue;
    // Where the curve passes through 0, its phase is only rounding.
    const bool is_nothing = point > 0 && std::abs(sum) <= noise_floor(bulk);
    phases->curve.push_back(is_nothing ? phases->curve.back()
                                       : phase_of(sum) * half_turn / std::numbers::pi);
  }
  magnitudes.name += ": the bins are samples of the DTFT";
  if (phases != nullptr) phases->least_jump = half_turn / 4;
}

std::vector<Chart> bin_charts(const Trace& trace, bool is_centred) {
  std::vector<Chart> charts = usual_charts(trace);
  const std::size_t of_input = trace.task.inputs[0].is_real() ? 1 : 2;
  for (std::size_t k = of_input; k < charts.size() && is_centred; ++k)
    charts[k].first_index = first_centred_bin(trace.task.size);
  if (trace.task.display.has_dtft) add_dtft(trace.task, {}, charts[of_input], &charts.back());
  return charts;
}

}  // namespace fftrace
