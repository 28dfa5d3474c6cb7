#include "read/maths/vector_text.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/maths/decoration.hpp"
#include "read/maths/entries.hpp"
#include "read/maths/expression.hpp"
#include "read/maths/letters.hpp"
#include "read/maths/matrix_text.hpp"
#include "read/maths/plain_numbers.hpp"
#include "read/maths/symbols.hpp"
#include "read/maths/waves.hpp"

namespace fftrace {

namespace {

bool is_one_group(Tokens tokens) {
  return tokens.front().kind == TokenKind::open && tokens.front().extent == tokens.size();
}

Tokens inside(Tokens group) { return group.subspan(1, group.size() - 2); }

/// "0.(3)" is how some countries write a third.
void check_no_recurring_decimal(Tokens tokens, const Source& source) {
  for (std::size_t k = 0; k + 2 < tokens.size(); ++k) {
    const Token& open = tokens[k + 1];
    if (tokens[k].kind == TokenKind::number && contains(tokens[k].text, ".") && open.text == "(" &&
        !open.spaced && open.extent == 3 && all_digits(tokens[k + 2].text)) {
      source.fail(open.offset,
                  "this can be read in two ways: write a fraction for a recurring decimal, or * "
                  "for a product");
    }
  }
}

/// The text without a closing "mod 5" or "(mod 5)", if 5 is the task's modulus.
std::string_view without_modulus(std::string_view text, const Context& context) {
  if (!context.root) return text;
  const std::string modulus = fmt::format("mod {}", context.root->modulus);
  const std::string_view line = text.substr(0, text.find_last_not_of(" \n") + 1);
  for (const std::string& ending : {"(" + modulus + ")", modulus}) {
    if (line.ends_with(ending)) return line.substr(0, line.size() - ending.size());
  }
  return text;
}

class VectorReader {
 public:
  VectorReader(const Source& source, const Context& context)
      : source_(source), context_(context), expressions_(source, context) {}

  Operand read(Tokens tokens, std::string_view factor) {
    check_no_recurring_decimal(tokens, source_);
    if (tokens.back().kind == TokenKind::semicolon && tokens.size() > 1)
      tokens = tokens.first(tokens.size() - 1);
    const Token* prime = strip_transpose(tokens);
    const bool has_variable = any_of(tokens, [&](const Token& token) {
      return token.kind == TokenKind::variable &&
             (&token == tokens.data() || !is_subscript(&token, tokens));
    });
    if (has_variable) return read_polynomial(tokens);

    std::vector<Quantity> entries = read_list(tokens);
    if (!factor.empty()) {
      const Quantity scale = Quantity::of(read_number(factor).values[0]);
      for (Quantity& entry : entries) entry = expressions_.calculator().multiply(entry, scale);
    }
    Operand operand = operand_of(entries);
    if (prime != nullptr && !operand.values.is_real()) {
      source_.fail(prime->offset,
                   "in MATLAB this ' also conjugates each entry; remove it, and write the values "
                   "that you mean");
    }
    return operand;
  }

  Operand read_one(Tokens tokens) {
    check_no_recurring_decimal(tokens, source_);
    return operand_of({entry(tokens)});
  }

 private:
  static bool is_subscript(const Token* token, Tokens all) {
    return token[-1].kind == TokenKind::subscript ||
           (token[-1].kind == TokenKind::open && token - 1 != all.data() &&
            token[-2].kind == TokenKind::subscript);
  }

  /// Removes a closing ^T or ', and returns the latter.
  static const Token* strip_transpose(Tokens& tokens) {
    const Token& last = tokens.back();
    for (const std::size_t length : {1U, 2U, 4U}) {
      if (tokens.size() <= length || tokens[tokens.size() - length - 1].kind != TokenKind::close)
        continue;
      const Tokens tail = tokens.last(length);
      const bool transposes =
          length == 1 ? last.kind == TokenKind::prime
                      : tail[0].kind == TokenKind::power && tail[length / 2].text == "T";
      if (!transposes) continue;
      tokens = tokens.first(tokens.size() - length);
      return last.text == "'" ? &last : nullptr;
    }
    return nullptr;
  }

  Operand read_polynomial(Tokens tokens) {
    const Tokens bare = is_one_group(tokens) ? inside(tokens) : tokens;
    if (has_separator(bare)) {
      const auto letter = std::find_if(bare.begin(), bare.end(), [](const Token& token) {
        return token.kind == TokenKind::variable;
      });
      source_.fail(letter->offset,
                   fmt::format("'{}' is not a number; give a list of numbers, or one polynomial",
                               letter->text));
    }
    for (std::size_t k = 1; k + 1 < bare.size(); ++k) {
      // "1 x 3" is a list with a stray letter far more often than it is 3x.
      if (bare[k].kind == TokenKind::variable && bare[k + 1].kind == TokenKind::number &&
          bare[k + 1].spaced) {
        source_.fail(bare[k].offset,
                     fmt::format("'{}' is not a number; give a list of numbers, or one polynomial",
                                 bare[k].text));
      }
    }
    const Quantity polynomial = expressions_.read(tokens);
    Operand operand = expressions_.findings();
    operand.is_unexpanded = expressions_.calculator().has_expanded();
    if (operand.variable == 'n' || operand.variable == 'N') {
      refuse(
          "a formula in n is not worked out here; give the sequence's values, or a polynomial in "
          "x");
    }
    std::size_t degree = 0;
    for (const auto& [power, value] : polynomial.terms) {
      if (!value.is_zero()) degree = power;
    }
    operand.slack.resize(std::min<std::size_t>(degree + 1, 4096));
    for (const auto& [power, value] : polynomial.terms) {
      if (power > degree) break;
      operand.values.resize(power);
      operand.values.push_back(value);
    }
    operand.values.resize(degree + 1);
    if (!polynomial.is_exact() && operand.inexact.empty()) operand.inexact = source_.of(tokens);
    if (operand.has_decimals) set_polynomial_slack(operand, tokens);
    return operand;
  }

  /// The coefficients of a polynomial are taken to be as fine as the finest decimal in it.
  void set_polynomial_slack(Operand& operand, Tokens tokens) {
    double finest = 0.1;
    for (const Token& token : tokens) {
      if (token.kind == TokenKind::number && !all_digits(token.text))
        finest = std::min(finest, expressions_.read({&token, 1}).slack.real());
    }
    for (std::size_t k = 0; k < operand.slack.size(); ++k) {
      if (!Values{operand.values[k]}.is_whole()) operand.slack[k] = {finest, finest};
    }
  }

  [[nodiscard]] std::vector<Tokens> entries_of(Tokens tokens) const {
    std::vector<Tokens> entries;
    for (Tokens piece : split_entries(tokens, source_, context_.shell_words)) {
      // C++ streams leave nothing between complex numbers: (4,0)(1,-2).
      while (piece.front().kind == TokenKind::open && piece.front().extent < piece.size() &&
             piece[piece.front().extent].kind == TokenKind::open &&
             has_separator(inside(piece.first(piece.front().extent)))) {
        entries.push_back(piece.first(piece.front().extent));
        piece = piece.subspan(piece.front().extent);
      }
      entries.push_back(piece);
    }
    return entries;
  }

  /// Whether these tokens are brackets round more than one entry.
  [[nodiscard]] bool is_list(Tokens tokens) const {
    if (!is_one_group(tokens) || tokens.size() == 2) return false;
    return has_separator(inside(tokens)) || is_list(inside(tokens)) ||
           entries_of(inside(tokens)).size() > 1;
  }

  std::vector<Quantity> read_list(Tokens tokens) {
    if (auto scaled = read_scaled_list(tokens)) return *scaled;
    while (is_one_group(tokens)) {
      if (tokens.size() == 2) source_.fail(tokens[0].offset, "this vector is empty");
      const Token& outer = tokens[0];
      tokens = inside(tokens);
      if (outer.text != "[" || !is_one_group(tokens) || tokens.size() == 2 ||
          !has_separator(inside(tokens)) || entries_of(inside(tokens)).size() != 2)
        continue;
      if (tokens[0].text == "(") return {entry(tokens)};  // a list of one pair
      source_.fail(outer.offset,
                   "this can be read in two ways: write [a, b] for two entries, or a + bi for one");
    }
    if (context_.is_matrix) {
      if (auto rows = read_rows(tokens)) return *rows;
    }
    std::vector<Quantity> entries;
    const std::vector<Tokens> pieces = entries_of(tokens);
    if (pieces.size() == 1 && pieces[0].size() < tokens.size() && is_list(pieces[0]))
      return read_list(pieces[0]);
    entries.reserve(pieces.size());
    for (const Tokens piece : pieces) entries.push_back(entry(piece));
    return entries;
  }

  /// "1 1; 1 -1" and "[1, 1], [1, -1]": the entries of a matrix, row after row.
  std::optional<std::vector<Quantity>> read_rows(Tokens tokens) {
    std::vector<Tokens> rows;
    std::size_t start = 0;
    for (std::size_t k = 0; k < tokens.size(); k += tokens[k].extent) {
      if (tokens[k].kind != TokenKind::semicolon || k == start) continue;
      rows.push_back(tokens.subspan(start, k - start));
      start = k + 1;
    }
    if (start > 0 && start < tokens.size()) rows.push_back(tokens.subspan(start));
    if (start == 0) {
      rows = entries_of(tokens);
      if (rows.size() != context_.size || !all_of(rows, [&](Tokens row) { return is_list(row); }))
        return std::nullopt;
    }
    std::vector<Quantity> entries;
    for (const Tokens row : rows) {
      const Tokens body = is_list(row) ? inside(row) : row;
      for (const Tokens piece : entries_of(body)) entries.push_back(entry(piece));
    }
    return entries;
  }

  /// "(8, 24, 28, 20)/4" and "1/2 [1 1]": one list, with a factor before or after it.
  std::optional<std::vector<Quantity>> read_scaled_list(Tokens tokens) {
    if (is_one_group(tokens) || has_separator(tokens)) return std::nullopt;
    std::optional<std::size_t> found;
    for (std::size_t k = 0; k < tokens.size(); k += tokens[k].extent) {
      const Tokens group = tokens.subspan(k, tokens[k].extent);
      if (group.size() <= 2 || (k > 0 && tokens[k - 1].kind == TokenKind::function)) continue;
      if (!has_separator(inside(group)) && (group[0].text != "[" || !is_list(group))) continue;
      if (found) return std::nullopt;
      found = k;
    }
    if (!found) return std::nullopt;

    const Tokens list = tokens.subspan(*found, tokens[*found].extent);
    // The factor is what the rest comes to with a 1 in the list's place.
    std::vector<Token> factor(tokens.begin(), tokens.begin() + static_cast<std::ptrdiff_t>(*found));
    if (!factor.empty() && factor.back().ends_value())
      factor.push_back({TokenKind::times, "*", list[0].offset});
    const bool multiplies = factor.empty() || factor.back().kind == TokenKind::times ||
                            (factor.size() == 1 && factor[0].is_sign());
    factor.push_back({TokenKind::number, "1", list[0].offset});
    const Tokens after = tokens.subspan(*found + list.size());
    factor.insert(factor.end(), after.begin(), after.end());
    bool is_product = multiplies && (after.empty() || after[0].kind == TokenKind::times ||
                                     after[0].kind == TokenKind::divide);
    for (std::size_t k = factor[0].extent; k < factor.size(); k += factor[k].extent) {
      is_product = is_product && !(factor[k].is_sign() && factor[k - 1].ends_value());
    }
    if (!is_product)
      source_.fail(list[0].offset,
                   "a vector can be multiplied or divided by a number, and nothing else");

    const Quantity scale = expressions_.read(factor);
    std::vector<Quantity> entries = read_list(list);
    for (Quantity& value : entries) value = expressions_.calculator().multiply(value, scale);
    return entries;
  }

  /// An expression, or a pair of real and imaginary parts.
  Quantity entry(Tokens tokens) {
    const bool is_pair =
        is_one_group(tokens) && tokens.size() > 2 &&
        (has_separator(inside(tokens)) || (tokens[0].text == "[" && is_list(tokens)));
    if (!is_pair) return expressions_.read(tokens);
    const std::vector<Tokens> parts = entries_of(inside(tokens));
    if (parts.size() != 2) {
      source_.fail(
          tokens[0].offset,
          "a list inside a list must be a pair, (real, imaginary); a matrix is not a vector");
    }
    const Quantity real = expressions_.read(parts[0]);
    const Quantity imaginary = expressions_.read(parts[1]);
    if (!real.constant().is_real() || !imaginary.constant().is_real()) {
      source_.fail(
          tokens[0].offset,
          "both halves of a pair (real, imaginary) must be real; a matrix is not a vector");
    }
    Calculator& calculator = expressions_.calculator();
    return calculator.add(real, calculator.multiply(imaginary, Quantity::of(Exact::i())));
  }

  [[nodiscard]] Operand operand_of(const std::vector<Quantity>& entries) const {
    Operand operand = expressions_.findings();
    if (operand.variable != '\0') refuse("'{}' is not a number", operand.variable);
    for (const Quantity& value : entries) {
      operand.values.push_back(value.constant());
      operand.slack.push_back(value.slack);
    }
    return operand;
  }

  const Source& source_;
  const Context& context_;
  ExpressionReader expressions_;
};

Operand read_coefficients_of_waves(std::string_view powers, Context context) {
  context.has_waves = false;
  try {
    return read_vector(powers, context);
  } catch (const Error&) {  // whose place is in a text that nobody wrote
    refuse("a coefficient here is not a number; write terms such as (1/2) cos(2t), or a2 = 1/2");
  }
}

Operand read_numbers_or_letters(std::string_view text, Context context) {
  context.letters = Context::Letters::no;
  try {
    return read_vector(text, context);
  } catch (const Error&) {
    if (std::optional<Operand> letters = read_letters(text, context)) return std::move(*letters);
    throw;
  }
}

}  // namespace

Operand read_vector(std::string_view text, const Context& context) {
  if (context.form == Context::Form::matrix) return read_matrix(text, context);
  if (context.form != Context::Form::vector)
    return context.form == Context::Form::text ? read_symbols(text) : read_digits(text);
  if (context.letters == Context::Letters::allowed) return read_numbers_or_letters(text, context);
  if (auto plain = read_long_plain_list(text)) return std::move(*plain);
  const Source source(text);
  require_short_formula(text);
  if (const auto powers = context.has_waves ? waves_as_powers(text) : std::nullopt)
    return read_coefficients_of_waves(*powers, context);
  const Undecorated bare = strip_decoration(without_modulus(text, context));
  const std::vector<Token> tokens =
      join_decimal_commas(tokenize(bare.text, source, context.letters), source);
  if (tokens.empty()) refuse("there are no numbers here");
  Operand operand = VectorReader(source, context).read(tokens, bare.factor);
  if (std::is_sorted(bare.indices.begin(), bare.indices.end())) return operand;
  if (bare.indices.size() != operand.slack.size())
    refuse("labels that are out of order must have one entry each");
  const Operand as_written = operand;
  for (std::size_t k = 0; k < bare.indices.size(); ++k) {
    operand.values.set(bare.indices[k], as_written.values[k]);
    operand.slack[bare.indices[k]] = as_written.slack[k];
  }
  return operand;
}

Operand read_number(std::string_view text, const Context& context) {
  const Source source(text);
  require_short_formula(text);
  const std::vector<Token> tokens = tokenize(text, source, context.letters);
  if (tokens.empty()) refuse("there is no number here");
  return VectorReader(source, context).read_one(tokens);
}

}  // namespace fftrace
