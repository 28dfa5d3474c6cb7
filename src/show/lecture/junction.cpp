#include "show/figure/figures.hpp"
#include "show/figure/typeset.hpp"
#include "show/lecture/diagrams.hpp"

namespace fftrace {
namespace {

constexpr double wire_width = 2.5;

/// Returns where the column ends.
double add_ends(Scene& scene, const std::vector<Phrase>& texts, double left, double pitch,
                bool are_parts) {
  const double right = left + widest(texts, body_text, Fractions::stacked) + 24;
  for (std::size_t wire = 0; wire < texts.size(); ++wire) {
    const double y = pitch * static_cast<double>(wire);
    scene.add(Panel{{left, y - 21, right, y + 21}}, are_parts ? ink_of_part(wire) : Ink::panel);
    scene.add(Label{texts[wire], {left + 12, y}, Anchor::left, body_text, Fractions::stacked},
              Ink::text);
  }
  return right;
}

void add_cross(Scene& scene, double left, double right, double pitch) {
  for (const double y : {0.0, pitch}) {
    scene.add(Stroke{{{left, y}, {right, y}}, wire_width}, Ink::wire);
    scene.add(Stroke{{{left, pitch - y}, {right, y}}, wire_width}, Ink::wire);
    scene.add(Disc{{right, y}, 5}, Ink::text);
  }
  scene.add(Label{math("+"), {right - 18, -16}}, Ink::text);
  scene.add(Label{math("-"), {right - 18, pitch + 14}}, Ink::text);
}

}  // namespace

Scene draw_junction(const Junction& junction) {
  const std::size_t wires = junction.inputs.size();
  const double pitch = wires == 2 ? 110 : 56;
  const double bottom = pitch * static_cast<double>(wires - 1);
  const double stretch = widest(junction.twiddles, body_text, Fractions::stacked) + 30;
  const bool is_late = junction.twiddles_come_last;

  Scene scene;
  const double start = add_ends(scene, junction.inputs, 0, pitch, true);
  const double left = start + (is_late ? 26 : stretch);
  const double right = left + 130;
  const double end = right + (is_late ? stretch : 26);
  add_ends(scene, junction.outputs, end, pitch, false);
  for (std::size_t wire = 0; wire < wires; ++wire) {
    const double y = pitch * static_cast<double>(wire);
    scene.add(Stroke{{{start, y}, {left, y}}, wire_width}, Ink::wire);
    scene.add(Stroke{{{right, y}, {end, y}}, wire_width}, Ink::wire);
    scene.add_arrowhead({right, y}, {end, y}, 12, Ink::wire);
    const Phrase& twiddle = junction.twiddles[wire];
    if (twiddle.empty()) continue;
    const Point at = {is_late ? (right + end) / 2 - 4 : (start + left) / 2,
                      y - (has_fraction(twiddle) ? 22 : 17)};
    scene.add(Label{twiddle, at, Anchor::middle, body_text, Fractions::stacked}, Ink::accent);
  }
  if (wires == 2) {
    add_cross(scene, left, right, pitch);
  } else {
    scene.add(Panel{{left, -21, right, bottom + 21}}, Ink::panel);
    scene.add(Label{"transform", {(left + right) / 2, bottom / 2 - 13}}, Ink::text);
    scene.add(Label{say("of size #", wires), {(left + right) / 2, bottom / 2 + 13}}, Ink::text);
  }
  scene.crop();
  return scene;
}

}  // namespace fftrace
