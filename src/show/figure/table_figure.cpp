#include "show/figure/table_figure.hpp"

#include "show/figure/typeset.hpp"

namespace fftrace {

double pitch_for(const Phrase& line, Fractions fractions) {
  return fractions == Fractions::stacked && has_fraction(line) ? 1.95 : 1.45;
}

Scene draw_table(const Table& table, Fractions fractions) {
  constexpr double padding = 17;
  std::vector<double> widths(table.rows.at(0).size());
  double pitch = 0;
  const auto measure = [&](const std::vector<Phrase>& cells) {
    for (std::size_t k = 0; k < cells.size(); ++k) {
      widths[k] = std::max(widths[k], width_of(cells[k], body_text, fractions) + 2 * padding);
      pitch = std::max(pitch, body_text * pitch_for(cells[k], fractions));
    }
  };
  measure(table.header);
  for (const std::vector<Phrase>& row : table.rows) measure(row);

  Scene scene;
  for (const double width : widths) scene.width += width;
  const auto add_row = [&](const std::vector<Phrase>& cells, Ink ink) {
    double x = padding;
    for (std::size_t k = 0; k < cells.size(); ++k) {
      if (!cells[k].empty())
        scene.add(
            Label{cells[k], {x, scene.height + pitch / 2}, Anchor::left, body_text, fractions},
            ink);
      x += widths[k];
    }
    scene.height += pitch;
  };
  if (!table.header.empty()) {
    add_row(table.header, Ink::accent);
    scene.add(Stroke{{{0.5, scene.height + 1}, {scene.width - 0.5, scene.height + 1}}, 1},
              Ink::wire);
    scene.height += 4;
  }
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    if (table.flagged.contains(row))
      scene.add(Panel{{0, scene.height, scene.width, scene.height + pitch}}, Ink::lit_panel);
    add_row(table.rows[row], Ink::text);
  }
  return scene;
}

Scene draw_lines(const std::vector<Phrase>& lines, double spacing) {
  Scene scene{widest(lines, body_text, Fractions::stacked), 0, {}};
  for (const Phrase& line : lines) {
    const double pitch = body_text * pitch_for(line, Fractions::stacked) + spacing;
    scene.add(
        Label{line, {0, scene.height + pitch / 2}, Anchor::left, body_text, Fractions::stacked},
        Ink::text);
    scene.height += pitch;
  }
  return scene;
}

}  // namespace fftrace
