#pragma once

#include <string>
#include <vector>
#include "read/sequence/lexemes.hpp"

namespace fftrace {

/// A formula as a tree. Operators are calls too: n + 1 calls "+" with the parts n and 1.
struct Node {
  enum class Kind { number, name, call };
  Kind kind = Kind::number;
  std::string text = "0";
  std::size_t offset = 0;
  std::vector<Node> parts = {};

  static Node call(std::string name, std::size_t offset, std::vector<Node> parts) {
    return {Kind::call, std::move(name), offset, std::move(parts)};
  }
  [[nodiscard]] bool is_name(std::string_view name) const {
    return kind == Kind::name && text == name;
  }
  [[nodiscard]] bool calls(std::string_view name) const {
    return kind == Kind::call && text == name;
  }
  /// Whether it or any part of it is, or calls, that name.
  [[nodiscard]] bool mentions(std::string_view name) const {
    return text == name || any_of(parts, [&](const Node& part) { return part.mentions(name); });
  }
};

/// Reads the expressions of books and of programs, from the loosest binding to the tightest:
///
///     either     = both { "|" both }
///     both       = comparison { "&" comparison }
///     comparison = range { relation range }
///     range      = sum [ ":" sum [ ":" sum ] ]
///     sum        = product { ("+" | "-") product }
///     product    = signed { ["*" | "/" | "%"] signed }
///     signed     = { "+" | "-" } power
///     power      = atom [ "^" signed ]
///
/// The atoms are each dialect's own.
class FormulaParser {
 public:
  FormulaParser(const Source& source, std::vector<Lexeme> lexemes)
      : source_(source), lexemes_(std::move(lexemes)) {}
  FormulaParser(const FormulaParser&) = delete;
  FormulaParser& operator=(const FormulaParser&) = delete;
  virtual ~FormulaParser() = default;

  [[nodiscard]] const Lexeme& peek(std::size_t ahead = 0) const {
    return lexemes_[std::min(at_ + ahead, lexemes_.size() - 1)];
  }
  [[nodiscard]] bool is_done() const { return peek().kind == Lexeme::Kind::end; }
  const Lexeme& take();
  /// Takes the next if it is one of these.
  bool take(std::initializer_list<std::string_view> texts);
  void expect(std::string_view text);
  [[noreturn]] void fail(const std::string& cause) const { source_.fail(peek().offset, cause); }
  [[noreturn]] void fail_expecting(std::string_view what) const;

  [[nodiscard]] std::size_t position() const { return at_; }
  void go_to(std::size_t position) { at_ = position; }

  Node either();
  Node sum();

 protected:
  virtual Node atom() = 0;
  /// Whether the next + or − goes on with the sum, and does not begin something else.
  [[nodiscard]] virtual bool sum_goes_on() const = 0;
  /// Whether what comes next is a factor with no sign of multiplication before it.
  [[nodiscard]] virtual bool factor_follows(bool /*after_division*/) const { return false; }
  virtual Node exponent_of(const Node& /*base*/) { return signed_power(); }

  Node product();
  Node signed_power();
  Node power();

  [[nodiscard]] const std::vector<Lexeme>& lexemes() const { return lexemes_; }
  [[nodiscard]] const Lexeme& previous() const { return lexemes_[at_ - 1]; }

 private:
  Node both();
  Node comparison();
  Node range();

  const Source& source_;
  std::vector<Lexeme> lexemes_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  std::size_t operands_ = 0;
};

}  // namespace fftrace
