#pragma once

#include <optional>

#include "read/maths/operand.hpp"
#include "read/text/tokens.hpp"

namespace fftrace {

/// A list that says where its index runs: by an arrow or a line at the entry for n = 0, as in
/// {1, ↑2, 3}, or by a range after it. None if the text is no such list.
std::optional<Operand> read_marked_list(std::vector<Token> tokens, std::string_view text,
                                        const Context& context);

}  // namespace fftrace
