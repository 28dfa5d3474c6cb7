#pragma once

#include "show/output/output.hpp"

namespace fftrace {

/// A written view, for paper or for a page: in LaTeX, Markdown, HTML or PDF.
std::string handout(const Exhibit& exhibit, View view, const Selection& selection,
                    const Output& output);

/// With the user's title, if there is one; the task's own then begins the text.
Explanation titled(Explanation explanation, const Output& output);

}  // namespace fftrace
