#pragma once

#include <string>

#include "show/explain/explanation.hpp"

namespace fftrace {

/// With italics, scripts and radical bars. All text is escaped.
std::string html_inline(const Phrase& phrase);

/// The blocks alone, to stand inside a page.
std::string html_blocks(const std::vector<Block>& blocks);

/// A page that stands alone, with no script.
std::string html_page(const Explanation& explanation);

}  // namespace fftrace
