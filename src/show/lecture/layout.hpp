#pragma once

#include "show/figure/pptx.hpp"
#include "show/lecture/slide.hpp"

// Puts the parts of a lecture's slides in their places.
namespace fftrace {

/// All of a slide but its title and prose.
struct SlideRegions {
  Scene drawing;
  Rect table = {};  ///< Where each part has gone; empty if the slide has none.
  Rect figure = {};
  Rect formulas = {};
  double least_scale = 1;  ///< That of the part which had to shrink most.
};

SlideRegions arrange(const Slide& slide);

/// Adds a warning to `notes` if the print of any slide has come out too small to read.
void warn_of_small_print(const std::vector<Slide>& slides, std::vector<std::string>& notes);

/// Each slide as a picture, the cover first.
std::vector<Scene> lecture_pictures(const Lecture& lecture);
/// Each with its words apart from its drawing.
std::vector<OfficeSlide> lecture_for_office(const Lecture& lecture);

}  // namespace fftrace
