#include "show/figure/scene.hpp"

#include <cmath>

#include "core/base/text.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

struct Mover {
  Point corner;
  double scale;

  [[nodiscard]] Point moved(Point point) const { return corner + point * scale; }

  void operator()(Stroke& stroke) const {
    for (Point& point : stroke.points) point = moved(point);
    stroke.width *= scale;
  }
  void operator()(Disc& disc) const {
    disc = {moved(disc.centre), disc.radius * scale, disc.ring * scale};
  }
  void operator()(Panel& panel) const {
    const Point first = moved({panel.rect.left, panel.rect.top});
    const Point last = moved({panel.rect.right, panel.rect.bottom});
    panel = {{first.x, first.y, last.x, last.y}, panel.corner * scale};
  }
  void operator()(Label& label) const {
    label.at = moved(label.at);
    label.size *= scale;
  }
};

Rect united(Rect a, Rect b) {
  return {std::min(a.left, b.left), std::min(a.top, b.top), std::max(a.right, b.right),
          std::max(a.bottom, b.bottom)};
}

Rect square_round(Point centre, double reach) {
  return {centre.x - reach, centre.y - reach, centre.x + reach, centre.y + reach};
}

Point unit_towards(Point from, Point to) {
  return (to + from * -1) * (1 / std::hypot(to.x - from.x, to.y - from.y));
}

/// A lit line is thicker too, so that it stands out without colour.
Element lit_form(Element element) {
  element.ink = element.ink == Ink::panel ? Ink::lit_panel
                : element.ink == Ink::text && std::holds_alternative<Label>(element.shape)
                    ? Ink::text
                    : Ink::lit;
  if (auto* stroke = std::get_if<Stroke>(&element.shape)) stroke->width *= 2;
  return element;
}

}  // namespace

Rect bounds_of(const Shape& shape) {
  if (const auto* label = std::get_if<Label>(&shape)) return typeset(*label).bounds;
  if (const auto* panel = std::get_if<Panel>(&shape)) return panel->rect;
  if (const auto* disc = std::get_if<Disc>(&shape))
    return square_round(disc->centre, disc->radius + disc->ring / 2);
  const auto& stroke = std::get<Stroke>(shape);
  Rect bounds = square_round(stroke.points.at(0), 0);
  for (const Point point : stroke.points)
    bounds = united(bounds, square_round(point, stroke.width / 2));
  return bounds;
}

void Scene::add_arrow(Point from, Point to, Ink ink, const Timing& timing) {
  constexpr double head = 11;
  add(Stroke{{from, to + unit_towards(to, from) * head}, 2}, ink, timing);
  add_arrowhead(from, to, head, ink, timing);
}

void Scene::add_arrowhead(Point from, Point tip, double length, Ink ink, const Timing& timing) {
  const Point back = unit_towards(tip, from);
  const Point base = tip + back * length;
  const Point side = Point{back.y, -back.x} * (length * 5 / 11);
  add(Stroke{.points = {tip, base + side, base + side * -1}, .width = 0, .closed = true}, ink,
      timing);
}

void Scene::place(const Scene& other, Point corner, double scale) {
  for (Element element : other.elements) {
    std::visit(Mover{corner, scale}, element.shape);
    elements.push_back(std::move(element));
  }
}

void Scene::crop() {
  Rect all = bounds_of(elements.at(0).shape);
  for (const Element& element : elements) all = united(all, bounds_of(element.shape));
  for (Element& element : elements) std::visit(Mover{{-all.left, -all.top}, 1}, element.shape);
  width = all.width();
  height = all.height();
}

Scene Scene::during(Span steps) const {
  Scene still{width, height, {}};
  for (const Element& element : elements) {
    const Timing& timing = element.timing;
    const bool is_lit = any_of(timing.lit, [&](Span span) {
      return span.first <= steps.last && steps.first <= span.last;
    });
    if (timing.from > steps.last || (timing.only_when_lit && !is_lit)) continue;
    if (timing.until && *timing.until <= steps.last) continue;
    still.elements.push_back(is_lit && !timing.keeps_ink ? lit_form(element) : element);
    still.elements.back().timing = {};
  }
  return still;
}

bool Scene::looks_like(const Scene& other) const {
  return std::equal(
      elements.begin(), elements.end(), other.elements.begin(), other.elements.end(),
      [](const Element& a, const Element& b) { return a.ink == b.ink && a.shape == b.shape; });
}

}  // namespace fftrace
