#pragma once

#include "read/maths/operand.hpp"
#include "read/maths/quantity.hpp"
#include "read/text/tokens.hpp"

namespace fftrace {

/// One unit in the last decimal place of a number as typed, and 0 for a whole number. A bare point,
/// as in "2.", is worth two places: it must not let 1.707 pass for 2.
double last_place(std::string_view text);

/// Parses and evaluates the expressions of one text, and remembers what kind of numbers they held.
///
///     sum     = polar { ("+" | "-") polar }
///     polar   = product [ "∠" product ]
///     product = signed { ["*" | "/"] signed }
///     signed  = { "+" | "-" } power
///     power   = atom [ "^" signed ] [ "°" ]
///     atom    = number | constant | variable | function atom | "(" sum ")"
class ExpressionReader {
 public:
  ExpressionReader(const Source& source, const Context& context)
      : source_(source), context_(context), calculator_(context.most_terms) {}

  /// All of `tokens`, which are not empty, as one expression.
  Quantity read(Tokens tokens);

  /// An operand with no values yet, which says what has been met so far.
  [[nodiscard]] const Operand& findings() const { return findings_; }
  Calculator& calculator() { return calculator_; }

 private:
  Quantity sum();
  Quantity polar();
  Quantity product();
  Quantity signed_power();
  Quantity power();
  Quantity atom();
  Quantity number(const Token& token);
  Quantity constant(const Token& token);
  Quantity root_of_unity(const Token& token);
  Quantity function(const Token& token);
  Quantity argument_of(const Token& function);
  Quantity fraction();
  Quantity bare_angle(const Token& function);
  void check_implied_product(const Token* first, const Token* slash) const;

  [[nodiscard]] bool next_is(Token::Kind kind) const {
    return !rest_.empty() && rest_.front().kind == kind;
  }
  const Token& take();
  bool take(Token::Kind kind);
  [[noreturn]] void fail_at_next(const std::string& expected) const;
  /// Does a calculation for the tokens from `first` to here, and pins any failure on `blamed`.
  template <class Calculation>
  Quantity calculate(const Token* first, const Token& blamed, Calculation calculation);

  const Source& source_;
  const Context& context_;
  Calculator calculator_;
  Operand findings_;
  Tokens rest_;
  const Token* previous_ = nullptr;
  std::size_t depth_ = 0;
};

}  // namespace fftrace
