#pragma once

#include "teach/lesson/course.hpp"
#include "teach/lesson/drawing.hpp"

// The figures that are numbers in boxes. Knob 0 moves each of them.
namespace fftrace::lesson {

void add_box(Scene& scene, Point centre, double width, const Phrase& text, Ink ink);

/// Every term of one polynomial times every term of another, with the terms of one power lit.
Drawing draw_product_grid(const Course& course, const Values& a, const Values& b,
                          std::size_t lit_power);
/// "28x³ + 15x³ = 43x³": the sum along that diagonal.
Phrase diagonal_sum(const Course& course, const Values& a, const Values& b, std::size_t power);

struct NamedList {
  Phrase name;
  Values values;
};

/// A list, dealt into its entries at even places and those at odd places.
struct Dealing {
  Values list;
  std::array<Phrase, 2> names;
  std::vector<NamedList> transforms = {};  ///< Of the two halves, if they are to be shown.
};

/// The entries move as `progress` goes from 0 to 1, and the transforms are there at 2.
Scene draw_dealing(const Course& course, const Dealing& dealing, double progress);

/// Some lists, and how they come from those before.
struct Leg {
  Phrase how;
  std::vector<NamedList> lists;
};

/// From the top down. The boxes after leg `reached` are still empty.
Drawing draw_route(const Course& course, const std::vector<Leg>& legs, std::size_t reached);

/// With one row lit. Knob 0 is `first` at the top row.
Drawing draw_lit_table(Table table, std::size_t lit_row, int first);

}  // namespace fftrace::lesson
