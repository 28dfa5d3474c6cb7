#include <algorithm>
#include "show/figure/figures.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

constexpr double row_height = 32;
constexpr double room_to_write = 64;

/// Each column is as wide as its widest entry.
Scene draw_cells(const MatrixPanel& panel, const Subject& subject) {
  const Writer write = subject.writer();
  Scene scene{0, row_height * static_cast<double>(panel.rows), {}};
  for (std::size_t column = 0; column < panel.columns; ++column) {
    std::vector<Phrase> texts;
    for (std::size_t row = 0; row < panel.rows; ++row)
      texts.push_back(panel.entry(write, row * panel.columns + column));
    const double left = scene.width;
    const double room = subject.is_blank() ? room_to_write : widest(texts) + 16;
    scene.width += std::max(row_height, subject.shows_values() ? room : 0);

    for (std::size_t row = 0; row < panel.rows; ++row) {
      const double top = row_height * static_cast<double>(row);
      const Rect cell{left + 1, top + 1, scene.width - 1, top + row_height - 1};
      const Timing timing =
          panel.timings.empty() ? Timing() : panel.timings[row * panel.columns + column];
      if (texts[row].empty()) {
        scene.add(Disc{cell.centre(), 1.5}, Ink::wire);
        continue;
      }
      scene.add(Panel{cell, 3}, Ink::panel, {.lit = timing.lit});
      if (subject.shows_values() && !subject.is_blank())
        scene.add(Label{texts[row], cell.centre()}, Ink::text, {.from = timing.from});
    }
  }
  return scene;
}

}  // namespace

Scene draw_matrices(const Subject& subject) {
  constexpr double gap = 14;
  Scene scene;
  const std::vector<MatrixPanel> panels = subject.pictures.matrices();
  std::size_t most_rows = 0;
  for (const MatrixPanel& panel : panels) most_rows = std::max(most_rows, panel.rows);
  const double name_y = -row_height * static_cast<double>(most_rows) / 2 - 20;

  double x = 0;
  for (const MatrixPanel& panel : panels) {
    if (!panel.sign.empty()) {
      scene.add(Label{panel.sign, {x + gap, 0}, Anchor::left}, Ink::text);
      x += width_of(panel.sign) + 2 * gap;
    }
    Scene cells = draw_cells(panel, subject);
    const double width = std::max(cells.width, width_of(panel.name, small_text));
    scene.add(Label{panel.name, {x + width / 2, name_y}, Anchor::middle, small_text}, Ink::accent);
    scene.place(cells, {x + (width - cells.width) / 2, -cells.height / 2});
    x += width;
  }
  scene.crop();
  return scene;
}

}  // namespace fftrace
