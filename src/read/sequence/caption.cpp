#include "read/sequence/caption.hpp"

#include <map>
#include <utility>
#include "core/number/plain_text.hpp"
#include "read/sequence/lexemes.hpp"

namespace fftrace {
namespace {

std::string plain_spelling(const Lexeme& lexeme) {
  static const std::map<std::string, std::string> spellings = {
      {"pi", "π"},    {"delta", "δ"}, {"omega", "ω"}, {"alpha", "α"}, {"beta", "β"},
      {"theta", "θ"}, {"phi", "φ"},   {"sqrt", "√"},  {"sum", "Σ"},   {"*", "·"},
      {"&", " "},     {",", ", "},    {";", "; "},    {"-", "−"}};
  if (const auto found = spellings.find(lexeme.text); found != spellings.end())
    return found->second;
  return lexeme.is_relation() || is_keyword(lexeme.text) ? " " + lexeme.text + " " : lexeme.text;
}

std::string without_latex(const std::vector<Lexeme>& lexemes, std::size_t at, std::size_t end) {
  // What the braces at `at` hold, in brackets if it is more than one piece.
  const auto take_group = [&](bool may_be_product) {
    const std::size_t close = std::min(partner_of(lexemes, at), end);
    const std::size_t first = std::exchange(at, close + 1) + 1;
    const std::string inner = without_latex(lexemes, first, close);
    const bool is_sum = contains(inner, "+") || inner.find("−", 1) != std::string::npos;
    return close == first + 1 || (may_be_product && !is_sum) ? inner : "(" + inner + ")";
  };
  const auto is_group_next = [&] { return at < end && lexemes[at].is({"{"}); };

  std::string text;
  while (at < end) {
    const Lexeme& lexeme = lexemes[at++];
    if (lexeme.is({"frac"}) && is_group_next()) {
      std::string fraction = take_group(true);
      if (is_group_next()) fraction += "/" + take_group(false);
      const bool is_factor =
          at < end && !is_keyword(lexemes[at].text) &&
          (lexemes[at].kind != Lexeme::Kind::sign || lexemes[at].is({"(", "[", "^"}));
      if (lexeme.spaced && !text.empty()) text += ' ';
      text += is_factor || (!text.empty() && (is_letter(text.back()) || is_digit(text.back())))
                  ? "(" + fraction + ")"
                  : fraction;
    } else if (lexeme.is({"^", "_", "sqrt"}) && is_group_next()) {
      const std::string group = take_group(false);
      const std::string small = lexeme.is({"sqrt"}) ? "" : unicode_script(group, lexeme.is({"^"}));
      text += small.empty() ? plain_spelling(lexeme) + group : small;
    } else {
      const bool keeps_space =
          lexeme.spaced && !text.empty() &&
          (lexeme.is({"+", "-", "cos", "sin", "u"}) || lexemes[at - 2].is({"+", "-"}) ||
           lexeme.kind == Lexeme::Kind::number);
      text += (keeps_space ? " " : "") + plain_spelling(lexeme);
    }
  }
  return text;
}

}  // namespace

std::string caption_of_formula(std::string_view text) {
  std::string caption;
  if (contains(text, "\\") || contains(text, "$") || contains(text, "^{")) {
    const std::vector<Lexeme> lexemes = lexemes_of(text, Dialect::book);
    caption = without_latex(lexemes, 0, lexemes.size() - 1);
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
