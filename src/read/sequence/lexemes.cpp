#include "read/sequence/lexemes.hpp"

#include <array>
#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "read/text/glyphs.hpp"

namespace fftrace {
namespace {

using LexemeKind = Lexeme::Kind;
using Spellings = std::pair<std::u32string_view, std::string_view>;

// Longer ones come first.
constexpr auto sign_spellings = std::to_array<Spellings>(
    {{U". . .", "…"}, {U"* * *", "…"}, {U"***", "…"}, {U"....", "…"}, {U"...", "…"},
     {U"..", "…"},    {U"⋯", "…"},     {U"**", "^"},  {U".^", "^"},   {U".*", "*"},
     {U"./", "/"},    {U".'", ".'"},   {U"//", "//"}, {U"<=", "≤"},   {U"=<", "≤"},
     {U"⩽", "≤"},     {U"£", "≤"},     {U"≦", "≤"},   {U">=", "≥"},   {U"⩾", "≥"},
     {U"≧", "≥"},     {U"==", "=="},   {U":=", "="},  {U"≜", "="},    {U"~=", "≠"},
     {U"!=", "≠"},    {U"&&", "&"},    {U"||", "|"},  {U"∣", "|"},    {U"⎧", "{"},
     {U"⎨", "{"},     {U"⎩", "{"},     {U"⎪", "{"},   {U"\\\\", ";"}, {U"\\{", "{"},
     {U"\\}", "}"}});

constexpr auto symbol_names = std::to_array<Spellings>(
    {{U"π", "pi"},    {U"δ", "delta"}, {U"𝛿", "delta"}, {U"𝜹", "delta"}, {U"∂", "delta"},
     {U"μ", "u"},     {U"µ", "u"},     {U"√", "sqrt"},  {U"ω", "omega"}, {U"Ω", "omega"},
     {U"α", "alpha"}, {U"β", "beta"},  {U"θ", "theta"}, {U"φ", "phi"},   {U"Σ", "sum"},
     {U"∑", "sum"},   {U"∈", "in"},    {U"∀", "for"},   {U"ℤ", "Z"},     {U"ϕ", "phi"},
     {U"𝜃", "theta"}, {U"𝛼", "alpha"}});

constexpr auto latex_signs = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"le", "≤"},       {"leq", "≤"},    {"leqslant", "≤"}, {"ge", "≥"},       {"geq", "≥"},
     {"geqslant", "≥"}, {"lt", "<"},     {"gt", ">"},       {"ne", "≠"},       {"neq", "≠"},
     {"cdot", "*"},     {"times", "*"},  {"dots", "…"},     {"ldots", "…"},    {"cdots", "…"},
     {"dotsc", "…"},    {"pm", "±"},     {"lvert", "|"},    {"rvert", "|"},    {"vert", "|"},
     {"lbrace", "{"},   {"rbrace", "}"}, {"lbrack", "["},   {"rbrack", "]"},   {"langle", "("},
     {"rangle", ")"},   {"lfloor", "⌊"}, {"rfloor", "⌋"},   {"cr", ";"},       {"mid", "|"},
     {"equiv", "="},    {"ast", "*"},    {"circ", "°"},     {"triangleq", "="}});

/// What a run of letters in a book is cut into, before it is cut into single ones.
constexpr auto book_words = std::to_array<std::string_view>(
    {"delta", "omega", "alpha", "theta", "floor", "binom", "sqrt", "frac",
     "beta",  "ceil",  "cosh",  "sinh",  "cos",   "sin",   "tan",  "exp",
     "abs",   "sum",   "log",   "phi",   "min",   "max",   "pi",   "ln"});

/// Other words for those of `is_keyword`.
constexpr auto keyword_spellings = std::to_array<Spellings>({{U"o.w.", "otherwise"},
                                                             {U"o/w", "otherwise"},
                                                             {U"other wise", "otherwise"},
                                                             {U"else where", "otherwise"},
                                                             {U"everywhere else", "otherwise"},
                                                             {U"sonst", "otherwise"},
                                                             {U"sinon", "otherwise"},
                                                             {U"ailleurs", "otherwise"},
                                                             {U"altrimenti", "otherwise"},
                                                             {U"altrove", "otherwise"},
                                                             {U"en otro caso", "otherwise"},
                                                             {U"caso contrário", "otherwise"},
                                                             {U"starting at", "starting"},
                                                             {U"starting from", "starting"},
                                                             {U"starts at", "starting"},
                                                             {U"starts from", "starting"},
                                                             {U"beginning at", "starting"},
                                                             {U"begins at", "starting"},
                                                             {U"para", "for"},
                                                             {U"pour", "for"},
                                                             {U"für", "for"},
                                                             {U"voor", "for"},
                                                             {U"at ", "for"},
                                                             {U"such that", "for"},

                                                             {U"up to", "to"},
                                                             {U"upto", "to"},
                                                             {U"modulo", "mod"}});

/// Words that add nothing to a definition.
constexpr auto idle_words = std::to_array<std::string_view>(
    {"ranging", "ranges",    "runs",    "running", "varies",   "varying", "goes",     "going",
     "lies",    "take",      "taking",  "using",   "use",      "assume",  "assuming", "here",
     "then",    "consider",  "defined", "by",      "as",       "on",      "each",     "every",
     "any",     "remaining", "value",   "integer", "integers", "index",   "indices",  "sequence",
     "signal",  "hz",        "both",    "included"});

class FormulaLexer {
 public:
  FormulaLexer(std::string_view text, Dialect dialect) : source_(text), dialect_(dialect) {
    for (const Glyph& glyph : plain_glyphs(text)) {
      characters_ += glyph.character;
      offsets_.push_back(glyph.offset);
    }
    offsets_.push_back(text.size());
  }

  std::vector<Lexeme> run() {
    for (; at_ < characters_.size(); start_ = at_) read_one();
    add(LexemeKind::end, "");
    return std::move(lexemes_);
  }

 private:
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    const char32_t c = at_ + ahead < characters_.size() ? characters_[at_ + ahead] : 0;
    return c < 0x80 ? static_cast<char>(c) : '\0';
  }
  bool take(std::u32string_view text) {
    if (!std::u32string_view(characters_).substr(at_).starts_with(text)) return false;
    at_ += text.size();
    return true;
  }
  std::string take_while(bool (*belongs)(char)) {
    std::string run;
    for (; belongs(peek()); ++at_) run += peek();
    return run;
  }
  void skip_past(char32_t last) {
    at_ = std::min(characters_.find(last, at_), characters_.size() - 1) + 1;
  }

  void add(LexemeKind kind, std::string_view text) {
    lexemes_.push_back({kind, std::string(text), offsets_[start_], spaced_, new_line_});
    spaced_ = new_line_ = false;
  }

  void read_one() {
    const char c = peek();
    const bool is_book = dialect_ == Dialect::book;
    if (take_prompt()) return;
    if (c == '#' || (c == '%' && dialect_ == Dialect::matlab)) {
      at_ = std::min(characters_.find('\n', at_), characters_.size());
    } else if (is_space(c) || c == '$' || c == '`' || (c == '~' && is_book && peek(1) != '=')) {
      spaced_ = true;
      new_line_ = new_line_ || c == '\n';
      ++at_;
    } else if (is_digit(c) || (c == '.' && is_digit(peek(1)))) {
      read_number();
    } else if (is_letter(c)) {
      if (is_book) {
        read_book_letters();
      } else {
        read_identifier();
      }
    } else if (c == '\\' && peek(1) != '\\' && peek(1) != '{' && peek(1) != '}') {
      read_latex();
    } else {
      read_sign();
    }
  }

  /// "octave:2>" or "In [2]:", at the start of a line.
  bool take_prompt() {
    if (at_ > 0 && characters_[at_ - 1] != '\n') return false;
    if (take(U"octave:")) skip_past('>');
    if (take(U"In [")) skip_past(':');
    return at_ > start_ || take(U">>>") || take(U">>");
  }

  void read_sign() {
    for (const auto& [typed, name] : symbol_names) {
      if (take(typed)) return add_name(std::string(name));
    }
    if (peek() == '{') is_silent_brace_.push_back(false);
    if (peek() == '}' && !is_silent_brace_.empty()) {
      const bool is_silent = is_silent_brace_.back();
      is_silent_brace_.pop_back();
      if (is_silent && take(U"}")) return;
    }
    if (take(U"\\\\[")) {  // a line break, with the room to leave after it
      skip_past(']');
      return add(LexemeKind::sign, ";");
    }
    for (const auto& [typed, sign] : sign_spellings) {
      if (take(typed)) return add(LexemeKind::sign, sign);
    }
    add(LexemeKind::sign, encode_utf8(characters_[at_++]));
  }

  void read_number() {
    std::string text = take_while(is_digit);
    // The point of "2.^n" and "0..7" is no part of the number, nor is a sentence's full stop.
    const bool is_bare_point =
        dialect_ != Dialect::book && !holds(std::string_view(".^*/'"), peek(1));
    if (peek() == '.' && (is_digit(peek(1)) || is_bare_point) && take(U"."))
      text += "." + take_while(is_digit);
    const std::size_t sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
    if ((peek() == 'e' || peek() == 'E') && is_digit(peek(1 + sign))) {
      // From a PDF, "2e-3n" is more likely 2e^(−3n).
      text += peek(1) == '-' ? "e-" : "e";
      at_ += 1 + sign;
      const std::string exponent = take_while(is_digit);
      if (exponent.size() > 2 || (dialect_ == Dialect::book && is_letter(peek())))
        source_.fail(offsets_[start_], "write a power of e with brackets, as in 2e^(-3n)");
      text += exponent;
    }
    if (text.size() > limits::digits)
      source_.fail(offsets_[start_],
                   fmt::format("this number passes the limit of {} digits", limits::digits));
    // A program's 2j is one number, even under a fraction bar or a power.
    if (dialect_ != Dialect::book && (peek() == 'i' || peek() == 'j') && !is_letter(peek(1))) {
      ++at_;
      text += 'i';
    }
    add(LexemeKind::number, text);
  }

  /// Without its module: "np.pi" is "pi".
  void read_identifier() {
    std::string name = take_while([](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
    const bool is_module = is_one_of(
        name, {"np", "numpy", "math", "cmath", "scipy", "signal", "fft", "plt", "torch", "sp"});
    if (is_module && peek() == '.' && is_letter(peek(1)) && take(U".")) return read_identifier();
    add(LexemeKind::name, name);
  }

  void read_book_letters() {
    for (const auto& [typed, keyword] : keyword_spellings) {
      if (take(typed)) return add(LexemeKind::name, keyword);
    }
    if (take(U"is equal to") || take(U"equal to") || take(U"equals"))
      return add(LexemeKind::sign, "=");
    if (take(U"np.")) return;
    const std::string run = take_while(is_letter);
    const std::string lower = lowercase(run);
    if (is_keyword(lower)) return add(LexemeKind::name, lower);
    if (holds(idle_words, lower)) {
      spaced_ = true;
      return;
    }
    if (is_one_of(lower, {"point", "points", "sample", "samples"}))
      return add(LexemeKind::name, "samples");
    if (is_one_of(lower, {"fs", "ts"}))
      return add(LexemeKind::name, run);  // the sampling rate and period
    if (lower.ends_with("sinc"))
      source_.fail(offsets_[start_],
                   "books differ on sinc x; write sin(x)/x or sin(πx)/(πx), with a case for x = 0");
    if (lower == "khz") {
      add(LexemeKind::sign, "*");
      return add(LexemeKind::number, "1000");
    }

    constexpr std::size_t most_single_letters = 3;
    std::size_t singles = 0;
    for (std::size_t done = 0; done < run.size();) {
      const auto* word = std::find_if(
          book_words.begin(), book_words.end(),
          [&](std::string_view known) { return lower.compare(done, known.size(), known) == 0; });
      const std::string piece = word != book_words.end() ? std::string(*word) : run.substr(done, 1);
      if (piece.size() == 1) ++singles;
      if (singles > most_single_letters)
        source_.fail(offsets_[start_], fmt::format("unknown word {}", in_quotes(run)));
      done += piece.size();
      if (done == run.size()) {
        add_name(piece);
      } else {
        add(LexemeKind::name, piece);
      }
    }
  }

  /// With its number, as in k0, x₁ and ω_0. The 2 of "j2π" or "cos2πn" is none.
  void add_name(std::string name) {
    const bool takes_number = is_one_of(name, {"omega", "theta", "phi"}) ||
                              (name.size() == 1 && !contains("ijeWwRu", name));
    const std::size_t end = at_;
    for (const auto& [before, after] : {std::pair(U"_{", U"}"), {U"_", U""}, {U"", U""}}) {
      const std::string digits = takes_number && take(before) ? take_while(is_digit) : "";
      if (!digits.empty() && take(after)) return add(LexemeKind::name, name + digits);
      at_ = end;
    }
    if (is_one_of(name, {"f", "F", "T"}) && (take(U"_s") || take(U"_{s}"))) name += 's';
    add(LexemeKind::name, name);
  }

  void read_latex() {
    ++at_;
    const std::string name = take_while(is_letter);
    if (name.empty()) {  // a space such as "\,", or the "\(" round a formula
      spaced_ = spaced_ || peek() != '!';
      at_ = std::min(at_ + 1, characters_.size());
      return;
    }
    for (const auto& [command, sign] : latex_signs) {
      if (command == name) return add(LexemeKind::sign, sign);
    }
    if (is_one_of(name, {"begin", "end"})) {
      if (name == "begin") take(U"{array}");  // whose columns follow, in braces of their own
      skip_past('}');
    } else if (name.starts_with("text") || name.starts_with("math") ||
               is_one_of(name, {"mbox", "hbox", "operatorname"})) {
      take_while(is_space);
      if (take(U"{")) is_silent_brace_.push_back(true);
      spaced_ = spaced_ || !name.starts_with("math");
    } else if (is_one_of(name, {"left", "right"})) {
      take(U".");
    } else if (is_one_of(name, {"quad", "qquad", "displaystyle", "limits", "tilde", "hat", "bar",
                                "widetilde", "rm", "cases"}) ||
               lowercase(name).starts_with("big")) {
      spaced_ = spaced_ || name.ends_with("quad");
    } else {
      add_latex_name(name);
    }
  }

  void add_latex_name(const std::string& name) {
    if (name.ends_with("frac")) return add(LexemeKind::name, "frac");
    if (name.ends_with("binom")) return add(LexemeKind::name, "binom");
    if (is_one_of(name, {"mod", "bmod", "pmod"})) return add(LexemeKind::name, "mod");
    if (is_one_of(name, {"imath", "jmath"})) return add(LexemeKind::name, "j");
    if (name == "mu") return add(LexemeKind::name, "u");
    if (name == "forall") return add(LexemeKind::name, "for");
    if (name != "in" && !holds(book_words, lowercase(name)))
      source_.fail(offsets_[start_],
                   fmt::format("unknown LaTeX command {}", in_quotes("\\" + name)));
    add_name(lowercase(name));
  }

  Source source_;
  Dialect dialect_;
  std::u32string characters_;
  std::vector<std::size_t> offsets_;
  std::size_t at_ = 0;
  std::size_t start_ = 0;
  bool spaced_ = false;
  bool new_line_ = false;
  std::vector<bool> is_silent_brace_;  // for each that is open: whether it is that of \text{…}
  std::vector<Lexeme> lexemes_;
};

}  // namespace

std::vector<Lexeme> lexemes_of(std::string_view text, Dialect dialect) {
  return FormulaLexer(text, dialect).run();
}

std::size_t partner_of(const std::vector<Lexeme>& lexemes, std::size_t open) {
  int depth = 0;
  for (std::size_t at = open; at < lexemes.size(); ++at) {
    depth += lexemes[at].opens() ? 1 : lexemes[at].closes() ? -1 : 0;
    if (depth == 0) return at;
  }
  return lexemes.size() - 1;
}

bool is_keyword(std::string_view word) {
  return is_one_of(
      word, {"for",       "if",      "when",      "where", "with",     "and",      "or",
             "otherwise", "else",    "elsewhere", "other", "even",     "odd",      "from",
             "to",        "through", "between",   "in",    "is",       "all",      "mod",
             "inclusive", "values",  "of",        "the",   "range",    "interval", "over",
             "given",     "let",     "zero",      "only",  "starting", "length",   "samples"});
}

}  // namespace fftrace
