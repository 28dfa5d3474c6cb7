#pragma once

#include <optional>
#include <string>
#include <vector>
#include "read/sequence/syntax.hpp"

namespace fftrace {

/// A sequence as a book defines it: "x[n] = 1 for 0 ≤ n < L, 0 otherwise; L = 4".
struct Definition {
  struct Case {
    Node value;
    std::vector<Node> conditions = {};  ///< All must hold.
  };

  std::string index;  ///< The letter that counts the samples.
  std::vector<Case> cases = {};
  std::optional<Node> otherwise = {};
  std::vector<Node> range = {};  ///< Conditions on the sequence as a whole.
  std::vector<std::pair<std::string, Node>> constants = {};
  std::vector<std::string> notes = {};  ///< Guesses that the user should hear of.
};

Definition read_definition(std::string_view text);

/// Whether these lexemes begin with "x[n] =" or the like.
bool begins_with_heading(const std::vector<Lexeme>& lexemes);

}  // namespace fftrace
