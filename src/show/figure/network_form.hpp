#pragma once

#include "core/trace/network.hpp"
#include "show/figure/figures.hpp"

namespace fftrace {

/// A figure that leaves room for boxes, which a page lays over it. It grows from left to right.
class NetworkForm {
 public:
  explicit NetworkForm(std::size_t rows);

  /// Room for a column of boxes. Returns the box of each row.
  std::vector<Rect> add_boxes(double width, const Phrase& heading = {});
  /// The wires that lead to `column`, each lit by its step.
  void add_wires(const Subject& subject, const Network& network, std::size_t column);
  /// The same sign in every row, such as "×".
  void add_sign(const Phrase& sign);

  [[nodiscard]] const Scene& scene() const { return scene_; }

 private:
  [[nodiscard]] double y_of(std::size_t row) const;
  void add_heading(const Phrase& text, double width);

  std::size_t rows_;
  double pitch_;
  Scene scene_;
};

}  // namespace fftrace
