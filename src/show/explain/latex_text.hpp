#pragma once

#include <string>
#include <string_view>

#include "show/explain/fractions.hpp"

namespace fftrace {

/// For LaTeX's text mode, with formulas between dollars that may break after a comma.
std::string latex_inline(const Phrase& phrase, Fractions fractions = Fractions::stacked);

/// Any text as text, in what pdflatex can set. A character that it cannot becomes [U+4E2D].
std::string latex_escaped(std::string_view text);

}  // namespace fftrace
