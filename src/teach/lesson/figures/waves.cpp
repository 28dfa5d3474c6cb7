#include "teach/lesson/figures/waves.hpp"

namespace fftrace::lesson {

Wave::Wave(const Course& course, Values samples)
    : course_(&course),
      samples_(std::move(samples)),
      bins_(course.run("fft", {samples_}, {{"decimal", ""}}, Steps::left_out).result) {}

Wave Wave::of_tones(const Course& course, std::size_t size, const std::vector<int>& frequencies) {
  std::vector<Complex> samples(size);
  for (std::size_t j = 0; j < size; ++j) {
    for (const int frequency : frequencies)
      samples[j] += course.root(size, static_cast<int>(j) * frequency).to_complex().real();
  }
  return {course, Values(samples)};
}

double Wave::strength(std::size_t k) const {
  constexpr double rounding_error = 1e-9;
  const double length = std::abs(bins_[k].to_complex());
  return length < rounding_error ? 0 : length;
}

Wave Wave::without(std::size_t bin) const {
  Values kept = bins_;
  for (const std::size_t k : {bin, (kept.size() - bin) % kept.size()}) kept.set(k, Complex());
  return {*course_, course_->run("ifft", {kept}, {{"decimal", ""}}, Steps::left_out).result};
}

double Wave::height_at(double time) const {
  const auto n = static_cast<double>(bins_.size());
  Complex sum;
  for (std::size_t k = 0; k < bins_.size(); ++k) {
    const double frequency = std::remainder(static_cast<double>(k), n);  // the mirrors are below 0
    sum += bins_[k].to_complex() * course_->root_position(bins_.size(), -frequency * time);
  }
  return sum.real() / n;
}

Plane Wave::strip(Drawing& drawing, double top, double height, double low, double high,
                  const Phrase& name) const {
  drawing.scene.width = figure_width;
  drawing.scene.height = std::max(drawing.scene.height, top + height);
  drawing.scene.add(Label{name, {2, top + 10}, Anchor::left, small_text}, Ink::quiet);
  return {drawing,
          {32, top + 26, figure_width - 8, top + height - 6},
          {-0.5, low},
          {static_cast<double>(samples_.size()) - 0.5, high}};
}

Plane Wave::add_samples(Drawing& drawing, double top, double height, double reach,
                        const Phrase& name) const {
  Plane plane = strip(drawing, top, height, -1.1 * reach, 1.1 * reach, name);
  plane.line({-0.5, static_cast<double>(samples_.size()) - 0.5}, Ink::wire, 1);
  plane.curve([&](double time) { return height_at(time); }, Ink::wire);
  for (std::size_t j = 0; j < samples_.size(); ++j)
    plane.dot({static_cast<double>(j), samples_[j].to_complex().real()}, Ink::accent);
  return plane;
}

Plane Wave::add_spectrum(Drawing& drawing, double top, double height, double most,
                         const Phrase& name) const {
  Plane plane = strip(drawing, top, height - 22, 0, most, name);
  drawing.scene.height = std::max(drawing.scene.height, top + height);
  plane.line({-0.5, static_cast<double>(bins_.size()) - 0.5}, Ink::wire, 1);
  for (std::size_t k = 0; k < bins_.size(); ++k) {
    const auto x = static_cast<double>(k);
    if (strength(k) > 0) plane.line({x, {x, strength(k)}}, Ink::lit, 12);
    drawing.scene.add(Label{k, plane.at(x) + Point{0, 16}, Anchor::middle, small_text}, Ink::quiet);
  }
  return plane;
}

Sound Wave::sound(std::string button, double reach) const {
  constexpr std::size_t length = 200;
  const auto n = static_cast<double>(samples_.size());
  const double level = bins_[0].to_complex().real() / n;  // which cannot be heard, but would click
  Sound sound{std::move(button), {}};
  for (std::size_t k = 0; k < length; ++k) {
    const double height = height_at(n * static_cast<double>(k) / length) - level;
    sound.period.push_back(std::clamp(height / (2 * reach), -1.0, 1.0));
  }
  return sound;
}

}  // namespace fftrace::lesson
