#pragma once

#include <string>

#include "show/figure/theme.hpp"

namespace fftrace {

/// A file that stands alone, with nothing in it that slide programs drop.
std::string svg_document(const Scene& scene, Theme theme);

/// The same to stand inside a page.
std::string svg_in_page(const Scene& scene, std::string_view description,
                        Theme theme = Theme::light);

/// An HTML page that prints each scene on a sheet of its own size.
std::string pages_to_print(const std::vector<Scene>& pages, Theme theme);

/// On each side of a figure for stepping, so that thick lines are not cut.
constexpr double stepping_margin = 4;

/// For a page's script to step through: inks are classes, and timings are data attributes.
std::string svg_for_stepping(const Scene& scene, std::string_view description);

/// A length with no more digits than can be seen.
std::string short_number(double value);

}  // namespace fftrace
