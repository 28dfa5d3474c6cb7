#pragma once

#include "show/figure/slides.hpp"
#include "show/lecture/slide.hpp"

namespace fftrace {

/// The talk on a transform or a product. Refuses any other trace, and one too long for slides.
/// Of the request, only the title and the style count.
Lecture lecture_on(const Exhibit& exhibit, const FigureRequest& request,
                   std::vector<std::string>& notes);

}  // namespace fftrace
