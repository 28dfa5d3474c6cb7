#include "read/maths/decoration.hpp"

#include "read/text/lexer.hpp"

namespace fftrace {
namespace {

bool is_r_index(Tokens line) {
  return line.size() > 3 && line[0].text == "[" && line[0].extent == 3 && line[1].is_whole() &&
         line[3].spaced && !has_token(line.subspan(3), {"["});
}

std::vector<Token> without_banners(Tokens tokens) {
  std::vector<Token> kept;
  kept.reserve(tokens.size());
  bool is_from_r = false;
  bool has_factor = false;
  for (Tokens line : lines_of_tokens(tokens)) {
    if (is_banner(line)) continue;
    // MATLAB's Live Editor gives the size first: "X = 1×4 complex".
    const Tokens size =
        line.first(line.size() - (line.back().is({"complex", "double", "single"}) ? 1 : 0));
    if (size.size() == 5 && size[1].is({"="}) &&
        line.data() + line.size() != tokens.data() + tokens.size() && size.back().is_whole() &&
        size[3].is({"*"}) && size[3].end - size[3].offset == std::string_view("×").size())
      line = line.first(2);
    const bool is_first = kept.empty() || kept.back().is({"=", ":"});
    is_from_r = is_r_index(line) && (is_from_r || (is_first && line[1].text == "1"));
    if (is_from_r) line = line.subspan(3);
    if (is_first && line.size() == 2 && line[0].text.starts_with("1.0e") && line[1].text == "*") {
      // As a power, it is exact.
      for (const Token& token : tokens_of("10^(" + line[0].text.substr(4) + ")*["))
        kept.push_back({token.kind, token.text, line[0].offset, line[0].end});
      has_factor = true;
      continue;
    }
    kept.insert(kept.end(), line.begin(), line.end());
    if (is_from_r) (kept.end() - static_cast<std::ptrdiff_t>(line.size()))->new_line = true;
  }
  if (has_factor) kept.push_back({Token::Kind::sign, "]", kept.back().end, kept.back().end});
  return paired(std::move(kept));
}

/// How many tokens from the start are such as "array", "Complex{Float64}" or "Vector[row]".
std::size_t length_of_constructor(Tokens rest) {
  if (!is_constructor(rest[0])) return 0;
  std::size_t at = rest.size() > 1 && rest[1].is({"32", "64", "128"}) ? 2 : 1;
  if (at + 1 < rest.size() && (rest[at].is({"{"}) || rest[at + 1].is({"row", "column"})))
    at += rest[at].extent;
  if (at == rest.size() || !rest[at].is({"(", "["}) || rest[at].spaced || rest[at].extent < 3)
    return 0;
  const Tokens held = inside(rest.subspan(at, rest[at].extent));
  const std::string name = lowercase(rest[0].text);
  // complex(1, 2), Rational(1, 2) and int(2.5) are functions, and c(3) is a letter.
  const bool is_call =
      rest[at].text == "(" &&
      (name == "rational" || (name.starts_with("complex") && has_separator(held)) ||
       (name == "c" && !has_separator(held)) ||
       (name == "int" &&
        !all_of(held, [](const Token& one) { return one.is_whole() || one.is_sign(); })));
  return is_call ? 0 : at;
}

/// The same for ", dtype=complex64" and ", shape=(4,)", where they cannot change a value.
std::size_t length_of_setting(Tokens rest, Tokens all) {
  if (rest.size() < 4 || !rest[0].is({","}) || !rest[1].is({"dtype", "shape"}) ||
      !rest[2].is({"="}))
    return 0;
  const std::size_t length = 3 + find_outside(rest.subspan(3), [](const Token& token) {
                               return token.is({",", ")"});
                             });
  if (rest[1].is({"shape"})) return length;
  const bool is_wide_integer =
      has_token(rest.first(length), {"int"}) && !has_token(rest.first(length), {"8", "16"});
  const bool has_only_integers = all_of(all, [](const Token& token) {
    return token.is_whole() || (!token.is_number() && !token.is({"/", "j", "sqrt", "pi"}));
  });
  const bool keeps_values = has_token(rest.first(length), {"complex", "float", "double"}) ||
                            (is_wide_integer && has_only_integers);
  return keeps_values ? length : 0;
}

}  // namespace

bool is_banner(Tokens line) {
  if (line.size() < 2) return false;
  const auto is_of_columns = [](const Token& token) {
    return token.is_whole() || token.is({"through", "and", ":"});
  };
  const bool counts_columns = line[0].is({"Columns", "Column"}) && line.size() <= 5 &&
                              all_of(line.subspan(1), is_of_columns) &&
                              (line.size() <= 3 || line[2].is_word());
  return counts_columns ||
         (line[0].is_whole() && line.back().is({":"}) && has_token(line, {"element", "Matrix"}));
}

bool is_constructor(const Token& word) {
  return word.is_word() &&
         word.is({"array", "tensor", "c", "list", "Matrix", "Vector", "Array", "Any", "Polynomial",
                  "Complex", "ComplexF", "complex", "Float", "float", "Int", "int", "Rational"});
}

std::vector<Token> undecorated(Tokens tokens) {
  const std::vector<Token> lines = without_banners(tokens);
  std::vector<Token> kept;
  kept.reserve(lines.size());
  for (Tokens rest = lines; !rest.empty(); rest = rest.subspan(1)) {
    while (const std::size_t length = length_of_setting(rest, lines)) rest = rest.subspan(length);
    if (rest.empty()) break;
    const Token& first = rest[0];
    rest = rest.subspan(length_of_constructor(rest));
    kept.push_back(rest[0]);
    kept.back().spaced = first.spaced;
    kept.back().new_line = first.new_line;
    // Maple gives the length first: Vector(4, [1, 2, 3, 4]).
    if (first.is({"Vector"}) && rest.size() > 3 && rest[0].is({"("}) && rest[2].is({","}) &&
        rest[3].is({"["}))
      rest = rest.subspan(2);
  }
  return paired(std::move(kept));
}

}  // namespace fftrace
