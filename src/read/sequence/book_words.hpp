#pragma once

#include "read/text/tokens.hpp"

namespace fftrace {

/// The names of a book's formula. Each phrase has become its keyword, so that "o.w." is
/// "otherwise", and the words that add nothing to a definition, such as "consider", are left out.
std::vector<Token> formula_names(Tokens words);

}  // namespace fftrace
