#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "show/explain/fractions.hpp"

// A figure, laid out once. Every drawn format is a back end of this. Lengths are in points, from
// the top left corner.
namespace fftrace {

struct Point {
  double x = 0;
  double y = 0;

  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
  friend bool operator==(Point, Point) = default;
};

struct Rect {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;

  [[nodiscard]] double width() const { return right - left; }
  [[nodiscard]] double height() const { return bottom - top; }
  [[nodiscard]] Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
  friend bool operator==(Rect, Rect) = default;
};

/// What a colour is for; the theme says what it is.
enum class Ink {
  paper,
  text,
  quiet,
  wire,
  accent,
  lit,
  panel,
  lit_panel,
  accent_panel,
  green_panel
};

struct Stroke {
  std::vector<Point> points;
  double width = 1.5;
  bool dashed = false;
  bool closed = false;  ///< And filled, like an arrow's head.

  friend bool operator==(const Stroke&, const Stroke&) = default;
};

struct Disc {
  Point centre;
  double radius = 3;
  double ring = 0;  ///< If not 0, only an outline this wide is drawn.

  friend bool operator==(const Disc&, const Disc&) = default;
};

struct Panel {
  Rect rect;
  double corner = 5;

  friend bool operator==(const Panel&, const Panel&) = default;
};

enum class Anchor { left, middle, right };

constexpr double body_text = 20;

struct Label {
  Phrase text;
  Point at;  ///< Its y is the middle of the digits' height.
  Anchor anchor = Anchor::middle;
  double size = body_text;
  Fractions fractions = Fractions::slashed;  ///< Stacked ones need a taller line.
  bool is_title = false;

  friend bool operator==(const Label&, const Label&) = default;
};

using Shape = std::variant<Stroke, Disc, Panel, Label>;

/// A run of steps, both ends included.
struct Span {
  std::size_t first;
  std::size_t last;
};

/// How an element behaves as a reader steps through the trace.
struct Timing {
  std::optional<std::size_t> from = {};  ///< Hidden until this step, which makes it.
  std::vector<Span> lit = {};
  bool only_when_lit = false;
  bool keeps_ink = false;                  ///< Even when lit.
  std::optional<std::size_t> origin = {};  ///< The step that explains it, if not `from`.
  std::optional<std::size_t> until = {};   ///< The step that takes it away.
};

struct Element {
  Shape shape;
  Ink ink = Ink::text;
  Timing timing = {};
};

struct Scene {
  double width = 0;
  double height = 0;
  std::vector<Element> elements;

  void add(Shape shape, Ink ink, Timing timing = {}) {
    elements.push_back({std::move(shape), ink, std::move(timing)});
  }
  void add_arrow(Point from, Point to, Ink ink, const Timing& timing = {});
  /// Its tip is at `tip`, and it points away from `from`.
  void add_arrowhead(Point from, Point tip, double length, Ink ink, const Timing& timing = {});
  /// Adds all of `other`, scaled about its corner and then moved.
  void place(const Scene& other, Point corner, double scale = 1);
  /// Moves everything so that it just touches the top and left edges, and sets the size to fit.
  void crop();

  /// As it stands during these steps: what comes later is hidden, and what they touch is lit.
  [[nodiscard]] Scene during(Span steps) const;
  [[nodiscard]] bool looks_like(const Scene& other) const;
  /// With everything computed and nothing lit.
  [[nodiscard]] Scene finished() const { return during({SIZE_MAX, SIZE_MAX}); }
};

Rect bounds_of(const Shape& shape);

}  // namespace fftrace
