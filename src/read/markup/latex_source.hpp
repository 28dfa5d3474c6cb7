#pragma once

#include "read/markup/document_text.hpp"

namespace fftrace {

/// So that a message can name a line of the source, these two stand for a break that LaTeX makes
/// within a source line, and for a source line's end where it makes none.
constexpr char added_break = '\v';
constexpr char joined_line_end = '\f';

/// The words and formulas of a LaTeX document, or of any text with pieces of LaTeX in it, as
/// Markdown has. Fractions and roots stay in LaTeX, which the reader of numbers knows.
DocumentText read_latex(std::string_view source);

}  // namespace fftrace
