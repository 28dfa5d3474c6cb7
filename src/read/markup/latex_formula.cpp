#include "read/markup/latex_formula.hpp"

#include "core/base/limits.hpp"
#include "core/base/text.hpp"
#include "core/number/latex_signs.hpp"
#include "core/number/plain_text.hpp"

namespace fftrace {
namespace {

using Kind = Symbol::Kind;
using Symbols = std::vector<Symbol>;

struct BeyondSubset {};

void require(bool is_in_subset) {
  if (!is_in_subset) throw BeyondSubset();
}

bool has_kind(const Symbols& symbols, Kind kind) {
  return any_of(symbols, [&](const Symbol& symbol) { return symbol.kind == kind; });
}

bool is_bracket(const Symbol& symbol, std::initializer_list<std::string_view> brackets) {
  return symbol.kind == Kind::mark && is_one_of(symbol.text, brackets);
}

bool opens(const Symbol& symbol) { return is_bracket(symbol, {"(", "[", "{", "⌈", "⌊", "⟨"}); }
bool closes(const Symbol& symbol) { return is_bracket(symbol, {")", "]", "}", "⌉", "⌋", "⟩"}); }

bool parts_terms(const Symbol& symbol) {
  return is_one_of(symbol.kind,
                   {Kind::operation, Kind::relation, Kind::comma, Kind::space, Kind::words});
}

Symbols bracketed(Symbols symbols) {
  symbols.insert(symbols.begin(), {Kind::mark, "("});
  symbols.push_back({Kind::mark, ")"});
  return symbols;
}

/// A script or a radicand is one run of characters, so scripts within it must have small forms.
std::string in_one_run(const Symbols& symbols) {
  std::string run;
  for (const Symbol& symbol : symbols) {
    run += symbol.kind == Kind::radical
               ? plain_text(Symbol{symbol.kind, symbol.text}, Charset::unicode)
               : symbol.text;
    for (const bool raised : {false, true}) {
      const std::string& script = raised ? symbol.above : symbol.below;
      require(script.empty() || !unicode_script(script, raised).empty());
      run += unicode_script(script, raised);
    }
  }
  require(!run.empty());
  return run;
}

/// With the brackets and spaces that TeX's layout makes needless, and a line of text does not.
Symbols for_one_line(const Symbols& symbols) {
  Symbols line;
  std::size_t fraction = 0;
  for (std::size_t k = 0; k < symbols.size(); ++k) {
    const Symbol& symbol = symbols[k];
    const bool follows_term = !line.empty() && !parts_terms(line.back()) && !opens(line.back());
    const bool is_last_factor =
        k + 1 == symbols.size() || parts_terms(symbols[k + 1]) || closes(symbols[k + 1]);
    if (symbol.kind == Kind::fraction_start) fraction = line.size();
    if (symbol.kind == Kind::name && follows_term && !is_bracket(line.back(), {"−", "·", "/", "|"}))
      line.push_back({Kind::space, " "});
    line.push_back(symbol);
    if (symbol.kind == Kind::name && !is_last_factor && !opens(symbols[k + 1]))
      line.push_back({Kind::space, " "});
    if (symbol.kind != Kind::fraction_end) continue;
    const bool follows_factor = fraction > 0 && !parts_terms(line[fraction - 1]) &&
                                !opens(line[fraction - 1]) && line[fraction - 1].text != "−";
    if (is_last_factor && !follows_factor) continue;
    line.insert(line.begin() + static_cast<std::ptrdiff_t>(fraction), {Kind::mark, "("});
    line.push_back({Kind::mark, ")"});
  }
  return line;
}

class FormulaReader {
 public:
  explicit FormulaReader(std::string_view latex) : rest_(latex) {}

  Symbols read() {
    Symbols symbols;
    while (!is_at_end()) add_next(symbols);
    return for_one_line(symbols);
  }

 private:
  bool is_at_end() {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    return rest_.empty();
  }

  bool take(std::string_view start) {
    if (is_at_end() || !rest_.starts_with(start)) return false;
    rest_.remove_prefix(start.size());
    return true;
  }

  std::string take_while(bool (*belongs)(char)) {
    std::string text(rest_.begin(), std::find_if_not(rest_.begin(), rest_.end(), belongs));
    rest_.remove_prefix(text.size());
    return text;
  }

  char32_t take_character() {
    require(!rest_.empty());
    std::size_t length = 0;
    const char32_t character = next_character(rest_, length);
    rest_.remove_prefix(length);
    return character;
  }

  /// A group in braces, or one character or command.
  Symbols argument() {
    require(++depth_ <= limits::nesting && !is_at_end());
    Symbols symbols;
    if (take("{")) {
      while (!take("}")) add_next(symbols);
    } else if (take("\\")) {
      add_command(symbols);
    } else {
      add_character(take_character(), symbols);
    }
    --depth_;
    return symbols;
  }

  /// What "\text" and its like hold.
  std::string words() {
    require(take("{"));
    std::string text = take_while([](char c) { return c != '}' && c != '{' && c != '\\'; });
    require(take("}") && !text.empty());
    return text;
  }

  void add_next(Symbols& symbols) {
    require(!is_at_end());
    if (take("_")) return add_script(&Symbol::below, symbols);
    if (take("^")) return add_script(&Symbol::above, symbols);
    if (take("\\")) return add_command(symbols);
    if (is_digit(rest_[0])) return symbols.push_back({Kind::number, take_while(is_digit)});
    if (!rest_.starts_with('{')) return add_character(take_character(), symbols);
    for (Symbol& symbol : argument()) symbols.push_back(std::move(symbol));
  }

  void add_script(std::string Symbol::*place, Symbols& symbols) {
    require(!symbols.empty() && !parts_terms(symbols.back()) &&
            symbols.back().kind != Kind::fraction_end && (symbols.back().*place).empty());
    const std::string script = in_one_run(for_one_line(argument()));
    if (script == "∘") return symbols.push_back({Kind::mark, "°"});
    symbols.back().*place = script;
  }

  /// A sign with no term before it is no operation, and has no space round it.
  static void add_sign(Kind kind, std::string text, Symbols& symbols) {
    const bool starts_term =
        symbols.empty() || parts_terms(symbols.back()) || opens(symbols.back());
    symbols.push_back(
        {kind == Kind::operation && starts_term ? Kind::mark : kind, std::move(text)});
  }

  static void add_character(char32_t c, Symbols& symbols) {
    const auto is_among = [&](std::u32string_view characters) { return holds(characters, c); };
    const std::string text = encode_utf8(c);
    if (const LatexSign* sign = find_sign(latex_signs, c))
      return add_sign(sign->kind, text, symbols);
    if (is_among(U"-−")) return add_sign(Kind::operation, "−", symbols);
    if (is_among(U"+*")) return add_sign(Kind::operation, text, symbols);
    if (is_among(U"=<>")) return add_sign(Kind::relation, text, symbols);
    if (c == '~') return symbols.push_back({Kind::space, " "});
    require(is_letter(text[0]) || is_digit(text[0]) || is_among(U",()[]|/.!:;'"));
    symbols.push_back({is_letter(text[0])  ? Kind::variable
                       : is_digit(text[0]) ? Kind::number
                       : c == ','          ? Kind::comma
                                           : Kind::mark,
                       text});
  }

  void add_fraction(Symbols& symbols) {
    symbols.push_back({Kind::fraction_start, ""});
    for (const bool is_top : {true, false}) {
      Symbols part = for_one_line(argument());
      require(!part.empty() && !has_kind(part, Kind::fraction_start));
      const bool is_sum = has_kind(part, Kind::operation) || has_kind(part, Kind::relation);
      if (is_top ? is_sum : part.size() > 1) part = bracketed(std::move(part));
      symbols.insert(symbols.end(), part.begin(), part.end());
      symbols.push_back(is_top ? Symbol{Kind::fraction_bar, "/"} : Symbol{Kind::fraction_end, ""});
    }
  }

  /// One word is a name. More are prose, which cannot stand within a script or a fraction.
  void add_words(Symbols& symbols) {
    std::string text = words();
    const bool is_name = all_of(text, [](char c) { return is_letter(c) || is_digit(c); });
    require(is_name || depth_ == 0);
    symbols.push_back({is_name ? Kind::name : Kind::words, std::move(text)});
  }

  void add_binomial(Symbols& symbols) {
    Symbols pair = argument();
    pair.push_back({Kind::comma, ","});
    for (Symbol& symbol : argument()) pair.push_back(std::move(symbol));
    symbols.push_back({Kind::variable, "C"});
    for (Symbol& symbol : bracketed(std::move(pair))) symbols.push_back(std::move(symbol));
  }

  void add_accented(const LatexSign& accent, Symbols& symbols) {
    Symbols letter = argument();
    require(letter.size() == 1 && letter[0].kind == Kind::variable &&
            decode_utf8(letter[0].text).size() == 1);
    letter[0].text += encode_utf8(accent.character);
    symbols.push_back(letter[0]);
  }

  void add_command(Symbols& symbols) {
    std::string name = take_while(is_letter);
    if (name.empty()) name = encode_utf8(take_character());
    if (name == "mathbb") name += "{" + in_one_run(argument()) + "}";
    if (name == "|") name = "Vert";
    for (const LatexSign& sign : latex_signs) {
      if (sign.command == name) return add_sign(sign.kind, encode_utf8(sign.character), symbols);
    }
    for (const LatexSign& accent : latex_accents) {
      if (accent.command == name) return add_accented(accent, symbols);
    }
    if (is_one_of(name, {"frac", "tfrac", "dfrac"})) return add_fraction(symbols);
    if (is_one_of(name, {"text", "textrm", "mathrm", "operatorname"})) return add_words(symbols);
    if (name == "sqrt") {
      require(!take("["));
      symbols.push_back({Kind::radical, in_one_run(for_one_line(argument()))});
    } else if (is_one_of(name, {"mathbf", "mathcal", "mathit", "mathsf", "boldsymbol"})) {
      for (Symbol& symbol : argument()) symbols.push_back(std::move(symbol));
    } else if (name == "binom") {
      add_binomial(symbols);
    } else if (name == "pmod") {
      symbols.insert(symbols.end(), {{Kind::space, " "}, {Kind::mark, "("}, {Kind::name, "mod"}});
      for (Symbol& symbol : argument()) symbols.push_back(std::move(symbol));
      symbols.push_back({Kind::mark, ")"});
    } else if (is_one_of(name, {"log", "lg", "ln", "exp", "sin", "cos", "tan", "min", "max", "deg",
                                "det", "gcd", "arg", "lim", "Pr", "Re", "Im", "mod", "bmod"})) {
      symbols.push_back({Kind::name, name == "bmod" ? "mod" : name});
    } else if (is_one_of(name, {",", ";", ":", " ", "quad", "qquad"})) {
      symbols.push_back({Kind::space, " "});
    } else if (is_one_of(name, {"{", "}"})) {
      symbols.push_back({Kind::mark, name});
    } else if (is_one_of(name, {"left", "right"})) {
      take(".");
    } else {
      require(is_one_of(name, {"!", "big", "Big", "bigl", "bigr", "displaystyle", "limits"}));
    }
  }

  std::string_view rest_;
  std::size_t depth_ = 0;
};

}  // namespace

std::optional<Phrase> read_formula(std::string_view latex) {
  try {
    Phrase formula;
    for (Symbol& symbol : FormulaReader(latex).read()) formula += std::move(symbol);
    return formula.empty() ? std::nullopt : std::optional(formula);
  } catch (const BeyondSubset&) {
    return std::nullopt;
  }
}

}  // namespace fftrace
