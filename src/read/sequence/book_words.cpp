#include "read/sequence/book_words.hpp"

#include "read/maths/names.hpp"

namespace fftrace {
namespace {

/// For each keyword or sign, its other spellings between bars. A space parts their tokens.
constexpr auto book_phrases = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"otherwise", "o . w .|o / w|other wise|else where|everywhere else|others|rest"},
    {"otherwise", "sonst|sinon|ailleurs|altrimenti|altrove|en otro caso|caso contrário"},
    {"starting", "starting at|starting from|starts at|starts from|beginning at|begins at"},
    {"for", "para|pour|für|voor|at|such that"},
    {"=", "is equal to|equal to|equals|≡"},
    {"samples", "point|points|sample"},
    {"to", "up to|upto"},
    {"mod", "modulo"},
    {"zero", "zeros"},
    {"is", "are"},
    {"≤", "= <"},
    {"≠", "~="},
    {"&", "&&"},
    {"fs", "f _ s|f _ { s }"},
    {"Fs", "F _ s|F _ { s }"},
    {"Ts", "T _ s|T _ { s }"},
});

constexpr std::string_view idle_words =
    " ranging ranges runs running varies varying goes going lies take taking using use assume "
    "assuming here then consider defined by as on each every any remaining value integer integers "
    "index indices sequence signal hz both included bins entries terms coefficients ";

/// How many tokens one of the phrases takes up at their start, or 0.
std::size_t length_of_phrase(Tokens rest, std::string_view phrases) {
  if (!contains(phrases, rest[0].text)) return 0;
  const auto is_same = [](std::string_view part, const Token& token) { return part == token.text; };
  for (const std::string_view phrase : split(phrases, '|')) {
    const std::vector<std::string_view> parts = split(phrase, ' ');
    if (parts.size() <= rest.size() &&
        std::equal(parts.begin(), parts.end(), rest.begin(), is_same))
      return parts.size();
  }
  return 0;
}

}  // namespace

std::vector<Token> formula_names(Tokens words) {
  std::vector<Token> kept;
  for (Tokens rest = words; !rest.empty(); rest = rest.subspan(1)) {
    const std::string lower = lowercase(rest[0].text);
    if (contains(idle_words, " " + lower + " ")) continue;
    kept.push_back(rest[0]);
    Token& token = kept.back();
    if (token.is_number() && token.text.ends_with('.')) token.text.pop_back();  // a full stop
    if (lower == "khz") {
      token = token.as(Token::Kind::sign, "*");
      kept.push_back(token.as(Token::Kind::number, "1000"));
      continue;
    }
    for (const auto& [meaning, phrases] : book_phrases) {
      const std::size_t length = length_of_phrase(rest, phrases);
      if (length == 0) continue;
      token = token.as(is_letter(meaning[0]) ? Token::Kind::word : Token::Kind::sign, meaning);
      rest = rest.subspan(length - 1);
      break;
    }
  }
  return as_names(kept, NamesOf::formula);
}

}  // namespace fftrace
