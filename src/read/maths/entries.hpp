#pragma once

#include <vector>

#include "read/text/tokens.hpp"

namespace fftrace {

/// Whether a comma or semicolon stands outside all brackets.
bool has_separator(Tokens tokens);

/// Cuts a list, without its outer brackets, into entries: at commas or semicolons if it has any,
/// and otherwise at line ends and at those spaces that part two values.
/// Refuses a list that can be cut in two ways.
std::vector<Tokens> split_entries(Tokens tokens, const Source& source, bool shell_words);

/// Rewrites "1,5; 2,25" as "1.5; 2.25", or returns the tokens as they are.
std::vector<Token> join_decimal_commas(std::vector<Token> tokens, const Source& source);

}  // namespace fftrace
