#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "read/maths/operand.hpp"

namespace fftrace {

/// The least part of a line that has a role. What stands in brackets is all one atom.
struct Atom {
  enum class Kind {
    term,       ///< 15, i, √2, x^2, (3 + i)
    list,       ///< (0, -15), array([1, 2])
    sign,       ///< + - * / ^
    separator,  ///< A comma, semicolon or bar, or "and" between two terms.
    equals,     ///< = ≈ ≡
    colon,
    arrow,
    stop,  ///< Of a sentence.
    word,  ///< Anything else: since, fft(even), X[3], (a remark)
  };

  Kind kind;
  std::string text;  ///< As the lexer spells it.
  std::size_t from;  ///< In the line, in bytes.
  std::size_t to;
  bool is_spaced;              ///< From the atom before it.
  bool may_be_factor = false;  ///< A word such as (1/n), which beside a list is a number.

  [[nodiscard]] bool is_value() const { return kind == Kind::term || kind == Kind::list; }
};

/// The task's modulus, as in "12 (mod 17)", is left out.
std::vector<Atom> atoms_of(std::string_view line, const Context& context);

}  // namespace fftrace
