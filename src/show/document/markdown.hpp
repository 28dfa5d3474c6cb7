#pragma once

#include <string>

#include "show/explain/explanation.hpp"

namespace fftrace {

/// GitHub's Markdown. Formulas are Unicode text, which shows the same in every viewer.
std::string markdown_text(const Explanation& explanation);
/// Each with a blank line after it.
std::string markdown_blocks(const std::vector<Block>& blocks);

}  // namespace fftrace
