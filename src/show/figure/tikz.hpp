#pragma once

#include <string>
#include <vector>

#include "show/figure/theme.hpp"

namespace fftrace {

/// A tikzpicture to \input; it needs only \usepackage{tikz}.
std::string tikz_picture(const Scene& scene, Theme theme);

/// The same, no wider than the text of a handout.
std::string tikz_for_handout(const Scene& scene);

/// The same as a document of its own, on a page of its size.
std::string tikz_document(const Scene& scene, Theme theme);

/// A 16:9 deck, in which each slide's title is a real frame title.
std::string beamer_deck(const std::vector<Scene>& slides, Theme theme);

}  // namespace fftrace
