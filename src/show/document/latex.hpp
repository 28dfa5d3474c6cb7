#pragma once

#include <string>

#include "show/explain/explanation.hpp"

namespace fftrace {

/// A handout that compiles with plain pdflatex.
std::string latex_document(const Explanation& explanation);

}  // namespace fftrace
