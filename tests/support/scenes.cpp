#include "support/scenes.hpp"

#include "show/figure/typeset.hpp"

namespace {

bool overlap(Rect a, Rect b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

bool encloses(Rect outer, Rect inner) {
  return outer.left <= inner.left + 0.01 && inner.right <= outer.right + 0.01 &&
         outer.top <= inner.top + 0.01 && inner.bottom <= outer.bottom + 0.01;
}

/// Clips the segment against each side of the box in turn.
bool crosses(Point from, Point to, Rect box) {
  double enter = 0;
  double leave = 1;
  for (const auto& [start, step, low, high] :
       {std::array{from.x, to.x - from.x, box.left, box.right},
        std::array{from.y, to.y - from.y, box.top, box.bottom}}) {
    if (step == 0 && (start < low || start > high)) return false;
    if (step == 0) continue;
    enter = std::max(enter, std::min((low - start) / step, (high - start) / step));
    leave = std::min(leave, std::max((low - start) / step, (high - start) / step));
  }
  return enter <= leave;
}

bool touches(const Shape& shape, Rect shape_bounds, Rect label) {
  if (!overlap(shape_bounds, label)) return false;
  if (const auto* stroke = std::get_if<Stroke>(&shape)) {
    const double reach = stroke->width / 2;
    for (std::size_t k = 1; k < stroke->points.size(); ++k) {
      if (crosses(
              stroke->points[k - 1], stroke->points[k],
              {label.left - reach, label.top - reach, label.right + reach, label.bottom + reach}))
        return true;
    }
    return false;
  }
  if (const auto* disc = std::get_if<Disc>(&shape)) {
    const auto [x, y] = disc->centre;
    return std::hypot(std::clamp(x, label.left, label.right) - x,
                      std::clamp(y, label.top, label.bottom) - y) < disc->radius + disc->ring / 2;
  }
  return std::holds_alternative<Label>(shape) || !encloses(shape_bounds, label);
}

}  // namespace

std::string first_fault(const Scene& scene) {
  if (scene.elements.empty()) return "the page is empty";
  std::vector<Rect> bounds;
  for (const Element& element : scene.elements) bounds.push_back(bounds_of(element.shape));
  for (std::size_t j = 0; j < bounds.size(); ++j) {
    const auto* label = std::get_if<Label>(&scene.elements[j].shape);
    const std::string name = label != nullptr ? plain_text(label->text) : "a shape";
    if (!encloses({0, 0, scene.width, scene.height}, bounds[j])) return name + " leaves the page";
    for (std::size_t k = 0; k < bounds.size() && label != nullptr; ++k) {
      if (k != j && touches(scene.elements[k].shape, bounds[k], bounds[j]))
        return fmt::format("{} touches a shape of kind {}", name, scene.elements[k].shape.index());
    }
  }
  return "";
}

Strings texts_of(const Scene& scene) {
  Strings texts;
  for (const Element& element : scene.elements) {
    if (const auto* label = std::get_if<Label>(&element.shape))
      texts.push_back(plain_text(label->text));
  }
  return texts;
}
