#pragma once

#include "read/maths/operand.hpp"
#include "read/text/tokens.hpp"

namespace fftrace {

/// The names of a list, with what people say in short written out: "divided by 4", "a, b, …, h",
/// decimal commas, and one unit after all the angles. The task's own "mod 17" is left out.
std::vector<Token> written_out(Tokens words, const Source& source, const Context& context);

/// The same list with only commas between its entries, where "and", bars or semicolons part some;
/// or slashes, the rows of a matrix.
std::vector<Token> with_plain_commas(Tokens words, const Context& context);

}  // namespace fftrace
