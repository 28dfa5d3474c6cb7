#include "core/algorithm/signals.hpp"

#include <algorithm>
#include <numbers>

#include "core/algorithm/convolution.hpp"
#include "core/algorithm/noise.hpp"
#include "core/algorithm/transform.hpp"

namespace fftrace {
namespace {

struct Tone {
  double amplitude;
  double energy;  ///< How much of the signal it accounts for.
};

/// The tone of a given frequency, in cycles per sample, that with a constant fits the samples best.
Tone best_tone(const std::vector<Complex>& samples, double frequency, bool is_real) {
  const Complex turn = std::polar(1.0, -2 * std::numbers::pi * frequency);
  Complex phase = 1;
  Complex signal;  // Σ x·phase
  Complex total;   // Σ x
  Complex once;    // Σ phase
  Complex twice;   // Σ phase²
  for (const Complex sample : samples) {
    signal += sample * phase;
    total += sample;
    once += phase;
    twice += phase * phase;
    phase *= turn;
  }
  const auto length = static_cast<double>(samples.size());
  if (!is_real) return {std::abs(signal) / length, std::norm(signal) / length};

  // Least squares for a·cos + b·sin, with the mean taken out of all three.
  const double cc = (length + twice.real()) / 2 - once.real() * once.real() / length;
  const double ss = (length - twice.real()) / 2 - once.imag() * once.imag() / length;
  const double cs = twice.imag() / 2 - once.real() * once.imag() / length;
  const Complex x = signal - total.real() * once / length;
  const double determinant = cc * ss - cs * cs;
  if (determinant < 0.01 * length * length)
    return {2 * std::abs(signal) / length, 0};  // too few cycles to fit
  const double a = (x.real() * ss - x.imag() * cs) / determinant;
  const double b = (x.imag() * cc - x.real() * cs) / determinant;
  return {std::hypot(a, b), a * x.real() + b * x.imag()};
}

/// A tone between two bins shows weaker in either than it is. This finds it, by golden sections.
double refined_frequency(const std::vector<Complex>& samples, double low, double high,
                         bool is_real) {
  constexpr double share = std::numbers::phi - 1;
  const auto energy = [&](double frequency) {
    return best_tone(samples, frequency, is_real).energy;
  };
  double inner = low + share * (high - low);
  double at_inner = energy(inner);
  for (int round = 0; round < 24; ++round) {
    const double other = low + high - inner;
    const double at_other = energy(other);
    const bool is_better = at_other > at_inner;
    ((other < inner) == is_better ? high : low) = is_better ? inner : other;
    if (is_better) std::tie(inner, at_inner) = std::pair(other, at_other);
  }
  return inner;
}

Peak measure_peak(std::size_t bin, const std::vector<Complex>& magnitudes, const Task& task,
                  bool is_real) {
  const std::vector<Complex>& samples = *task.inputs[0].decimals();
  const std::size_t n = magnitudes.size();
  const double width = 1 / static_cast<double>(n);
  // With the + sign, e^(2πift) shows in the bin of −f.
  const std::size_t turned = is_real || task.sign < 0 ? bin : (n - bin) % n;
  const double frequency = static_cast<double>(turned) * width - (2 * turned > n ? 1 : 0);

  // Padding adds no signal, so it is the number of samples that divides.
  const bool has_mirror = is_real && bin > 0 && 2 * bin < n;
  const double height = magnitudes[bin].real();
  const double unscaled = height / scale_factor(task, Direction::forward).to_complex().real();
  Peak peak{bin, frequency, (has_mirror ? 2 : 1) * unscaled / static_cast<double>(samples.size()),
            frequency};

  const bool leaks = std::min(magnitudes[(bin + 1) % n].real(),
                              magnitudes[(bin + n - 1) % n].real()) > 1e-6 * height;
  if (leaks && (has_mirror || !is_real)) {
    const double found =
        refined_frequency(samples, frequency - 0.6 * width, frequency + 0.6 * width, is_real);
    if (const Tone tone = best_tone(samples, found, is_real);
        tone.energy > 0 && std::isfinite(tone.energy))
      peak = {bin, frequency, tone.amplitude, found};
  }
  peak.frequency *= task.rate.value_or(1);
  peak.fitted_frequency *= task.rate.value_or(1);
  return peak;
}

}  // namespace

Values magnitude_spectrum(const Task& task, Recorder& recorder) {
  Values values = transform(task.inputs[0], Direction::forward, task, recorder);
  recorder.apply(step::Magnitude{}, values, [&] {
    for (Complex& z : *values.decimals()) z = std::abs(z);
    remove_noise(values, 0);
  });
  return values;
}

std::vector<Peak> find_peaks(const Values& magnitudes, const Task& task) {
  const std::vector<Complex>& heights = *magnitudes.decimals();
  const std::size_t n = heights.size();
  const bool is_real = task.inputs[0].is_real();
  const double noise = 1e-12 * magnitudes.largest_part();
  const auto height = [&](std::size_t k) { return heights[k % n].real(); };

  // A flat top counts once, at its first bin, and only if it falls away on both sides.
  std::vector<std::size_t> bins;
  for (std::size_t k = 0; k < (is_real ? n / 2 + 1 : n); ++k) {
    const bool rises = height(k) > height(k + n - 1) + noise ||
                       (is_real && k == 0 && height(0) >= height(1) - noise);
    if (!rises || height(k) <= 1000 * noise) continue;
    std::size_t next = k + 1;
    while (next < k + n && std::abs(height(next) - height(k)) <= noise) ++next;
    if (n == 1 || height(next) < height(k) - noise) bins.push_back(k);
  }
  const auto strength = [&](std::size_t k) {
    return height(k) * (is_real && (k == 0 || 2 * k == n) ? 1 : 2);
  };
  std::stable_sort(bins.begin(), bins.end(),
                   [&](std::size_t a, std::size_t b) { return strength(a) > strength(b); });
  bins.resize(std::min(bins.size(), task.peaks));

  std::vector<Peak> peaks;
  peaks.reserve(bins.size());
  for (const std::size_t bin : bins) peaks.push_back(measure_peak(bin, heights, task, is_real));
  std::stable_sort(peaks.begin(), peaks.end(),
                   [](const Peak& a, const Peak& b) { return a.amplitude > b.amplitude; });
  // The ripples that padding puts round a constant hold no tone.
  const double faintest = peaks.empty() ? 0 : 1e-9 * peaks[0].amplitude;
  std::erase_if(peaks, [&](const Peak& peak) { return peak.amplitude < faintest; });
  return peaks;
}

std::vector<std::size_t> kept_bins(const Task& task) {
  const double bins_per_unit = task.rate ? static_cast<double>(task.size) / *task.rate : 1;
  std::vector<std::size_t> bins;
  for (std::size_t k = 0; k < task.size; ++k) {
    const auto bin = static_cast<double>(std::min(k, task.size - k));
    if (bin >= task.band[0] * bins_per_unit - 1e-9 && bin <= task.band[1] * bins_per_unit + 1e-9)
      bins.push_back(k);
  }
  return bins;
}

Values filter(const Task& task, Recorder& recorder) {
  recorder.enter(Part::a);
  Values values = transform(task.inputs[0], Direction::forward, task, recorder);
  recorder.enter(Part::none);
  const std::vector<std::size_t> bins = kept_bins(task);
  recorder.apply(step::Mask{{task.band[0], task.band[1], task.rate.has_value()}, bins}, values,
                 [&] {
                   for (std::size_t k = 0; k < values.size(); ++k) {
                     if (!std::binary_search(bins.begin(), bins.end(), k)) values.set(k, Value());
                   }
                 });
  recorder.enter(Part::product);
  values = transform(values, Direction::inverse, task, recorder);
  recorder.enter(Part::none);
  if (values.decimals() != nullptr && task.inputs[0].is_real()) {
    for (Complex& z : *values.decimals()) z.imag(0);
  }
  keep({step::Trim::Keeps::own_length, 0}, values, task.inputs[0].size(), recorder);
  return values;
}

}  // namespace fftrace
