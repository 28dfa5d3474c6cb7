#pragma once

#include <string>
#include <string_view>
#include <vector>
#include "core/base/text.hpp"
#include "read/text/tokens.hpp"

namespace fftrace {

/// In a book "nu[n]" is n times u[n]; in a program a run of letters is one name.
enum class Dialect { book, matlab, python };

/// One word of a formula, with LaTeX and typography undone: \le, ≤ and <= are all "≤".
struct Lexeme {
  enum class Kind { number, name, sign, end };
  Kind kind;
  std::string text;
  std::size_t offset;
  bool spaced = false;    ///< White space stands before it.
  bool new_line = false;  ///< So does a line break.

  [[nodiscard]] bool is(std::initializer_list<std::string_view> texts) const {
    return is_one_of(text, texts);
  }
  [[nodiscard]] bool is_relation() const { return is({"=", "==", "≠", "<", "≤", ">", "≥"}); }
  [[nodiscard]] bool opens() const { return is({"(", "[", "{"}); }
  [[nodiscard]] bool closes() const { return is({")", "]", "}"}); }
};

/// The last is always of the kind `end`.
std::vector<Lexeme> lexemes_of(std::string_view text, Dialect dialect);

/// The place of the bracket that closes the one at `open`, or else that of the end.
std::size_t partner_of(const std::vector<Lexeme>& lexemes, std::size_t open);

/// A word that parts a book's formula from its range, such as "for" or "otherwise".
bool is_keyword(std::string_view word);

}  // namespace fftrace
