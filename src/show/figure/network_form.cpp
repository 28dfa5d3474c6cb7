#include "show/figure/network_form.hpp"

#include "show/figure/network_wires.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

constexpr double first_row_of_form = 46;  // below the headings
constexpr double half_a_form_box = 17;

}  // namespace

NetworkForm::NetworkForm(std::size_t rows) : rows_(rows), pitch_(rows <= 4 ? 58 : 42) {
  scene_.height = y_of(rows - 1) + half_a_form_box;
}

double NetworkForm::y_of(std::size_t row) const {
  return first_row_of_form + pitch_ * static_cast<double>(row);
}

/// Over the next `width`, which it then takes up.
void NetworkForm::add_heading(const Phrase& text, double width) {
  if (!text.empty())
    scene_.add(Label{text, {scene_.width + width / 2, 10}, Anchor::middle, small_text}, Ink::quiet);
  scene_.width += width;
}

std::vector<Rect> NetworkForm::add_boxes(double width, const Phrase& heading) {
  std::vector<Rect> boxes;
  for (std::size_t row = 0; row < rows_; ++row) {
    boxes.push_back({scene_.width, y_of(row) - half_a_form_box, scene_.width + width,
                     y_of(row) + half_a_form_box});
  }
  add_heading(heading, width);
  return boxes;
}

void NetworkForm::add_wires(const Subject& subject, const Network& network, std::size_t column) {
  const Scene wires = draw_wires(subject, network, column, pitch_);
  scene_.place(wires, {scene_.width, y_of(0)});
  add_heading(wires_heading(subject, network, column), wires.width);
}

void NetworkForm::add_sign(const Phrase& sign) {
  const double width = width_of(sign) + 24;
  for (std::size_t row = 0; row < rows_; ++row)
    scene_.add(Label{sign, {scene_.width + width / 2, y_of(row)}}, Ink::text);
  scene_.width += width;
}

}  // namespace fftrace
