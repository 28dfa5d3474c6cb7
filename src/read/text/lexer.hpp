#pragma once

#include "read/text/tokens.hpp"

namespace fftrace {

/// In a book a word is a run of letters, and "2j" is two tokens. In a program a word may hold
/// digits, and "2j" is one number.
enum class Dialect { book, matlab, python };

/// The one lexer. It never refuses: what it does not know is a word or a sign, for the reader to
/// account for. It drops only comments, prompts, the "np." before a name, and LaTeX that sets a
/// font or a space.
std::vector<Token> tokens_of(std::string_view text, Dialect dialect = Dialect::book);

}  // namespace fftrace
