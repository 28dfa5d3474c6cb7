#pragma once

#include <string>
#include <vector>

#include "number/plain_text.hpp"

namespace fftrace {

/// The phrase as lines of at most `width` columns (0 for no limit). It breaks between values and
/// words, and within a value only if that alone is too wide.
std::vector<std::string> wrap(const Phrase& phrase, Charset charset, std::size_t width);

}  // namespace fftrace
