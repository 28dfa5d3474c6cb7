#include "read/sequence/caption.hpp"

#include <map>
#include <utility>
#include "core/number/plain_text.hpp"
#include "read/maths/names.hpp"
#include "read/sequence/book_words.hpp"
#include "read/text/lexer.hpp"

namespace fftrace {
namespace {

std::string plain_spelling(const Token& token) {
  static const std::map<std::string, std::string> spellings = {
      {"pi", "π"},  {"delta", "δ"}, {"omega", "ω"}, {"alpha", "α"}, {"beta", "β"}, {"theta", "θ"},
      {"phi", "φ"}, {"sqrt", "√"},  {"sum", "Σ"},   {"*", "·"},     {"&", " "},    {"**", "^"},
      {".^", "^"},  {".*", "·"},    {"./", "/"},    {",", ", "},    {";", "; "},   {"-", "−"}};
  if (is_root(token.text)) return replaced(token.text, "omega", "ω");
  if (const auto found = spellings.find(token.text); found != spellings.end()) return found->second;
  return token.is_relation() || is_keyword(token.text) ? " " + token.text + " " : token.text;
}

std::string without_latex(Tokens tokens, std::size_t at, std::size_t end) {
  // What the braces at `at` hold, in brackets if it is more than one piece.
  const auto take_group = [&](bool may_be_product) {
    const std::size_t close =
        tokens[at].extent > 1 ? std::min(at + tokens[at].extent - 1, end) : end;
    const std::size_t first = std::exchange(at, close + 1) + 1;
    const std::string inner = without_latex(tokens, first, close);
    const bool is_sum = contains(inner, "+") || inner.find("−", 1) != std::string::npos;
    return close == first + 1 || (may_be_product && !is_sum) ? inner : "(" + inner + ")";
  };
  const auto is_group_next = [&] { return at < end && tokens[at].is({"{"}); };

  std::string text;
  while (at < end) {
    const Token& token = tokens[at++];
    if (token.is({"frac"}) && is_group_next()) {
      std::string fraction = take_group(true);
      if (is_group_next()) fraction += "/" + take_group(false);
      const bool is_factor =
          at < end && !is_keyword(tokens[at].text) &&
          (tokens[at].kind != Token::Kind::sign || tokens[at].is({"(", "[", "^"}));
      if (token.spaced && !text.empty()) text += ' ';
      text += is_factor || (!text.empty() && (is_letter(text.back()) || is_digit(text.back())))
                  ? "(" + fraction + ")"
                  : fraction;
    } else if (token.is({"^", "_", "sqrt"}) && is_group_next()) {
      const std::string group = take_group(false);
      const std::string small = token.is({"sqrt"}) ? "" : unicode_script(group, token.is({"^"}));
      text += small.empty() ? plain_spelling(token) + group : small;
    } else {
      const bool keeps_space = token.spaced && !text.empty() &&
                               (token.is({"+", "-", "cos", "sin", "u"}) ||
                                tokens[at - 2].is({"+", "-"}) || token.is_number());
      text += (keeps_space ? " " : "") + plain_spelling(token);
    }
  }
  return text;
}

}  // namespace

std::string caption_of_formula(std::string_view text) {
  std::string caption;
  if (contains(text, "\\") || contains(text, "$") || contains(text, "^{")) {
    const std::vector<Token> tokens = formula_names(tokens_of(text));
    caption = without_latex(tokens, 0, tokens.size());
  } else {
    for (const std::string_view line : split(text, '\n')) {
      if (!caption.empty() && !trimmed(line).empty())
        caption += holds(std::string_view(",;={"), caption.back()) ? " " : "; ";
      caption += trimmed(line);
    }
  }
  // Outside a program, its signs are set as a book's are.
  if (caption.find_first_of("*:") == std::string::npos)
    caption = replaced(replaced(replaced(caption, "-", "−"), "<=", "≤"), ">=", "≥");
  while (contains(caption, "  ")) caption = replaced(caption, "  ", " ");
  while (!caption.empty() && holds(std::string_view(";. "), caption.back())) caption.pop_back();
  return printable(trimmed(caption));
}

}  // namespace fftrace
