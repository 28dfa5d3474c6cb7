#pragma once

#include "show/figure/figures.hpp"
#include "show/figure/slide_layout.hpp"

namespace fftrace {

/// On a slide, values should come out at 15 points, and must at 11.5.
constexpr double comfortable_scale = 0.75;
constexpr double least_scale = 0.575;
/// Exact values are given up only for a figure that is at least so much larger.
constexpr double worthwhile_gain = 1.1;

/// A drawing with as much of its values as can be read on a slide.
struct Fitted {
  Scene scene;
  Detail detail = Detail::full;
  Phrase remark;  ///< Says what was given up, if anything was.
};

constexpr std::string_view rounding_remark = "Values are rounded to two places, to fit.";

inline bool draws_a_call(View view) { return view == View::butterfly || view == View::tree; }

/// Refuses a view that this trace has no figure for, or none of that size.
void require_drawable(View view, const Exhibit& exhibit, std::size_t size);

Fitted fitted_drawing(const Exhibit& exhibit, View view, const Framing& framing = {});

/// Adds the remark to `notes`, unless it is there already.
void note_remark(const Phrase& remark, std::vector<std::string>& notes);

double scale_to_fit(const Scene& scene, Rect area = step_area);
/// Adds `figure` in the middle of `area`, as large as `scale_to_fit` allows.
void place_within(Scene& page, const Scene& figure, Rect area);

}  // namespace fftrace
