#pragma once

#include <optional>

#include "read/maths/tree.hpp"
#include "read/text/lexer.hpp"

namespace fftrace {

/// One statement of MATLAB or Python.
struct Instruction {
  enum class Kind { value, function, loop };

  Kind kind = Kind::value;
  std::optional<Node> target =
      {};  ///< That is given the value; or a function's name; or a loop's counter.
  Node value = {};
  std::string parameter = {};          ///< Of a function.
  std::vector<Instruction> body = {};  ///< Of a loop.
};

/// The statements up to the first that calls fft or ifft, each with that language's own precedence.
/// Imports and plotting are left out. Refuses text that is not of that language.
std::vector<Instruction> parse_program(Source& source, Dialect dialect);

/// The first call of fft or ifft within `node`; null if there is none.
const Node* transform_in(const Node& node);

}  // namespace fftrace
