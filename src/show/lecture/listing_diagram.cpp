#include "show/figure/typeset.hpp"
#include "show/lecture/diagrams.hpp"

namespace fftrace {

Scene draw_listing(const Pseudocode& code, const std::vector<Phrase>& remarks) {
  constexpr double indent = 28;
  constexpr double padding = 14;
  const auto middle_of = [](std::size_t line) {
    return listing_pitch * (static_cast<double>(line) + 0.5);
  };
  Scene lines{0, listing_pitch * static_cast<double>(code.lines.size()), {}};
  const auto add_line = [&](const Phrase& text, Point at, Ink ink) {
    lines.add(Label{text, at, Anchor::left}, ink);
    lines.width = std::max(lines.width, at.x + width_of(text) + padding);
  };
  for (std::size_t k = 0; k < code.lines.size(); ++k) {
    const double left = padding + indent * static_cast<double>(code.lines[k].indent);
    add_line(code.lines[k].text, {left, middle_of(k)}, Ink::text);
  }
  const double past_code = lines.width + indent;
  for (std::size_t k = 0; k < remarks.size(); ++k)
    add_line(remarks[k], {past_code, middle_of(k)}, Ink::accent);

  Scene listing{lines.width, lines.height, {}};
  const double top = middle_of(code.current) - listing_pitch / 2;
  listing.add(Panel{{0, top, listing.width, top + listing_pitch}}, Ink::lit_panel);
  listing.place(lines, {});
  return listing;
}

}  // namespace fftrace
