#pragma once

#include "read/sequence/syntax.hpp"

namespace fftrace {

/// A book's expressions: products with no sign, "cos πn/2", \frac, |n| and ((n − 1))₄.
class BookParser : public FormulaParser {
 public:
  /// `index` is the letter that counts the samples.
  BookParser(const Source& source, std::vector<Lexeme> lexemes, std::string index)
      : FormulaParser(source, std::move(lexemes)), index_(std::move(index)) {}

  /// A sum, perhaps "mod 4".
  Node value();
  /// The same at an end of a range, where a space more likely begins the next case than a factor.
  Node bound();
  /// Whether a condition on the index, such as "n = 0" or "n even", begins so far ahead.
  [[nodiscard]] bool is_condition_at(std::size_t ahead) const;

 private:
  Node atom() override;
  [[nodiscard]] bool sum_goes_on() const override;
  [[nodiscard]] bool factor_follows(bool after_division) const override;
  Node exponent_of(const Node& base) override;

  Node plain_atom();
  Node bracketed(std::string_view closing);
  Node script();
  Node named(const Lexeme& name);
  Node function(const Lexeme& name);
  Node bare_argument();
  Node fraction(const Lexeme& name);
  Node summation(const Lexeme& name);
  [[nodiscard]] bool is_function_next() const;

  std::string index_;
  std::size_t brackets_ = 0;  // that are open
  bool is_in_bars_ = false;
  bool is_in_bound_ = false;
  bool stops_at_function_ = false;
};

}  // namespace fftrace
