#pragma once

#include "read/text/tokens.hpp"

namespace fftrace {

/// "Columns 1 through 6" (MATLAB, Octave) or "8-element Vector{ComplexF64}:" (Julia).
bool is_banner(Tokens line);

/// Whether programs print this word round their values, as in array([1, 2]) and ComplexF64[1, 2].
bool is_constructor(const Token& word);

/// Without what programs print among the values: banners, R's "[1]", constructors and types.
/// MATLAB's "1.0e+03 *" above them becomes a factor before a list.
std::vector<Token> undecorated(Tokens tokens);

}  // namespace fftrace
