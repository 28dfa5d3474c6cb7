#pragma once

#include "show/figure/scene.hpp"

namespace fftrace {

/// Lines no wider than `width`, broken between words and values, but never within a vector that
/// is short beside the line. A piece that is too wide by itself is cut short.
std::vector<Phrase> break_lines(const Phrase& text, double size, double width);

/// For a browser to wrap: the commas of a vector that fits a phone's line allow no break.
Phrase with_short_vectors_whole(const Phrase& text);

/// A sum on two lines as even as can be, the second starting with its sign; or one, if it is no
/// sum.
std::vector<Phrase> folded_in_two(const Phrase& sum);

/// One line, made smaller down to `least` and then cut short.
Label fitted_line(const Phrase& text, Point at, double size, double least, double width);

}  // namespace fftrace
