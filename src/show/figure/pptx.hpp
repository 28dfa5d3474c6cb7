#pragma once

#include <vector>

#include "read/files/archive.hpp"
#include "show/figure/theme.hpp"

namespace fftrace {

/// A slide for a slide program. Its words go into placeholders, which take their place and style
/// from the layout, so that another theme restyles them.
struct OfficeSlide {
  enum class Layout { title_only, title_and_text, cover };
  Scene drawing;
  Layout layout = Layout::title_only;
  Phrase title = {};
  std::vector<Phrase> prose = {};  ///< On a cover, the subtitle.
  Phrase notes = {};
  double title_size = 0;  ///< If not 0, in place of the layout's, which would be too large.
};

/// The parts of an Office Open XML presentation, with native shapes and text. Zipped, they are a
/// .pptx file.
std::vector<ArchiveEntry> pptx_parts(const std::vector<OfficeSlide>& slides, Theme theme);

}  // namespace fftrace
