#include "read/sequence/book_words.hpp"

#include "read/maths/names.hpp"

namespace fftrace {
namespace {

/// The tokens of each, between spaces; and what they mean.
constexpr auto book_phrases =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"o . w .", "otherwise"},
                                                                  {"o / w", "otherwise"},
                                                                  {"other wise", "otherwise"},
                                                                  {"else where", "otherwise"},
                                                                  {"everywhere else", "otherwise"},
                                                                  {"others", "otherwise"},
                                                                  {"rest", "otherwise"},
                                                                  {"zeros", "zero"},
                                                                  {"are", "is"},
                                                                  {"sonst", "otherwise"},
                                                                  {"sinon", "otherwise"},
                                                                  {"ailleurs", "otherwise"},
                                                                  {"altrimenti", "otherwise"},
                                                                  {"altrove", "otherwise"},
                                                                  {"en otro caso", "otherwise"},
                                                                  {"caso contrário", "otherwise"},
                                                                  {"starting at", "starting"},
                                                                  {"starting from", "starting"},
                                                                  {"starts at", "starting"},
                                                                  {"starts from", "starting"},
                                                                  {"beginning at", "starting"},
                                                                  {"begins at", "starting"},
                                                                  {"para", "for"},
                                                                  {"pour", "for"},
                                                                  {"für", "for"},
                                                                  {"voor", "for"},
                                                                  {"at", "for"},
                                                                  {"such that", "for"},
                                                                  {"up to", "to"},
                                                                  {"upto", "to"},
                                                                  {"modulo", "mod"},
                                                                  {"is equal to", "="},
                                                                  {"equal to", "="},
                                                                  {"equals", "="},
                                                                  {"≡", "="},
                                                                  {"= <", "≤"},
                                                                  {"~=", "≠"},
                                                                  {"&&", "&"},
                                                                  {"point", "samples"},
                                                                  {"points", "samples"},
                                                                  {"sample", "samples"},
                                                                  {"f _ s", "fs"},
                                                                  {"f _ { s }", "fs"},
                                                                  {"F _ s", "Fs"},
                                                                  {"F _ { s }", "Fs"},
                                                                  {"T _ s", "Ts"},
                                                                  {"T _ { s }", "Ts"}});

constexpr auto idle_words = std::to_array<std::string_view>(
    {"ranging",  "ranges", "runs",    "running",  "varies",      "varying", "goes",
     "going",    "lies",   "take",    "taking",   "using",       "use",     "assume",
     "assuming", "here",   "then",    "consider", "defined",     "by",      "as",
     "on",       "each",   "every",   "any",      "remaining",   "value",   "integer",
     "integers", "index",  "indices", "sequence", "signal",      "hz",      "both",
     "included", "bins",   "entries", "terms",    "coefficients"});

/// How many tokens the phrase takes up at their start, or 0.
std::size_t length_of_phrase(Tokens rest, std::string_view phrase) {
  if (!phrase.starts_with(rest[0].text)) return 0;
  const std::vector<std::string_view> parts = split(phrase, ' ');
  const auto is_same = [](std::string_view part, const Token& token) { return part == token.text; };
  return parts.size() <= rest.size() &&
                 std::equal(parts.begin(), parts.end(), rest.begin(), is_same)
             ? parts.size()
             : 0;
}

}  // namespace

std::vector<Token> formula_names(Tokens words) {
  std::vector<Token> kept;
  for (Tokens rest = words; !rest.empty(); rest = rest.subspan(1)) {
    const std::string lower = lowercase(rest[0].text);
    if (holds(idle_words, lower)) continue;
    kept.push_back(rest[0]);
    Token& token = kept.back();
    if (token.is_number() && token.text.ends_with('.')) token.text.pop_back();  // a full stop
    if (lower == "khz") {
      token = token.as(Token::Kind::sign, "*");
      kept.push_back(token.as(Token::Kind::number, "1000"));
      continue;
    }
    for (const auto& [phrase, meaning] : book_phrases) {
      const std::size_t length = length_of_phrase(rest, phrase);
      if (length == 0) continue;
      token = token.as(is_letter(meaning[0]) ? Token::Kind::word : Token::Kind::sign, meaning);
      rest = rest.subspan(length - 1);
      break;
    }
  }
  return as_names(kept, NamesOf::formula);
}

}  // namespace fftrace
