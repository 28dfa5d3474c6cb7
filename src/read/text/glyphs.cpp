#include "read/text/glyphs.hpp"

#include <array>
#include <optional>

#include "core/base/text.hpp"

namespace fftrace {
namespace {

struct LookAlikes {
  std::u32string_view characters;
  std::u32string_view plain;
};

constexpr auto look_alikes = std::to_array<LookAlikes>({
    {U"−–—‐‑‒﹣", U"-"},
    {U"\t\r\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000", U" "},
    {U"\u200B\u200C\u200D\u200E\u200F\u2060\u2061\u2062\u2063\uFEFF\u00AD", U""},
    {U"×·⋅∗∙•", U"*"},
    {U"÷⁄∕", U"/"},
    {U"⟨〈", U"("},
    {U"⟩〉", U")"},
    {U"ⅈıⅉȷ𝚤𝚥", U"i"},
    {U"ⅇℯ", U"e"},
    {U"𝜋𝛑𝝅𝝿𝞹ℼ", U"π"},
    {U"𝜔𝛚𝝎𝞈𝟂", U"ω"},
    {U"◦∘º˚", U"°"},
    {U"∡", U"∠"},
    {U"’′", U"'"},
    {U"ˆ", U"^"},
    {U"ᵀ⊤", U"^T"},
    {U"½", U"\\frac{1}{2}"},
    {U"⅓", U"\\frac{1}{3}"},
    {U"⅔", U"\\frac{2}{3}"},
    {U"¼", U"\\frac{1}{4}"},
    {U"¾", U"\\frac{3}{4}"},
    {U"⅛", U"\\frac{1}{8}"},
    {U"⅜", U"\\frac{3}{8}"},
    {U"⅝", U"\\frac{5}{8}"},
    {U"⅞", U"\\frac{7}{8}"},
});

struct SmallGlyphs {
  char32_t mark;
  std::u32string_view small;
  std::u32string_view plain;
};

constexpr std::array scripts = {SmallGlyphs{U'^', U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲⁿᵏᵐ", U"0123456789+-()ijnkm"},
                                SmallGlyphs{U'_', U"₀₁₂₃₄₅₆₇₈₉ₙₖ", U"0123456789nk"}};

/// Mathematical alphabets, in which PDFs set their formulas, and full-width forms.
std::optional<char32_t> unstyled(char32_t c) {
  if (c >= 0x1D400 && c <= 0x1D6A3) {
    const char32_t letter = (c - 0x1D400) % 52;
    return letter < 26 ? U'A' + letter : U'a' + letter - 26;
  }
  if (c >= 0x1D7CE && c <= 0x1D7FF) return U'0' + (c - 0x1D7CE) % 10;
  if (c >= 0xFF01 && c <= 0xFF5E) return c - 0xFF01 + U'!';
  return std::nullopt;
}

std::u32string plain_form(char32_t c) {
  if (c >= ' ' && c <= '~') return {c};
  for (const LookAlikes& entry : look_alikes) {
    if (holds(entry.characters, c)) return std::u32string(entry.plain);
  }
  return {unstyled(c).value_or(c)};
}

}  // namespace

std::vector<Glyph> plain_glyphs(std::string_view text) {
  std::vector<Glyph> glyphs;
  glyphs.reserve(text.size());
  const SmallGlyphs* open = nullptr;
  for (std::size_t next = 0; next < text.size();) {
    const std::size_t offset = next;
    const char32_t c = next_character(text, next);
    const SmallGlyphs* script = nullptr;
    for (const SmallGlyphs& candidate : scripts) {
      if (c > '~' && holds(candidate.small, c)) script = &candidate;
    }
    if (open != script && open != nullptr) glyphs.push_back({U'}', offset});
    if (open != script && script != nullptr)
      glyphs.insert(glyphs.end(), {{script->mark, offset}, {U'{', offset}});
    open = script;

    if (script != nullptr) {
      glyphs.push_back({script->plain[script->small.find(c)], offset});
    } else {
      for (const char32_t plain : plain_form(c)) glyphs.push_back({plain, offset});
    }
  }
  if (open != nullptr) glyphs.push_back({U'}', text.size()});
  return glyphs;
}

}  // namespace fftrace
