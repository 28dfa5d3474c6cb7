#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/text.hpp"

namespace fftrace {

/// One number, word or sign, with LaTeX and typography undone: \le, ≤ and <= are all "≤".
struct Token {
  enum class Kind { number, word, sign, end };

  Kind kind;
  std::string text;
  std::size_t offset;  ///< It stands in the source from here to `end`.
  std::size_t end;
  bool spaced = false;     ///< White space stands before it.
  bool new_line = false;   ///< So does a line break.
  std::size_t extent = 1;  ///< For an opening bracket, the tokens up to and with its partner.

  [[nodiscard]] bool is(std::initializer_list<std::string_view> texts) const {
    return is_one_of(text, texts);
  }
  [[nodiscard]] bool is_among(std::string_view characters) const {
    return text.size() == 1 && holds(characters, text[0]);
  }
  [[nodiscard]] bool is_number() const { return kind == Kind::number; }
  [[nodiscard]] bool is_whole() const { return is_number() && all_digits(text); }
  [[nodiscard]] bool is_word() const { return kind == Kind::word; }
  [[nodiscard]] bool is_i() const { return is_among("ijIJ"); }
  [[nodiscard]] bool is_sign() const { return is_among("+-"); }
  [[nodiscard]] bool is_separator() const { return is_among(",;&"); }
  [[nodiscard]] bool is_equals() const { return is({"=", "≈", "≡"}); }
  [[nodiscard]] bool is_relation() const { return is({"=", "==", "≠", "<", "≤", ">", "≥"}); }
  [[nodiscard]] bool opens() const { return is_among("([{"); }
  [[nodiscard]] bool closes() const { return is_among(")]}"); }
  /// Another token in this one's place.
  [[nodiscard]] Token as(Kind other, std::string_view spelling) const {
    return {other, std::string(spelling), offset, end, spaced, new_line};
  }
};

using Tokens = std::span<const Token>;

/// A text being read, and what is to be said of how it was read.
class Source {
 public:
  explicit Source(std::string_view text, bool may_guess = false)
      : text_(text), may_guess_(may_guess) {}

  [[nodiscard]] std::string_view text() const { return text_; }
  /// Part of the text, fit to stand in a message.
  [[nodiscard]] std::string between(std::size_t from, std::size_t to) const;
  [[nodiscard]] std::string of(Tokens tokens) const;
  [[nodiscard]] std::string of(const Token& token) const { return of({&token, 1}); }

  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const;
  /// For text with two readings. It fails, unless the caller may go on with the likelier one.
  void doubt(std::size_t offset, const std::string& cause);
  [[nodiscard]] bool has_guessed() const { return has_guessed_; }
  void note(std::string choice);
  [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

 private:
  std::string_view text_;
  bool may_guess_;
  bool has_guessed_ = false;
  std::vector<std::string> notes_;
};

/// Goes through some tokens. Beyond them it finds one of the kind `end`.
class Cursor {
 public:
  Cursor(Source& source, Tokens tokens);

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return at_ + ahead < tokens_.size() ? tokens_[at_ + ahead] : end_;
  }
  [[nodiscard]] const Token& previous(std::size_t back = 1) const {
    return back <= at_ ? tokens_[at_ - back] : end_;
  }
  [[nodiscard]] bool is_done() const { return at_ == tokens_.size(); }
  const Token& take();
  /// Takes the next if it is one of these.
  bool take(std::initializer_list<std::string_view> texts);
  void expect(std::string_view text);

  [[nodiscard]] std::size_t position() const { return at_; }
  void go_to(std::size_t position) { at_ = std::min(position, tokens_.size()); }
  [[nodiscard]] Tokens since(std::size_t start) const {
    return tokens_.subspan(start, at_ - start);
  }
  [[nodiscard]] Tokens rest() const { return tokens_.subspan(at_); }

  [[nodiscard]] Source& source() const { return source_; }
  [[noreturn]] void fail(const std::string& cause) const { source_.fail(peek().offset, cause); }
  [[noreturn]] void fail_expecting(std::string_view what) const;

 private:
  Source& source_;
  Tokens tokens_;
  Token end_;
  std::size_t at_ = 0;
};

/// Sets the extents. A bracket with no partner is left with an extent of 1.
std::vector<Token> paired(std::vector<Token> tokens);
/// Refuses a bracket without a partner of its own kind, and brackets nested past the limit.
void require_balanced(Tokens tokens, const Source& source);

inline bool is_one_group(Tokens tokens) {
  return tokens.size() > 1 && tokens[0].extent == tokens.size();
}
inline Tokens inside(Tokens group) { return group.subspan(1, group.size() - 2); }

/// The place of the first token outside all brackets that passes the test, or else their number.
template <class Test>
std::size_t find_outside(Tokens tokens, Test test) {
  std::size_t at = 0;
  while (at < tokens.size() && !test(tokens[at])) at += tokens[at].extent;
  return std::min(at, tokens.size());
}

/// Whether a comma or a semicolon stands outside all brackets.
bool has_separator(Tokens tokens);
bool has_token(Tokens tokens, std::initializer_list<std::string_view> texts);
/// The tokens of each line that has any.
std::vector<Tokens> lines_of_tokens(Tokens tokens);

}  // namespace fftrace
