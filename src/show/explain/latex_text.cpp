#include "show/explain/latex_text.hpp"

#include <fmt/format.h>

#include <map>

#include "core/base/text.hpp"
#include "core/number/latex_signs.hpp"
#include "core/number/plain_text.hpp"

namespace fftrace {
namespace {

/// Empty for a character that LaTeX takes as it is, or not at all.
std::string math_command(char32_t c) {
  static const std::map<char32_t, std::string> others = {
      {U'−', "-"}, {U'°', "^\\circ "}, {U'√', "\\surd "}, {U'{', "\\{"}, {U'}', "\\}"}};
  if (const LatexSign* sign = find_sign(latex_signs, c)) {
    // The handout's preamble has no blackboard letters.
    return "\\" + replaced(sign->command, "mathbb", "mathbf") + " ";
  }
  return others.contains(c) ? others.at(c) : "";
}

/// "^{2}" for ², "_{k}" for ₖ; empty for anything else.
std::string as_script(char32_t c) {
  for (const char32_t plain : std::u32string_view(U"0123456789+−eojkmn")) {
    for (const bool raised : {true, false}) {
      if (unicode_script(encode_utf8(plain), raised) != encode_utf8(c)) continue;
      return fmt::format("{}{{{}}}", raised ? '^' : '_', plain == U'−' ? "-" : encode_utf8(plain));
    }
  }
  return "";
}

std::string latex_math(std::string_view text) {
  std::vector<std::string> pieces;
  for (const char32_t c : decode_utf8(text)) {
    const LatexSign* accent = pieces.empty() ? nullptr : find_sign(latex_accents, c);
    if (accent != nullptr) {
      pieces.back() = fmt::format("\\{}{{{}}}", accent->command, pieces.back());
    } else if (std::string command = math_command(c); !command.empty()) {
      pieces.push_back(std::move(command));
    } else {
      const std::string script = c < 0x80 ? "" : as_script(c);
      pieces.push_back(script.empty() ? encode_utf8(c) : "{}" + script);
    }
  }
  return joined(pieces, "");
}

std::string escaped_character(char32_t c) {
  static const std::map<char32_t, std::string_view> specials = {{U'\\', "\\textbackslash{}"},
                                                                {U'^', "\\textasciicircum{}"},
                                                                {U'~', "\\textasciitilde{}"},
                                                                {U'<', "\\textless{}"},
                                                                {U'>', "\\textgreater{}"},
                                                                {U'|', "\\textbar{}"},
                                                                {U'"', "\\texttt{\\char34}"},
                                                                {U'`', "\\textasciigrave{}"},
                                                                {U'[', "{[}"},
                                                                {U']', "{]}"},
                                                                {U'-', "{-}"}};
  if (const auto special = specials.find(c); special != specials.end())
    return std::string(special->second);
  if (holds(std::u32string_view(U"#$%&_{}"), c)) return "\\" + encode_utf8(c);
  if (!math_command(c).empty()) return "\\ensuremath{" + math_command(c) + "}";
  if (c < 0x80) return encode_utf8(c);
  if (const std::string script = as_script(c); !script.empty())
    return "\\ensuremath{{}" + script + "}";
  const bool is_latin = c >= 0xA0 && c < 0x17F && !holds(std::u32string_view(U"ĦħĸĿŀŉŦŧ"), c);
  if (is_latin || holds(std::u32string_view(U"–—‘’“”„€"), c)) return encode_utf8(c);
  return fmt::format("{{[}}U+{:04X}{{]}}", static_cast<std::uint32_t>(c));
}

std::string latex_number(const std::string& digits) {
  const std::size_t mark = digits.find('e');
  if (mark != std::string::npos)
    return fmt::format("{}{{\\times}}10^{{{}}}", digits.substr(0, mark), digits.substr(mark + 1));
  std::string breakable;  // a very long integer may break across lines
  for (std::size_t at = 0; at < digits.size(); at += 32)
    breakable += (at > 0 ? "\\allowbreak " : "") + digits.substr(at, 32);
  return breakable;
}

std::string latex_symbol(const Symbol& symbol, Fractions fractions) {
  using enum Symbol::Kind;
  const bool stacked = fractions == Fractions::stacked;
  std::string text = latex_math(symbol.text);
  switch (symbol.kind) {
    case fraction_start: return stacked ? "\\frac{" : "";
    case fraction_bar: return stacked ? "}{" : "/";
    case fraction_end: return stacked ? "}" : "";
    case comma: return ",\\allowbreak ";
    case space: return "\\,";
    case number: text = latex_number(symbol.text); break;
    case name: text = "\\mathrm{" + text + "}"; break;
    case radical: text = "\\sqrt{" + text + "}"; break;
    case words:
    case code:
    case variable:
    case operation:
    case relation:
    case mark: break;
  }
  if (!symbol.below.empty()) text += "_{" + latex_math(symbol.below) + "}";
  if (!symbol.above.empty()) text += "^{" + latex_math(symbol.above) + "}";
  return text;
}

}  // namespace

std::string latex_escaped(std::string_view text) {
  std::string escaped;
  for (const char32_t c : decode_utf8(printable(text))) escaped += escaped_character(c);
  return escaped;
}

std::string latex_inline(const Phrase& phrase, Fractions fractions) {
  std::string text;
  bool in_math = false;
  const Phrase set = fractions == Fractions::stacked ? for_stacking(phrase) : phrase;
  for (const Symbol& symbol : set.symbols()) {
    if (in_math == symbol.is_prose()) text += '$';
    in_math = !symbol.is_prose();
    if (in_math) {
      text += latex_symbol(symbol, fractions);
    } else {
      text += symbol.kind == Symbol::Kind::code ? "\\texttt{" + latex_escaped(symbol.text) + "}"
                                                : latex_escaped(symbol.text);
    }
  }
  return in_math ? text + '$' : text;
}

}  // namespace fftrace
