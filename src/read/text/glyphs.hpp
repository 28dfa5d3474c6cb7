#pragma once

#include <string_view>
#include <vector>

namespace fftrace {

/// One character in its plainest form, and where it came from.
struct Glyph {
  char32_t character;
  std::size_t offset;
};

/// Undoes typography: every dash is "-", every space " ", italic letters are plain, and ω³ is
/// ω^{3}.
std::vector<Glyph> plain_glyphs(std::string_view text);

}  // namespace fftrace
