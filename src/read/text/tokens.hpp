#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>
#include "read/maths/operand.hpp"

namespace fftrace {

struct Token {
  enum class Kind {
    number,
    constant,  ///< i, e, pi, w or W
    variable,
    letter,    ///< a or a3
    function,  ///< sqrt, exp, cos, sin, tan or frac
    plus,
    minus,
    times,
    divide,
    power,
    subscript,
    angle,
    degree,  ///< ° or rad
    prime,
    open,
    close,
    comma,
    semicolon,
  };

  Kind kind;
  std::string text;
  std::size_t offset;      ///< In the source.
  bool spaced = false;     ///< White space stands before it.
  bool new_line = false;   ///< So does a line break.
  std::size_t extent = 1;  ///< For an opening bracket, the tokens up to and with its partner.

  [[nodiscard]] bool is_separator() const { return kind == Kind::comma || kind == Kind::semicolon; }
  [[nodiscard]] bool is_sign() const { return kind == Kind::plus || kind == Kind::minus; }
  [[nodiscard]] bool is_i() const { return kind == Kind::constant && text == "i"; }
  [[nodiscard]] bool is_name() const {
    return kind == Kind::constant || kind == Kind::variable || kind == Kind::letter ||
           kind == Kind::function;
  }
  [[nodiscard]] bool starts_value() const {
    return kind == Kind::number || kind == Kind::open || is_name();
  }
  [[nodiscard]] bool ends_value() const {
    return kind == Kind::number || kind == Kind::constant || kind == Kind::variable ||
           kind == Kind::letter || kind == Kind::close || kind == Kind::degree;
  }
};

using TokenKind = Token::Kind;
using Tokens = std::span<const Token>;

/// A text being read, for pointing into.
class Source {
 public:
  explicit Source(std::string_view text) : text_(text) {}

  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const;
  /// The text from the start of one token to the start of another, or to its own end.
  [[nodiscard]] std::string between(std::size_t from, std::size_t to) const;
  /// The text that the tokens came from.
  [[nodiscard]] std::string of(Tokens tokens) const;
  [[nodiscard]] std::size_t end_of(const Token& token) const;

 private:
  std::string_view text_;
};

bool is_unit_of_angle(std::string_view word);

/// Splits `text` into tokens with balanced brackets. Its offsets are those of `source`.
std::vector<Token> tokenize(std::string_view text, const Source& source,
                            Context::Letters letters = Context::Letters::no);

}  // namespace fftrace
