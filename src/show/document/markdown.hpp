#pragma once

#include <string>

#include "show/explain/explanation.hpp"

namespace fftrace {

/// GitHub's Markdown. Formulas are Unicode text, which shows the same in every viewer.
std::string markdown_text(const Explanation& explanation);

}  // namespace fftrace
