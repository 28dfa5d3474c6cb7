#include "read/text/tokens.hpp"

#include "core/base/error.hpp"
#include "core/base/limits.hpp"

namespace fftrace {

std::string Source::between(std::size_t from, std::size_t to) const {
  return printable(shortened(trimmed(text_.substr(from, std::max(from, to) - from)), 60));
}

std::string Source::of(Tokens tokens) const {
  if (tokens.empty()) return "";
  const std::string written = between(tokens.front().offset, tokens.back().end);
  return written.empty() ? printable(tokens[0].text) : written;
}

void Source::fail(std::size_t offset, const std::string& cause) const {
  throw Error(cause, place_in(text_, offset));
}

void Source::doubt(std::size_t offset, const std::string& cause) {
  if (!may_guess_) fail(offset, cause);
  has_guessed_ = true;
}

void Source::note(std::string choice) {
  constexpr std::size_t most_notes = 5;
  if (notes_.size() < most_notes && !holds(notes_, choice)) notes_.push_back(std::move(choice));
}

Cursor::Cursor(Source& source, Tokens tokens)
    : source_(source), tokens_(tokens), end_{Token::Kind::end, "", 0, 0} {
  if (!tokens.empty()) end_.offset = end_.end = tokens.back().end;
}

const Token& Cursor::take() {
  const Token& next = peek();
  if (!is_done()) ++at_;
  return next;
}

bool Cursor::take(std::initializer_list<std::string_view> texts) {
  if (!peek().is(texts)) return false;
  take();
  return true;
}

void Cursor::expect(std::string_view text) {
  if (!take({text})) fail_expecting(in_quotes(text));
}

void Cursor::fail_expecting(std::string_view what) const {
  fail(is_done() ? fmt::format("expected {} after {}", what, in_quotes(source_.of(previous())))
                 : fmt::format("expected {} here, not {}", what, in_quotes(source_.of(peek()))));
}

std::vector<Token> paired(std::vector<Token> tokens) {
  std::vector<std::size_t> open;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    tokens[at].extent = 1;
    if (tokens[at].opens()) open.push_back(at);
    if (!tokens[at].closes() || open.empty()) continue;
    tokens[open.back()].extent = at - open.back() + 1;
    open.pop_back();
  }
  return tokens;
}

void require_balanced(Tokens tokens, const Source& source) {
  std::vector<const Token*> open;
  for (const Token& token : tokens) {
    if (token.opens()) open.push_back(&token);
    if (open.size() > limits::nesting)
      source.fail(token.offset,
                  fmt::format("brackets are nested deeper than the limit of {}", limits::nesting));
    if (!token.closes()) continue;
    if (open.empty())
      source.fail(token.offset, fmt::format("this '{}' closes nothing", token.text));
    const std::string& opening = open.back()->text;
    const char expected = opening == "(" ? ')' : opening == "[" ? ']' : '}';
    if (token.text[0] != expected)
      source.fail(token.offset,
                  fmt::format("expected '{}' here, to close the '{}'", expected, opening));
    open.pop_back();
  }
  if (!open.empty())
    source.fail(open.back()->offset, fmt::format("this '{}' is never closed", open.back()->text));
}

bool has_separator(Tokens tokens) {
  return find_outside(tokens, std::mem_fn(&Token::is_separator)) < tokens.size();
}

bool has_token(Tokens tokens, std::initializer_list<std::string_view> texts) {
  return any_of(tokens, [&](const Token& token) { return token.is(texts); });
}

std::vector<Tokens> lines_of_tokens(Tokens tokens) {
  std::vector<Tokens> lines;
  for (std::size_t start = 0, at = 1; at <= tokens.size(); ++at) {
    if (at < tokens.size() && !tokens[at].new_line) continue;
    lines.push_back(tokens.subspan(start, at - start));
    start = at;
  }
  return lines;
}

}  // namespace fftrace
