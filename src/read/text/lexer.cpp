#include "read/text/lexer.hpp"

#include "read/text/glyphs.hpp"

namespace fftrace {
namespace {

using TokenKind = Token::Kind;

// Longer ones come first.
constexpr auto sign_spellings = std::to_array<std::pair<std::u32string_view, std::string_view>>(
    {{U". . .", "…"}, {U"* * *", "…"}, {U"***", "…"}, {U"....", "…"}, {U"...", "…"},  {U"..", "…"},
     {U"-->", "→"},   {U"==>", "→"},   {U"->", "→"},  {U"=>", "→"},   {U"<- ", "<-"}, {U"**", "**"},
     {U".^", ".^"},   {U".*", ".*"},   {U"./", "./"}, {U".'", ".'"},  {U"//", "//"},  {U"<=", "≤"},
     {U">=", "≥"},    {U"==", "=="},   {U":=", "="},  {U"&=", "="},   {U"~=", "~="},  {U"!=", "≠"},
     {U"&&", "&&"},   {U"\\\\", ";"},  {U"\\{", "{"}, {U"\\}", "}"}});

/// Single characters, and LaTeX's commands between spaces, for each word or sign.
struct Synonyms {
  std::string_view meaning;
  std::u32string_view characters;
  std::string_view commands;
};

constexpr auto synonyms =
    std::to_array<Synonyms>({{"pi", U"π", ""},
                             {"omega", U"ωΩ", " Omega "},
                             {"sqrt", U"√", ""},
                             {"delta", U"δ𝛿𝜹∂", " Delta "},
                             {"u", U"μµ", " mu "},
                             {"alpha", U"α𝛼", ""},
                             {"beta", U"β", ""},
                             {"theta", U"θ𝜃", ""},
                             {"phi", U"φϕ", " varphi "},
                             {"sum", U"Σ∑", ""},
                             {"in", U"∈", ""},
                             {"for", U"∀", " forall "},
                             {"Z", U"ℤ", ""},
                             {"inf", U"∞", " infty "},
                             {"j", U"", " jmath "},
                             {"i", U"", " imath "},
                             {"T", U"", " top intercal "},
                             {"frac", U"", " dfrac tfrac cfrac "},
                             {"binom", U"", " dbinom tbinom "},
                             {"mod", U"", " bmod pmod "},
                             {"conj", U"\u0304\u0305", " bar overline "},
                             {"…", U"⋯⋮", " dots ldots cdots vdots dotsc "},
                             {"≤", U"⩽£≦", " le leq leqslant "},
                             {"≥", U"⩾≧", " ge geq geqslant "},
                             {"<", U"", " lt "},
                             {">", U"", " gt "},
                             {"≠", U"", " ne neq "},
                             {"=", U"≜", " triangleq "},
                             {"≈", U"≅≃", " approx "},
                             {"≡", U"", " equiv "},
                             {"→", U"⇒⟶⟹↦∴", " to rightarrow Rightarrow "},
                             {"↑", U"↓\u0332", " uparrow Uparrow downarrow underline "},
                             {"*", U"", " cdot times ast "},
                             {"/", U"", " div "},
                             {"±", U"", " pm "},
                             {"∠", U"", " angle "},
                             {"°", U"", " circ degree "},
                             {"|", U"∣│", " lvert rvert vert mid "},
                             {"{", U"⎧⎨⎩⎪", " lbrace "},
                             {"}", U"", " rbrace "},
                             {"[", U"", " lbrack "},
                             {"]", U"", " rbrack "},
                             {"(", U"", " langle "},
                             {")", U"", " rangle "},
                             {"⌊", U"", " lfloor "},
                             {"⌋", U"", " rfloor "},
                             {";", U"", " cr "}});

const Synonyms* synonyms_of(char32_t c) {
  const auto* found = std::find_if(synonyms.begin(), synonyms.end(),
                                   [&](const Synonyms& one) { return holds(one.characters, c); });
  return found == synonyms.end() ? nullptr : found;
}

bool is_alphabetic(char32_t c) {
  if (c < 0x80) return is_letter(static_cast<char>(c));
  const bool is_in_an_alphabet = (c >= 0xC0 && c < 0x2000) || (c >= 0x2090 && c <= 0x209C) ||
                                 (c >= 0x2100 && c < 0x2150) || (c >= 0x3040 && c < 0xD7B0);
  return is_in_an_alphabet && synonyms_of(c) == nullptr;
}

class Lexer {
 public:
  Lexer(std::string_view text, Dialect dialect)
      : glyphs_(plain_glyphs(text)), length_(text.size()), dialect_(dialect) {}

  std::vector<Token> run() {
    tokens_.reserve(std::min<std::size_t>(glyphs_.size(), 256));
    for (; at_ < glyphs_.size(); start_ = at_) read_one();
    return paired(std::move(tokens_));
  }

 private:
  [[nodiscard]] char32_t character(std::size_t ahead = 0) const {
    return at_ + ahead < glyphs_.size() ? glyphs_[at_ + ahead].character : 0;
  }
  /// The same if it is ASCII, and otherwise NUL.
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return character(ahead) < 0x80 ? static_cast<char>(character(ahead)) : '\0';
  }
  [[nodiscard]] bool is_next(std::u32string_view text) const {
    for (std::size_t k = 0; k < text.size(); ++k) {
      if (character(k) != text[k]) return false;
    }
    return true;
  }
  bool take(std::u32string_view text) {
    if (!is_next(text)) return false;
    at_ += text.size();
    return true;
  }
  std::string take_while(bool (*belongs)(char)) {
    std::string run;
    for (; belongs(peek()); ++at_) run += peek();
    return run;
  }
  void skip_to(std::u32string_view stop) {
    while (at_ < glyphs_.size() && !is_next(stop)) ++at_;
  }
  void skip_past(std::u32string_view last) {
    skip_to(last);
    take(last);
  }

  void add(TokenKind kind, std::string text) {
    const std::size_t end = at_ < glyphs_.size() ? glyphs_[at_].offset : length_;
    tokens_.push_back({kind, std::move(text), glyphs_[start_].offset, end, spaced_, new_line_});
    spaced_ = new_line_ = false;
  }
  void add_meaning(std::string_view meaning) {
    add(is_letter(meaning[0]) ? TokenKind::word : TokenKind::sign, std::string(meaning));
  }
  [[nodiscard]] bool follows_value() const {
    return !tokens_.empty() && (tokens_.back().kind != TokenKind::sign || tokens_.back().closes() ||
                                tokens_.back().is({"'", ".'"}));
  }

  void read_one() {
    const char c = peek();
    const bool is_book = dialect_ == Dialect::book;
    if (is_space(c) || (is_book && c == '~' && peek(1) != '=' && !(spaced_ && peek(1) == ' '))) {
      spaced_ = true;
      new_line_ = new_line_ || c == '\n';
      ++at_;
    } else if (is_digit(c) || (c == '.' && is_digit(peek(1)))) {
      read_number();
    } else if (take_prompt() || take_comment() || take(U"`") || (is_book && take(U"$"))) {
      return;
    } else if (is_alphabetic(character()) || (c == '#' && is_letter(peek(1)))) {
      read_word();
    } else if (is_book && c == '\\' && !holds(std::string_view("\\{}"), peek(1))) {
      read_latex();
    } else if (!is_book && (c == '"' || (c == '\'' && (spaced_ || !follows_value())))) {
      ++at_;
      skip_past(c == '"' ? U"\"" : U"'");
      add(TokenKind::sign, "a string");
    } else {
      read_sign();
    }
  }

  /// "octave:2>", "In [2]:" or ">>", at the start of a line.
  bool take_prompt() {
    if (at_ > 0 && glyphs_[at_ - 1].character != '\n') return false;
    if (is_next(U"octave:") || (is_next(U"In [") && is_digit(peek(4)))) {
      at_ += peek() == 'o' ? 7U : 4U;
      take_while(is_digit);
      if (take(U">") || take(U"]:")) return true;
      at_ = start_;
    }
    return take(U">>>") || take(U">>");
  }

  /// A spreadsheet's #N/A and #DIV/0! are no comments, but values that are missing.
  bool take_comment() {
    if (dialect_ == Dialect::matlab && take(U"%{\n")) {
      skip_past(U"%}");
    } else if (dialect_ == Dialect::matlab ? take(U"...")
                                           : dialect_ == Dialect::python && is_next(U"\\\n")) {
      skip_past(U"\n");  // the statement goes on in the next line
      spaced_ = true;
    } else if (peek() == '#' ? is_start_of_comment()
                             : peek() == '%' && dialect_ == Dialect::matlab) {
      skip_to(U"\n");
    }
    return at_ > start_;
  }
  [[nodiscard]] bool is_start_of_comment() const {
    if (dialect_ != Dialect::book) return true;
    const auto is_error = [&](std::u32string_view name) { return is_next(name); };
    return (spaced_ || tokens_.empty()) &&
           !any_of(std::array<std::u32string_view, 7>{U"#N/A", U"#DIV/0", U"#VALUE!", U"#REF!",
                                                      U"#NUM!", U"#NAME?", U"#NULL!"},
                   is_error);
  }

  void read_sign() {
    const bool is_book = dialect_ == Dialect::book;
    if (is_book && (is_next(U"%i") || is_next(U"%pi") || is_next(U"%e^")) && take(U"%")) return;
    if (is_book && peek() == '<' && opens_angle_brackets()) {
      ++at_;
      return add(TokenKind::sign, "(");
    }
    if (at_ == angle_bracket_end_ && take(U">")) return add(TokenKind::sign, ")");
    if (peek() == '{') is_font_brace_.push_back(false);
    if (peek() == '}' && !is_font_brace_.empty()) {
      const bool ends_font = is_font_brace_.back();
      is_font_brace_.pop_back();
      if (ends_font && take(U"}")) return;
    }
    if (is_next(U"\\\\[") && is_digit(peek(3)) && is_letter(peek(4))) {  // as in \\[2pt]
      skip_past(U"]");
      return add(TokenKind::sign, ";");
    }
    for (const auto& [typed, sign] : sign_spellings) {
      if (!take(typed)) continue;
      return add(TokenKind::sign, std::string(sign));
    }
    const char32_t c = glyphs_[at_++].character;
    if (const Synonyms* known = c < 0x80 ? nullptr : synonyms_of(c))
      return add_meaning(known->meaning);
    add(TokenKind::sign, c == '~' && is_book ? "≈" : encode_utf8(c));
  }

  /// Those of "<1, 2, 3>", and not the signs of "n<3, n>1".
  bool opens_angle_brackets() {
    constexpr std::size_t reach = 4096;
    if (follows_value() && !new_line_ && !(spaced_ && tokens_.back().text.size() > 1)) return false;
    std::size_t ahead = 1;
    while (ahead < reach && character(ahead) != 0 && !holds(std::string_view("<>="), peek(ahead)))
      ++ahead;
    if (peek(ahead) != '>' || peek(ahead - 1) == '-' || peek(ahead + 1) == '=') return false;
    angle_bracket_end_ = at_ + ahead;
    return true;
  }

  void read_number() {
    std::string text = take_while(is_digit);
    // The point of "2.^n" and "0..7" is no part of the number.
    if (peek() == '.' && !holds(std::string_view(".^*/'"), peek(1)) && take(U"."))
      text += "." + take_while(is_digit);
    // Mathematica marks a decimal's precision, as in 2.5` and 2.5`20., and writes 1e-3 as 1*^-3.
    if (contains(text, ".") && take(U"`"))
      take_while([](char c) { return is_digit(c) || c == '.'; });
    const std::size_t mark = peek() == 'e' || peek() == 'E' ? 1 : is_next(U"*^") ? 2 : 0;
    const std::size_t sign = peek(mark) == '+' || peek(mark) == '-' ? 1 : 0;
    if (mark > 0 && is_digit(peek(mark + sign))) {
      text += peek(mark) == '-' ? "e-" : "e";
      at_ += mark + sign;
      text += take_while(is_digit);
    }
    if (dialect_ != Dialect::book && holds(std::string_view("ijJ"), peek()) &&
        !is_letter(peek(1))) {
      ++at_;
      text += 'i';
    }
    add(TokenKind::number, std::move(text));
  }

  /// Without its module: "np.pi" is "pi".
  void read_word() {
    const bool is_book = dialect_ == Dialect::book;
    std::string word;
    do {
      word += encode_utf8(glyphs_[at_++].character);
    } while (is_alphabetic(character()) || (!is_book && (is_digit(peek()) || peek() == '_')));
    const bool is_module = peek() == '.' && is_letter(peek(1)) && dialect_ != Dialect::matlab &&
                           (is_one_of(word, {"np", "numpy", "math", "cmath", "sympy"}) ||
                            (!is_book && is_one_of(word, {"scipy", "signal", "windows", "fft",
                                                          "plt", "torch", "sp"})));
    if (is_module && take(U".")) return read_word();
    add(TokenKind::word, std::move(word));
  }

  void read_latex() {
    ++at_;
    const std::string name = take_while(is_letter);
    if (name.empty()) return read_latex_space();
    for (const Synonyms& known : synonyms) {
      if (known.meaning == name || contains(known.commands, " " + name + " "))
        return add_meaning(known.meaning);
    }
    const bool is_accent =
        is_one_of(name, {"hat", "tilde", "widetilde", "vec"}) && (peek() != '{' || peek(2) == '}');
    if (name == "begin" || name == "end") {
      read_environment(name == "begin");
    } else if (name.starts_with("text") || name.starts_with("math") || is_accent ||
               is_one_of(name, {"mbox", "hbox", "operatorname", "boxed"})) {
      take_while(is_space);
      if (take(U"{")) is_font_brace_.push_back(true);
      spaced_ = spaced_ || name == "mbox" || name == "hbox" || (name == "text" && peek(1) != '}');
    } else if (name == "left" || name == "right") {
      take(U".");
    } else if (name.ends_with("quad")) {
      spaced_ = true;
    } else if (!lowercase(name).starts_with("big") &&
               !is_one_of(name, {"displaystyle", "limits", "rm", "cases", "underset", "overset",
                                 "stackrel"})) {
      const bool is_function =
          is_one_of(name, {"exp", "cos", "sin", "tan", "cosh", "sinh", "ln", "log", "min", "max"});
      add(TokenKind::word, is_function ? name : "\\" + name);
    }
  }

  /// A space such as "\,", or the "\(" round a formula. A thin one joins "3\,i" and parts "1\,2".
  void read_latex_space() {
    const char c = peek();
    if (!holds(std::string_view(" ,;:!()[]\n"), c)) return add(TokenKind::sign, "\\");
    ++at_;
    spaced_ = spaced_ || is_digit(peek()) || (c != '!' && (c != ',' || is_letter(peek(1))));
  }

  void read_environment(bool begins) {
    take(U"{");
    const std::string name = take_while(is_letter);
    skip_past(U"}");
    if (name == "array" && begins) skip_past(U"}");  // the columns' alignment
    if (is_one_of(name, {"vmatrix", "Vmatrix"})) return add(TokenKind::word, "determinant");
    if (name.ends_with("matrix")) return add(TokenKind::sign, begins ? "[" : "]");
    if (name == "array") add(TokenKind::sign, begins ? "{" : "}");
  }

  std::vector<Glyph> glyphs_;
  std::size_t length_;
  Dialect dialect_;
  std::size_t at_ = 0;
  std::size_t start_ = 0;
  bool spaced_ = false;
  bool new_line_ = false;
  std::size_t angle_bracket_end_ = SIZE_MAX;
  std::vector<bool> is_font_brace_;  // for each that is open: whether it is that of \text{…}
  std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokens_of(std::string_view text, Dialect dialect) {
  return Lexer(text, dialect).run();
}

}  // namespace fftrace
