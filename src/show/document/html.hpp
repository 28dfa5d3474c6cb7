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

/// The pattern, with each {{name}} replaced by its filling, which is HTML already.
std::string filled_page(std::string_view pattern,
                        const std::map<std::string, std::string>& fillings);

}  // namespace fftrace
