#pragma once

#include <optional>

#include "read/maths/operand.hpp"
#include "read/text/tokens.hpp"

namespace fftrace {

/// "Find the 8-point inverse DFT of X = (1, 2, 3)", given where only the values belong.
struct WholeQuestion {
  std::size_t start;  ///< Of the values, in the text.
  std::size_t end;
  std::optional<std::size_t> size;
  bool fits_command;    ///< It asks for the transform that the command does, and for nothing else.
  std::string command;  ///< That answers it, as far as can be told.
};

std::optional<WholeQuestion> question_in(Tokens tokens, std::string_view text,
                                         const Context& context);

}  // namespace fftrace
