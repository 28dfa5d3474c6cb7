#include "mark/sheet/characters.hpp"

#include "core/base/text.hpp"
#include "read/maths/names.hpp"
#include "read/text/glyphs.hpp"

namespace fftrace {
namespace {

template <class Visitor>
void for_each_word(std::string_view text, Visitor visit) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t start = at;
    while (at < text.size() && is_letter(text[at])) ++at;
    if (at > start) visit(text.substr(start, at - start));
  }
}

}  // namespace

std::string without_typography(std::string_view text) {
  if (all_of(text, [](char c) { return c >= ' '; })) return std::string(text);
  constexpr std::u32string_view lowered = U"ₑₒₖₘ₊";
  std::string plain;
  char32_t previous = 0;
  for (const Glyph& glyph : plain_glyphs(text)) {
    const char32_t c = glyph.character;
    if (holds(lowered, c)) {
      plain += holds(lowered, previous) ? "" : "_";
      plain += "eokm+"[lowered.find(c)];
    } else {
      plain += c == U'ᵏ' ? "^k" : encode_utf8(c);
    }
    previous = c;
  }
  return plain;
}

std::vector<std::string> words_in(std::string_view text) {
  std::vector<std::string> words;
  for_each_word(text, [&](std::string_view word) { words.push_back(lowercase(word)); });
  return words;
}

bool has_word(std::string_view text, std::string_view words) {
  const std::vector<std::string> present = words_in(text);
  return !present.empty() &&
         any_of(split(words, ' '), [&](std::string_view word) { return holds(present, word); });
}

bool is_mathematics(std::string_view text) {
  bool is_so = true;
  for_each_word(text, [&](std::string_view word) { is_so = is_so && is_mathematical(word); });
  return is_so;
}

int open_brackets(std::string_view text) {
  return static_cast<int>(std::count_if(text.begin(), text.end(), opens) -
                          std::count_if(text.begin(), text.end(), closes));
}

std::vector<std::string_view> cut_outside_brackets(std::string_view text, std::string_view marks) {
  std::vector<std::string_view> pieces;
  std::size_t start = 0;
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    depth = std::max(0, depth + (opens(text[at]) ? 1 : closes(text[at]) ? -1 : 0));
    if (depth > 0 || !holds(marks, text[at])) continue;
    pieces.push_back(trimmed(text.substr(start, at - start)));
    start = at + 1;
  }
  pieces.push_back(trimmed(text.substr(start)));
  return pieces;
}

}  // namespace fftrace
