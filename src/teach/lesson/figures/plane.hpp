#pragma once

#include <functional>

#include "core/number/values.hpp"
#include "show/figure/figures.hpp"
#include "teach/lesson/drawing.hpp"

namespace fftrace::lesson {

/// What fits a phone's width, and two of which fit a slide.
constexpr double figure_width = 440;

/// A part of a drawing with coordinates of its own. A place is a complex number, x + iy.
class Plane {
 public:
  /// `low` is at the bottom left of `area`, and `high` at its top right.
  Plane(Drawing& drawing, Rect area, Complex low, Complex high)
      : drawing_(drawing), area_(area), low_(low), high_(high) {}
  /// A square of this side that fills the drawing, with 0 in its middle.
  static Plane round_zero(Drawing& drawing, double side, double reach, double margin);

  [[nodiscard]] Point at(Complex place) const;

  /// With numbers along the bottom and the left, at these steps; or none, for a step of 0.
  void axes(int x_step, int y_step) const;
  void circle() const;
  void line(const std::vector<Complex>& places, Ink ink, double width, bool dashed = false) const;
  /// Left out wherever it passes the top or the bottom.
  void curve(const std::function<double(double)>& height, Ink ink, bool dashed = false) const;
  void arrow(Complex from, Complex to, Ink ink) const;
  void dot(Complex place, Ink ink) const;
  /// A dot that looks as if it can be dragged.
  void handle(Complex place) const;
  /// Just past `place`, as seen from 0.
  void name(Complex place, const Phrase& text, Ink ink) const;
  void spot(Complex place, std::map<std::size_t, int> sets) const;

 private:
  Drawing& drawing_;
  Rect area_;
  Complex low_;
  Complex high_;
};

struct LegendEntry {
  Phrase name;
  Ink ink;
  bool dashed = false;
};

/// A plane for curves that fills the drawing, with their names above it.
Plane graph_in(Drawing& drawing, Complex low, Complex high, const std::vector<LegendEntry>& legend);

/// A polynomial with real coefficients, as a height for `curve`.
std::function<double(double)> height_of(const Values& coefficients);

/// The arrows head to tail, as large as `area` allows, and their total unless it is 0.
void add_head_to_tail(Drawing& drawing, Rect area, const std::vector<Complex>& arrows);

/// An arrow of length 1 by itself, like the hand of a clock.
void add_dial(Scene& scene, Point centre, double radius, Complex direction, Ink ink);

}  // namespace fftrace::lesson
