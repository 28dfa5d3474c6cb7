#pragma once

#include "show/figure/scene.hpp"

// Where things stand on a 16:9 slide, in every format.
namespace fftrace {

constexpr double slide_width = 960;
constexpr double slide_height = 540;
constexpr double slide_margin = 28;
constexpr double slide_right = slide_width - slide_margin;

/// The band at the top of a slide that holds its title and nothing else.
constexpr double title_band = 50;
/// Between the subtitle and the caption of a step's slide.
constexpr Rect step_area = {slide_margin, 86, slide_right, 444};

/// A place for words, and their size there.
struct TextPlace {
  Rect rect;
  double size;
};
constexpr double line_pitch = 1.2;  ///< Of a text's size, as slide programs have it.

constexpr TextPlace title_place = {{slide_margin, 18, slide_right, 66}, 28};
constexpr TextPlace prose_place = {{slide_margin, 72, slide_right, 150}, 20};
constexpr TextPlace cover_title_place = {{60, 110, slide_width - 60, 260}, 44};
constexpr TextPlace cover_prose_place = {{60, 280, slide_width - 60, 470}, 24};

}  // namespace fftrace
