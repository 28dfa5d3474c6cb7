#pragma once

#include "read/maths/tree.hpp"

namespace fftrace {

/// Stands for a list within an expression, as in conj(1, i)/2.
constexpr std::string_view list_mark = "the list";

/// Mathematics as it is written on paper, for a single number and for a sequence's formula alike.
/// Its tokens are those of `as_names`.
///
///     sum     = polar { ("+" | "-") polar }
///     polar   = product [ "∠" product ]
///     product = signed { ["*" | "/"] signed }
///     signed  = { "+" | "-" } power
///     power   = atom [ "^" signed ] [ "°" | "rad" ]
///     atom    = number | name | function argument | "(" sum ")" | "|" sum "|"
class Parser : public Cursor {
 public:
  /// In a formula, `index` is the letter that counts the samples. There a space or a line break may
  /// also end the expression, where a condition or another case begins.
  Parser(Source& source, Tokens tokens, std::string index = "")
      : Cursor(source, tokens), index_(std::move(index)) {}

  /// All of the tokens.
  Node whole();
  /// A sum; in a formula, perhaps "mod 4".
  Node value();
  /// The same at an end of a range, where a space more likely begins the next case than a factor.
  Node bound();
  /// Whether a condition on the index, such as "n = 0" or "n even", is next.
  [[nodiscard]] bool is_condition_next() const;

 private:
  /// What holds only as far as the next bracket.
  struct Scope {
    bool is_bracketed = false;
    bool is_in_bars = false;
    bool is_in_bound = false;
    bool stops_at_function = false;
  };

  Node sum();
  Node polar();
  Node product();
  Node signed_power();
  Node power();
  Node exponent_of(const Node& base);
  Node atom();
  Node plain_atom();
  Node bracketed(std::string_view closing);
  Node script();
  Node root(const Token& name);
  Node function(const Token& name);
  Node bare_argument(const Token& name);
  Node product_up_to_function();
  Node summation(const Token& name);

  [[nodiscard]] bool is_formula() const { return !index_.empty(); }
  [[nodiscard]] bool is_at_line_end() const;
  [[nodiscard]] bool is_function_next() const;
  [[nodiscard]] bool sum_goes_on() const;
  [[nodiscard]] bool factor_follows() const;
  void check_implied_product(std::size_t first, std::size_t slash);
  void check_no_convolution(const Node& product, const Token& sign);

  std::string index_;
  Scope scope_;
  std::size_t depth_ = 0;
};

}  // namespace fftrace
