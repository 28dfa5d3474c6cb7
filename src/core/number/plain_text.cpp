#include "core/number/plain_text.hpp"

#include <fmt/format.h>

#include <map>

#include <utility>
#include "core/base/text.hpp"
#include "core/number/latex_signs.hpp"

namespace fftrace {
namespace {

constexpr std::u32string_view raised_from = U"0123456789+−kn";
constexpr std::u32string_view raised_to = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵏⁿ";
constexpr std::u32string_view lowered_from = U"0123456789+−eojkmn";
constexpr std::u32string_view lowered_to = U"₀₁₂₃₄₅₆₇₈₉₊₋ₑₒⱼₖₘₙ";

std::string script_text(const std::string& script, bool raised, Charset charset) {
  if (script.empty()) return "";
  if (charset == Charset::unicode) {
    if (std::string small = unicode_script(script, raised); !small.empty()) return small;
  }
  const bool one_piece = script.size() == 1 || all_digits(script) || script.starts_with('[');
  const std::string text = charset == Charset::ascii ? replaced(script, "π", "*pi*") : script;
  return (raised ? "^" : "_") + (one_piece ? text : "(" + text + ")");
}

}  // namespace

std::string unicode_script(const std::string& script, bool raised) {
  std::string small;
  for (const char32_t character : decode_utf8(script)) {
    const std::size_t at = (raised ? raised_from : lowered_from).find(character);
    if (at == std::u32string_view::npos) return "";
    small += encode_utf8((raised ? raised_to : lowered_to)[at]);
  }
  return small;
}

std::string to_ascii(std::string_view text) {
  static const std::map<char32_t, std::string_view> stand_ins = {
      {U'−', "-"}, {U'–', "-"}, {U'√', "sqrt"}, {U'°', " deg"}, {U'✓', "ok"}, {U'✗', "X"}};
  std::string ascii;
  char32_t character = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t before = std::exchange(character, next_character(text, offset));
    if (character < 0x80) {
      ascii += static_cast<char>(character);
    } else if (const auto found = stand_ins.find(character); found != stand_ins.end()) {
      ascii += found->second;
    } else if (const LatexSign* sign = find_sign(latex_signs, character)) {
      ascii += sign->in_ascii;
    } else if (const LatexSign* accent = find_sign(latex_accents, character)) {
      ascii += accent->in_ascii;
    } else if (const std::size_t at = raised_to.find(character); at != std::u32string_view::npos) {
      ascii += (holds(raised_to, before) ? "" : "^") + to_ascii(encode_utf8(raised_from[at]));
    } else if (const std::size_t low = lowered_to.find(character);
               low != std::u32string_view::npos) {
      ascii += (holds(lowered_to, before) ? "" : "_") + to_ascii(encode_utf8(lowered_from[low]));
    } else {
      ascii += fmt::format("\\u{{{:X}}}", static_cast<std::uint32_t>(character));
    }
  }
  return ascii;
}

std::string plain_text(const Symbol& symbol, Charset charset) {
  using enum Symbol::Kind;
  std::string text = symbol.is_prose() ? printable(symbol.text) : symbol.text;
  if (symbol.kind == radical && charset == Charset::ascii) text = "sqrt(" + text + ")";
  if (symbol.kind == radical && charset != Charset::ascii)
    text = all_digits(text) || decode_utf8(text).size() == 1 ? "√" + text : "√(" + text + ")";
  if (symbol.kind == operation || symbol.kind == relation) text = " " + text + " ";
  if (symbol.kind == comma) text += ' ';
  text += script_text(symbol.below, false, charset) + script_text(symbol.above, true, charset);
  return charset == Charset::ascii ? to_ascii(text) : text;
}

std::string plain_text(const Phrase& phrase, Charset charset) {
  std::string text;
  for (const Symbol& symbol : phrase.symbols()) text += plain_text(symbol, charset);
  return text;
}

}  // namespace fftrace
