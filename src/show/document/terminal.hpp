#pragma once

#include <string>

#include "core/number/plain_text.hpp"
#include "show/explain/explanation.hpp"

namespace fftrace {

struct TextStyle {
  Charset charset = Charset::unicode;
  bool color = false;
  std::size_t width = 0;  ///< 0 leaves lines as long as they are.
};

std::string terminal_text(const Explanation& explanation, const TextStyle& style);

}  // namespace fftrace
