#pragma once

#include "read/maths/operand.hpp"
#include "read/text/tokens.hpp"

namespace fftrace {

/// What a list within a list is: a real and an imaginary part, or just some of the entries.
enum class Nesting { pairs, groups };

/// A list or a polynomial, with any labels, from tokens whose brackets are balanced. Every token is
/// accounted for, or the text is refused.
Operand read_list(Tokens tokens, Source& source, const Context& context,
                  Nesting nesting = Nesting::pairs);

/// One number. Spaces in it part nothing.
Operand read_entry(Tokens tokens, Source& source, const Context& context);

}  // namespace fftrace
