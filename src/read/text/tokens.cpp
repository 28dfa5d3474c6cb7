#include "read/text/tokens.hpp"

#include <array>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"
#include "read/text/glyphs.hpp"

namespace fftrace {
namespace {

struct Word {
  std::string_view typed;
  TokenKind kind;
  std::string_view meaning;
};

// Longer words come first, since letters that run together are split greedily.
constexpr auto known_words = std::to_array<Word>({
    {"degrees", TokenKind::degree, "°"},   {"Degree", TokenKind::degree, "°"},
    {"radians", TokenKind::degree, "rad"}, {"angle", TokenKind::angle, "∠"},
    {"rad", TokenKind::degree, "rad"},     {"omega", TokenKind::constant, "w"},
    {"sqrt", TokenKind::function, "sqrt"}, {"Sqrt", TokenKind::function, "sqrt"},
    {"SQRT", TokenKind::function, "sqrt"}, {"exp", TokenKind::function, "exp"},
    {"Exp", TokenKind::function, "exp"},   {"cos", TokenKind::function, "cos"},
    {"Cos", TokenKind::function, "cos"},   {"sin", TokenKind::function, "sin"},
    {"Sin", TokenKind::function, "sin"},   {"tan", TokenKind::function, "tan"},
    {"Tan", TokenKind::function, "tan"},   {"deg", TokenKind::degree, "°"},
    {"pi", TokenKind::constant, "pi"},     {"Pi", TokenKind::constant, "pi"},
    {"PI", TokenKind::constant, "pi"},     {"im", TokenKind::constant, "i"},
    {"i", TokenKind::constant, "i"},       {"j", TokenKind::constant, "i"},
    {"I", TokenKind::constant, "i"},       {"J", TokenKind::constant, "i"},
    {"e", TokenKind::constant, "e"},       {"E", TokenKind::constant, "e"},
    {"w", TokenKind::constant, "w"},       {"W", TokenKind::constant, "W"},
});

constexpr auto latex_commands = std::to_array<Word>({
    {"frac", TokenKind::function, "frac"},
    {"dfrac", TokenKind::function, "frac"},
    {"tfrac", TokenKind::function, "frac"},
    {"cdot", TokenKind::times, "*"},
    {"times", TokenKind::times, "*"},
    {"div", TokenKind::divide, "/"},
    {"angle", TokenKind::angle, "∠"},
    {"circ", TokenKind::degree, "°"},
    {"degree", TokenKind::degree, "°"},
    {"imath", TokenKind::constant, "i"},
    {"jmath", TokenKind::constant, "i"},
    {"langle", TokenKind::open, "("},
    {"rangle", TokenKind::close, ")"},
    {"lbrace", TokenKind::open, "{"},
    {"rbrace", TokenKind::close, "}"},
    {"top", TokenKind::variable, "T"},
});

constexpr auto signs = std::to_array<Word>({
    {"+", TokenKind::plus, "+"},        {"-", TokenKind::minus, "-"},
    {"*", TokenKind::times, "*"},       {"/", TokenKind::divide, "/"},
    {"^", TokenKind::power, "^"},       {"_", TokenKind::subscript, "_"},
    {"(", TokenKind::open, "("},        {"[", TokenKind::open, "["},
    {"{", TokenKind::open, "{"},        {"<", TokenKind::open, "<"},
    {")", TokenKind::close, ")"},       {"]", TokenKind::close, "]"},
    {"}", TokenKind::close, "}"},       {">", TokenKind::close, ">"},
    {",", TokenKind::comma, ","},       {"&", TokenKind::comma, "&"},
    {";", TokenKind::semicolon, ";"},   {"'", TokenKind::prime, "'"},
    {"∠", TokenKind::angle, "∠"},       {"°", TokenKind::degree, "°"},
    {"√", TokenKind::function, "sqrt"}, {"π", TokenKind::constant, "pi"},
    {"ω", TokenKind::constant, "w"},
});

constexpr std::string_view variables = "xyztsuvqnXYZTSN";

class Lexer {
 public:
  Lexer(std::string_view text, const Source& source, Context::Letters letters)
      : glyphs_(plain_glyphs(text)), source_(source), letters_(letters) {}

  std::vector<Token> run() {
    while (at_ < glyphs_.size()) {
      start_ = glyphs_[at_].offset;
      read_token();
    }
    if (!open_.empty()) {
      const Token& bracket = tokens_[open_.back()];
      source_.fail(bracket.offset, fmt::format("this '{}' is never closed", bracket.text));
    }
    return std::move(tokens_);
  }

 private:
  /// The ASCII character `ahead` places on, or NUL for any other.
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    const char32_t c = at_ + ahead < glyphs_.size() ? glyphs_[at_ + ahead].character : 0;
    return c < 0x80 ? static_cast<char>(c) : '\0';
  }

  bool take(std::string_view text) {
    for (std::size_t k = 0; k < text.size(); ++k) {
      if (peek(k) != text[k]) return false;
    }
    at_ += text.size();
    return true;
  }

  std::string take_while(bool (*belongs)(char)) {
    std::string run;
    for (; belongs(peek()); ++at_) run += peek();
    return run;
  }

  [[noreturn]] void fail(const std::string& cause) const { source_.fail(start_, cause); }

  void add(TokenKind kind, std::string_view text) {
    if (kind == TokenKind::open) open_bracket();
    if (kind == TokenKind::close) close_bracket(text[0]);
    tokens_.push_back({kind, std::string(text), start_, spaced_, new_line_});
    spaced_ = new_line_ = false;
  }

  void open_bracket() {
    if (open_.size() == limits::nesting) {
      fail(fmt::format("brackets are nested deeper than the limit of {}", limits::nesting));
    }
    open_.push_back(tokens_.size());
  }

  void close_bracket(char closing) {
    if (open_.empty()) fail(fmt::format("this '{}' closes nothing", closing));
    Token& opening = tokens_[open_.back()];
    const char expected = std::string_view(")]}>")[std::string_view("([{<").find(opening.text[0])];
    if (closing != expected)
      fail(fmt::format("expected '{}' here, to close the '{}'", expected, opening.text));
    opening.extent = tokens_.size() - open_.back() + 1;
    open_.pop_back();
  }

  void read_token() {
    const char c = peek();
    if (is_space(c) || c == '~') {
      spaced_ = true;
      new_line_ = new_line_ || c == '\n';
      ++at_;
    } else if (take("...") || holds(std::u32string_view(U"…⋮⋯"), glyphs_[at_].character)) {
      fail("some entries are left out here; write or print the whole vector");
    } else if (is_digit(c) || (c == '.' && is_digit(peek(1)))) {
      read_number();
    } else if (is_letter(c) || (c == '%' && is_letter(peek(1)))) {
      take("%");
      if (!read_letter()) read_words();
    } else if (take("\\")) {
      read_latex();
    } else if (take("**") || take(".^")) {
      add(TokenKind::power, "^");
    } else if (take("//") || take("./")) {
      add(TokenKind::divide, "/");
    } else if (take(".'")) {
      add(TokenKind::prime, ".'");
    } else if (!take("$")) {
      read_sign();
    }
  }

  void read_sign() {
    const std::string typed = encode_utf8(glyphs_[at_++].character);
    for (const Word& sign : signs) {
      if (sign.typed == typed) return add(sign.kind, sign.meaning);
    }
    if (typed == "." && at_ == glyphs_.size() && !tokens_.empty())
      return;  // a sentence's full stop
    if (typed == "±") fail("'±' stands for two values; write each of them");
    if (typed == "∞") fail("infinity is not a number that can be transformed");
    fail(fmt::format("{} has no meaning in a number", in_quotes(typed)));
  }

  void read_number() {
    std::string text = take_while(is_digit);
    if (peek() == '.' && peek(1) != '.' && take(".")) text += "." + take_while(is_digit);
    if (text.size() > limits::digits)
      fail(fmt::format("this number passes the limit of {} digits", limits::digits));

    // Mathematica marks a decimal's precision, as in 2.5` and 2.5`20., and writes 1e-3 as 1*^-3.
    if (contains(text, ".") && take("`"))
      take_while([](char c) { return is_digit(c) || c == '.'; });
    const std::size_t mark = peek() == 'e' || peek() == 'E'    ? 1
                             : peek() == '*' && peek(1) == '^' ? 2
                                                               : 0;
    const std::size_t sign = peek(mark) == '+' || peek(mark) == '-' ? 1 : 0;
    if (mark > 0 && is_digit(peek(mark + sign))) {
      text += peek(mark) == '-' ? "e-" : "e";
      at_ += mark + sign;
      const std::string exponent = take_while(is_digit);
      if (whole_number(exponent).value_or(limits::digits) >= limits::digits) {
        fail(fmt::format("this number passes the limit of {} digits", limits::digits));
      }
      text += exponent;
    }
    if (peek() == '.' && is_digit(peek(1))) fail("this number has two decimal points");
    add(TokenKind::number, text);
  }

  /// "a", "ib" or "x[3]", where letters may stand for numbers. False if something else is here.
  bool read_letter() {
    using enum Context::Letters;
    if (letters_ != expected && letters_ != coefficients) return false;
    const auto is_unit = [](char c) { return c == 'i' || c == 'j'; };
    const auto is_variable = [&](char c) { return letters_ == coefficients && c == 'x'; };
    const std::size_t units = is_unit(peek()) && is_letter(peek(1)) ? 1 : 0;
    const char name = peek(units);
    const char next = peek(units + 1);
    const bool has_factor = is_unit(next) || is_variable(next) || next == 'w' || next == 'W';
    const bool stands_alone = !is_letter(next) || (has_factor && !is_letter(peek(units + 2)));
    const bool is_constant = holds(std::string_view("ijIJwW"), name) ||
                             (name == 'e' && next == '^') || (name == 'p' && next == 'i');
    if (!stands_alone || is_constant || is_variable(name)) return false;
    if (units > 0) add(TokenKind::constant, "i");
    at_ += units + 1;
    add(TokenKind::letter, name + take_index());
    return true;
  }

  /// The 3 of a3, a_3, a_{3}, a[3] or a(3).
  std::string take_index() {
    constexpr std::size_t most_digits = 4;
    const std::size_t start = at_;
    for (const auto& [before, after] :
         {std::pair("_{", "}"), {"_", ""}, {"[", "]"}, {"(", ")"}, {"", ""}}) {
      at_ = start;
      if (!take(before)) continue;
      std::string digits = take_while(is_digit);
      if (!digits.empty() && digits.size() <= most_digits && take(after)) return digits;
    }
    at_ = start;
    return "";
  }

  void read_words() {
    const std::string run = take_while(is_letter);
    const std::string lower = lowercase(run);
    if (is_one_of(lower, {"nan", "na", "null", "none", "missing"})) {
      fail(fmt::format("{} marks a missing value, and every entry needs one", in_quotes(run)));
    }
    if (is_one_of(lower, {"inf", "infinity"}))
      fail("infinity is not a number that can be transformed");

    std::vector<Word> pieces;
    for (std::string_view rest = run; !rest.empty();
         rest.remove_prefix(pieces.back().typed.size())) {
      const auto* word = std::find_if(known_words.begin(), known_words.end(),
                                      [&](const Word& w) { return rest.starts_with(w.typed); });
      if (word != known_words.end()) {
        pieces.push_back(*word);
      } else if (holds(variables, rest[0]) && (rest.size() == 1 || rest == "xi") &&
                 run.size() <= 2) {
        pieces.push_back({rest.substr(0, 1), TokenKind::variable, rest.substr(0, 1)});
      } else {
        refuse_name(run);
      }
    }
    // "2pij" and "isin" are products; "we" and "jiji" are just words.
    const auto letters = std::count_if(pieces.begin(), pieces.end(), [](const Word& w) {
      return w.meaning != "i" && w.typed.size() == 1;
    });
    if (pieces.size() > 3 || letters > 1) refuse_name(run);
    for (const Word& piece : pieces) add(piece.kind, piece.meaning);
  }

  [[noreturn]] void refuse_name(const std::string& name) const {
    const auto meant =
        name.size() > 2 ? nearest(name, {"sqrt", "cos", "sin", "exp"}) : std::nullopt;
    fail(fmt::format("unknown name {}{}", in_quotes(name),
                     meant ? fmt::format("; did you mean '{}'?", *meant) : ""));
  }

  void read_latex() {
    const std::size_t name_start = at_;
    const std::string name = take_while(is_letter);
    if (name.empty()) return read_latex_sign();
    for (const Word& command : latex_commands) {
      if (command.typed == name) return add(command.kind, command.meaning);
    }
    if (is_one_of(name, {"quad", "qquad"})) {
      spaced_ = true;
    } else if (name == "begin" || name == "end") {
      if (name == "begin") take("{array}");  // whose columns follow, in braces of their own
      while (at_ < glyphs_.size() && !take("}")) ++at_;
      add(name == "begin" ? TokenKind::open : TokenKind::close, name == "begin" ? "[" : "]");
    } else if (is_one_of(name, {"dots", "ldots", "cdots", "vdots"})) {
      fail("some entries are left out here; write the whole vector");
    } else if (is_one_of(name, {"sqrt", "pi", "omega", "exp", "cos", "sin", "tan"})) {
      at_ = name_start;
      read_words();
    } else if (!is_one_of(name, {"left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr",
                                 "mathrm", "mathit", "mathbf", "text", "displaystyle", "boxed"})) {
      fail(fmt::format("unknown LaTeX command {}", in_quotes("\\" + name)));
    }
  }

  void read_latex_sign() {
    const char c = peek();
    if (c == '{' || c == '}') return;  // read next, as a plain bracket
    ++at_;
    if (c == '\\') return add(TokenKind::semicolon, "\\\\");
    if (!holds(std::string_view(" ,;:!()[]\n"), c))
      fail("a LaTeX command should follow this backslash");
    // A thin space joins "3\,i", but "1\,2" can only be two numbers.
    if (c == ' ' || c == ';' || c == '\n' || is_digit(peek())) spaced_ = true;
  }

  std::vector<Glyph> glyphs_;
  const Source& source_;
  Context::Letters letters_;
  std::size_t at_ = 0;
  std::size_t start_ = 0;
  bool spaced_ = false;
  bool new_line_ = false;
  std::vector<Token> tokens_;
  std::vector<std::size_t> open_;
};

}  // namespace

void Source::fail(std::size_t offset, const std::string& cause) const {
  throw Error(cause, place_in(text_, offset));
}

std::string Source::between(std::size_t from, std::size_t to) const {
  return printable(shortened(trimmed(text_.substr(from, to - from)), 60));
}

std::size_t Source::end_of(const Token& token) const {
  std::size_t end = token.offset;
  if (end == text_.size()) return end;
  if (token.kind == TokenKind::number && (is_digit(text_[end]) || text_[end] == '.')) {
    return std::min(end + token.text.size(), text_.size());
  }
  const bool word = is_letter(text_[end]) || text_[end] == '\\';
  if (token.kind == TokenKind::close && !contains(")]}>\\", text_.substr(end, 1)))
    return end;  // ends a script
  next_character(text_, end);
  while (word && end < text_.size() && is_letter(text_[end])) ++end;
  return end;
}

std::string Source::of(Tokens tokens) const {
  return between(tokens.front().offset, end_of(tokens.back()));
}

bool is_unit_of_angle(std::string_view word) {
  return is_one_of(word, {"deg", "degrees", "rad", "radians"});
}

std::vector<Token> tokenize(std::string_view text, const Source& source, Context::Letters letters) {
  return Lexer(text, source, letters).run();
}

}  // namespace fftrace
