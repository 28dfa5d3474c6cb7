#pragma once

#include <vector>

#include "read/text/tokens.hpp"

namespace fftrace {

/// Cuts a list, without its outer brackets, into entries: at commas or semicolons if it has any,
/// and otherwise at line ends and at those spaces that part two values.
/// Refuses a list that can be cut in two ways.
std::vector<Tokens> split_entries(Tokens tokens, Source& source, bool shell_words);

/// Cuts a matrix, without its outer brackets, into rows: each in brackets, or ended by a semicolon
/// or, with `at_line_ends`, by its line.
std::vector<Tokens> split_rows(Tokens tokens, bool at_line_ends);

/// The same tokens with each comma between two digits taken for a decimal mark.
std::vector<Token> with_decimal_points(Tokens tokens);

/// Rewrites "1,5; 2,25" as "1.5; 2.25", or returns the tokens as they are.
std::vector<Token> join_decimal_commas(std::vector<Token> tokens, const Source& source);

}  // namespace fftrace
