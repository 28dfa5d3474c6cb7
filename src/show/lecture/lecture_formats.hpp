#pragma once

#include <string>

#include "show/figure/theme.hpp"
#include "show/lecture/slide.hpp"

namespace fftrace {

/// A Beamer deck. The same file, \input into a talk that loads TikZ, adds just its frames.
std::string beamer_lecture(const Lecture& lecture, Theme theme);

/// One offline page that shows a slide at a time, and prints one to a sheet.
std::string lecture_page(const Lecture& lecture, Theme theme);

}  // namespace fftrace
