#include "teach/lesson/figures/plane.hpp"

#include "show/figure/typeset.hpp"

namespace fftrace::lesson {
namespace {

/// The multiples of `step` from `low` to `high`.
std::vector<int> ticks(double low, double high, int step) {
  std::vector<int> all;
  if (step == 0) return all;
  for (int tick = static_cast<int>(std::ceil(low / step)) * step; tick <= high; tick += step)
    all.push_back(tick);
  return all;
}

void add_short_arrow(Scene& scene, Point tail, Point tip, Ink ink, double width) {
  const double length = std::hypot(tip.x - tail.x, tip.y - tail.y);
  if (length < 1) return;
  const double head = std::min(4.5 * width, 0.6 * length);
  scene.add(Stroke{{tail, tip + (tail + tip * -1) * (0.9 * head / length)}, width}, ink);
  scene.add_arrowhead(tail, tip, head, ink);
}

}  // namespace

Plane Plane::round_zero(Drawing& drawing, double side, double reach, double margin) {
  drawing.scene.width = drawing.scene.height = side;
  return {
      drawing, {margin, margin, side - margin, side - margin}, {-reach, -reach}, {reach, reach}};
}

Point Plane::at(Complex place) const {
  const Complex from_low = place - low_;
  const Complex span = high_ - low_;
  return {area_.left + area_.width() * from_low.real() / span.real(),
          area_.bottom - area_.height() * from_low.imag() / span.imag()};
}

void Plane::axes(int x_step, int y_step) const {
  Scene& scene = drawing_.scene;
  for (const int x : ticks(low_.real(), high_.real(), x_step)) {
    line({Complex(x, low_.imag()), Complex(x, high_.imag())}, Ink::panel, 1.5);
    scene.add(Label{x, {at(x).x, area_.bottom + 16}, Anchor::middle, small_text}, Ink::quiet);
  }
  for (const int y : ticks(low_.imag(), high_.imag(), y_step)) {
    line({Complex(low_.real(), y), Complex(high_.real(), y)}, Ink::panel, 1.5);
    scene.add(Label{y, {area_.left - 9, at(Complex(0, y)).y}, Anchor::right, small_text},
              Ink::quiet);
  }
  line({low_.real(), high_.real()}, Ink::wire, 1);
  line({{0, low_.imag()}, {0, high_.imag()}}, Ink::wire, 1);
}

void Plane::circle() const { drawing_.scene.add(Disc{at(0), at(1).x - at(0).x, 1.5}, Ink::wire); }

void Plane::line(const std::vector<Complex>& places, Ink ink, double width, bool dashed) const {
  Stroke stroke{{}, width, dashed};
  for (const Complex place : places) stroke.points.push_back(at(place));
  if (places.size() > 1) drawing_.scene.add(std::move(stroke), ink);
}

void Plane::curve(const std::function<double(double)>& height, Ink ink, bool dashed) const {
  constexpr int pieces = 160;
  std::vector<Complex> places;
  for (int k = 0; k <= pieces; ++k) {
    const double x = low_.real() + (high_.real() - low_.real()) * k / pieces;
    const double y = height(x);
    const bool is_inside = low_.imag() <= y && y <= high_.imag();
    if (is_inside) places.emplace_back(x, y);
    if (!is_inside || k == pieces) line(std::exchange(places, {}), ink, 2.5, dashed);
  }
}

void Plane::arrow(Complex from, Complex to, Ink ink) const {
  add_short_arrow(drawing_.scene, at(from), at(to), ink, 2.8);
}

void Plane::dot(Complex place, Ink ink) const { drawing_.scene.add(Disc{at(place), 5.5}, ink); }

void Plane::handle(Complex place) const {
  dot(place, Ink::lit);
  drawing_.scene.add(Disc{at(place), 11, 2}, Ink::lit);
}

void Plane::name(Complex place, const Phrase& text, Ink ink) const {
  const Complex way = std::polar(1.0, std::arg(place));
  const Point offset = {way.real() * (17 + width_of(text) / 2), -way.imag() * 25};
  drawing_.scene.add(Label{text, at(place) + offset}, ink);
}

void Plane::spot(Complex place, std::map<std::size_t, int> sets) const {
  drawing_.spots.push_back({at(place), std::move(sets)});
}

Plane graph_in(Drawing& drawing, Complex low, Complex high,
               const std::vector<LegendEntry>& legend) {
  Scene& scene = drawing.scene;
  scene.width = figure_width;
  scene.height = 300;
  double x = 50;
  for (const LegendEntry& entry : legend) {
    scene.add(Stroke{{{x, 12}, {x + 24, 12}}, 2.5, entry.dashed}, entry.ink);
    scene.add(Label{entry.name, {x + 30, 12}, Anchor::left, small_text}, entry.ink);
    x += 48 + width_of(entry.name, small_text);
  }
  return {drawing, {50, 36, figure_width - 14, scene.height - 28}, low, high};
}

std::function<double(double)> height_of(const Values& coefficients) {
  std::vector<double> highest_first;
  for (const Value& coefficient : coefficients)
    highest_first.insert(highest_first.begin(), coefficient.to_complex().real());
  return [highest_first](double x) {
    double height = 0;
    for (const double coefficient : highest_first) height = height * x + coefficient;
    return height;
  };
}

void add_head_to_tail(Drawing& drawing, Rect area, const std::vector<Complex>& arrows) {
  std::vector<Complex> corners = {0};
  Complex low = 0;
  Complex high = 0;
  for (const Complex arrow : arrows) {
    const Complex corner = corners.emplace_back(corners.back() + arrow);
    low = {std::min(low.real(), corner.real()), std::min(low.imag(), corner.imag())};
    high = {std::max(high.real(), corner.real()), std::max(high.imag(), corner.imag())};
  }
  constexpr double least_span = 1.5;
  const double unit = std::min(area.width() / std::max((high - low).real(), least_span),
                               area.height() / std::max((high - low).imag(), least_span));
  const Complex reach = Complex(area.width(), area.height()) / (2 * unit);
  const Plane plane(drawing, area, (low + high) / 2.0 - reach, (low + high) / 2.0 + reach);
  // A level total is drawn below the arrows, which it would otherwise hide.
  const bool is_level = std::abs(corners.back().imag()) * unit < 0.01;
  const Complex beside = {0, is_level ? low.imag() - 14 / unit : 0};
  if (std::abs(corners.back()) * unit > 6) plane.arrow(beside, corners.back() + beside, Ink::lit);
  for (std::size_t k = 1; k < corners.size(); ++k)
    plane.arrow(corners[k - 1], corners[k], Ink::accent);
  plane.dot(0, Ink::text);
}

void add_dial(Scene& scene, Point centre, double radius, Complex direction, Ink ink) {
  const Point half = Point{direction.real(), -direction.imag()} * radius;
  add_short_arrow(scene, centre + half * -1, centre + half, ink, 1.8);
}

}  // namespace fftrace::lesson
