#pragma once

#include <string>

#include "core/number/phrase.hpp"

namespace fftrace {

enum class Charset { unicode, ascii };

/// A symbol as characters, with the spaces that go round it.
std::string plain_text(const Symbol& symbol, Charset charset);
std::string plain_text(const Phrase& phrase, Charset charset = Charset::unicode);

/// `script` in Unicode's own raised or lowered characters, or "" if it lacks one of them.
std::string unicode_script(const std::string& script, bool raised);

/// Mathematical signs by their usual ASCII stand-ins; any other character as \u{...}.
std::string to_ascii(std::string_view text);

}  // namespace fftrace
