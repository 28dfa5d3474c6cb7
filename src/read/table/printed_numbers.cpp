#include "read/table/printed_numbers.hpp"

#include <limits>
#include <utility>

#include "read/maths/decoration.hpp"
#include "read/maths/evaluator.hpp"
#include "read/table/printed_text.hpp"
#include "read/table/touched_values.hpp"
#include "read/text/harmless.hpp"
#include "read/text/lexer.hpp"

namespace fftrace {
namespace {

Role role_named(std::string_view word) {
  if (is_one_of(word, {"re", "real", "r", "realpart", "reel", "rex", "xr", "xre"}))
    return Role::real;
  if (is_one_of(word, {"im", "imag", "img", "imaginary", "imagpart", "imx", "xi", "xim"}))
    return Role::imaginary;
  if (is_one_of(word,
                {"mag", "magn", "magnitude", "magnitudes", "abs", "amp", "amplitude", "modulus"}))
    return Role::magnitude;
  if (is_one_of(word, {"phase", "phases", "ph", "angle", "ang", "arg", "phi", "theta"}))
    return Role::phase;
  return Role::none;
}

bool is_no_number(const Token& token) {
  return is_one_of(lowercase(token.text),
                   {"nan", "nani", "nanj", "inf", "infi", "infj", "infinity", "infinityi"});
}

/// Takes the numbers from one line, and sees to it that the rest cannot change them.
class LineScanner : Cursor {
 public:
  LineScanner(Source& source, Tokens tokens, char decimal_mark, std::vector<PrintedLine>& lines)
      : Cursor(source, tokens), tokens_(tokens), mark_(decimal_mark), lines_(lines) {}

  /// False if the line is no program's output.
  bool scan() {
    while (!is_done() && !is_foreign_) {
      if (peek().is_number()) {
        read_number();
      } else if (peek().is_word()) {
        read_word();
      } else {
        read_sign();
      }
    }
    return !is_foreign_ && sign_ == 0 && are_words_harmless();
  }

 private:
  PrintedLine& line() { return lines_.back(); }
  static bool ends_cell(const Token& token) {
    return token.kind == Token::Kind::end || token.is_separator();
  }

  bool are_words_harmless() {
    const std::size_t equals = find_outside(tokens_, std::mem_fn(&Token::is_equals));
    const Tokens label = tokens_.first(equals < tokens_.size() ? equals : 0);
    const bool has_complex = any_of(line().numbers, std::mem_fn(&Printed::is_complex));
    const bool names_a_part = (!line().roles.empty() || has_token(label, {"|"})) &&
                              !(has_complex && line().numbers.size() > 2);
    // X(0,1) and X[0][1] are places in a matrix, which no layout has.
    const bool has_two_indices = label.size() > 5 && label.size() < 8 && label[0].is_word() &&
                                 label[2].is_whole() && label[label.size() - 2].is_whole() &&
                                 label.back().closes();
    if (has_two_indices || (any_of(label, std::mem_fn(&Token::is_word)) && !names_a_part &&
                            !has_token(label, {":"}) && !is_harmless_label(label)))
      return false;
    const bool has_list = longest_run_ > 2 || has_complex;
    Tokens remark = tokens_.subspan(std::max(values_end_, settings_end_));
    if (remark.size() == 1 && remark[0].is({"|"})) remark = {};
    return !has_list || (!has_strange_sign_ && is_harmless_remark(remark, Surroundings::none));
  }

  void read_sign() {
    const bool follows_value =
        !line().numbers.empty() && (position() == values_end_ || previous().closes());
    const Token& before = previous();
    const Token& sign = take();
    if (sign.is({":"}) && peek().is({"+"}) && !peek().spaced) {  // Haskell
      take();
      has_unit_before_ = true;
    } else if (sign.is_sign() ||
               (sign.is({"_"}) && peek().is_number() &&
                (!before.is_word() || sign.spaced || has_unit_before_))) {  // J has _2 for −2
      read_plus_or_minus(sign, before, follows_value);
    } else if (sign.is_separator()) {
      may_join_ = false;
    } else if (sign.is({"∠"})) {
      line().roles.push_back(role_ = Role::phase);
      may_join_ = false;
    } else if (sign.is({"°"}) && follows_value) {
      line().numbers.back().in_degrees = true;
      values_end_ = position();
    } else if (sign.is({"…"})) {
      is_foreign_ =
          !line().numbers.empty() || (line().words.empty() && source().of(sign)[0] != '*');
    } else if (sign.is({"*", "/", "^", "**", ".*", "./", ".^", "±"}) && !has_unit_before_) {
      const bool leads_value = position() == 1 && (peek().is_number() || peek().text.size() == 1) &&
                               !peek().is({"*", "/"});
      is_foreign_ = follows_value || leads_value || (!line().numbers.empty() && !before.is_word());
      has_strange_sign_ = has_strange_sign_ || !line().numbers.empty();
    } else if (sign.is({"|"})) {
      is_foreign_ = !peek().spaced && peek().extent > 3 &&
                    peek(peek().extent).is({"|"});  // the sizes of a list
    } else if (!sign.opens() && !sign.closes() && !sign.is_among("*:=.\"'<>_") &&
               !sign.is({"→", "<-", "≈", "⎡", "⎢", "⎣", "⎤", "⎥", "⎦"})) {
      has_strange_sign_ = true;
    }
  }

  void read_plus_or_minus(const Token& sign, const Token& before, bool follows_value) {
    const bool is_hyphen = before.is_word() && !sign.spaced && !has_unit_before_ && !follows_value;
    const bool is_rule = sign.is({"-"}) && ((peek().is({"-"}) && !peek().spaced) ||
                                            (before.is({"-"}) && !sign.spaced));
    std::size_t ahead = 0;
    while (ahead < 3 && (peek(ahead).is_sign() || peek(ahead).opens())) ++ahead;
    const Token& next = peek(ahead);
    // An accountant's 2-, the sign of a whole list, and a sum with one.
    is_foreign_ =
        ((follows_value || (is_done() && !line().numbers.empty())) && ends_cell(peek()) &&
         !is_rule) ||
        (peek().extent > 2 && has_separator(inside(rest().first(peek().extent))) && !is_rule);
    is_sum_ = follows_value && peek().spaced && (before.closes() || has_token(tokens_, {","}));
    if (!is_hyphen && !is_rule && (next.is_number() || next.is_i() || is_no_number(next)))
      sign_ = (sign_ < 0) == !sign.is({"+"}) ? 1 : -1;
  }

  void read_word() {
    const bool touches_number = position() == values_end_ && position() > 0 && !peek().spaced;
    const Token& token = take();
    const std::string word = lowercase(token.text);
    if (is_no_number(token))
      return add(std::numeric_limits<double>::quiet_NaN(), 0,
                 word.back() == 'i' || word.back() == 'j' || take_unit());
    std::size_t ahead = 0;
    while (ahead < 3 && peek(ahead).is_among("*(+-_")) ++ahead;
    if (token.is_i() && peek(ahead).is_number() && (sign_ != 0 || !peek().spaced)) {
      has_unit_before_ = true;
      return;
    }
    if (token.is_i() && sign_ != 0) return add(1, 0, true);
    sign_ = 0;
    if (is_one_of(word, {"shape", "size", "device", "dtype"}) && take({"=", ":"}))
      return skip_setting();
    if (is_one_of(word, {"deg", "degrees", "rad", "radians"})) {
      if (!line().numbers.empty()) line().numbers.back().in_degrees = word[0] == 'd';
      values_end_ = position();
      return;
    }
    const bool is_in_bars = previous(2).is({"|"}) && !token.spaced && word.size() == 1 &&
                            !peek().spaced &&
                            has_token(rest().first(std::min<std::size_t>(rest().size(), 5)), {"|"});
    const Role role = is_in_bars                            ? Role::magnitude
                      : token.is_i() && role_ == Role::real ? Role::imaginary
                                                            : role_named(word);
    if (role == Role::none) {
      line().words.push_back(word);
    } else {
      line().roles.push_back(role_ = role);
    }
    const bool is_factor = word.size() == 1 && touches_number && !is_one_of(word, {"s", "l"}) &&
                           !peek().is_number();  // the x of 3x
    const bool is_mathematical =
        is_one_of(word, {"sqrt", "pi", "exp", "cos", "sin", "frac", "mod"});
    is_foreign_ = is_factor || word == "delta" || denies_value(token) ||
                  (is_mathematical && (!line().numbers.empty() || peek().is_number())) ||
                  applies_to_list(token, role);
    line().may_change_values =
        line().may_change_values || (role == Role::none && may_change_value(token));
    may_join_ = false;
    run_ = 0;
    read_subscript(word);
  }

  /// "sort(1, 2, 3)" and "reverse of 1 2 3"; but not "tensor([1, 2])", nor a label.
  [[nodiscard]] bool applies_to_list(const Token& word, Role role) const {
    const Tokens near = rest().first(std::min<std::size_t>(rest().size(), peek().extent + 4));
    if (find_outside(near, [](const Token& token) {
          return token.is({"=", ":", "→"});
        }) < near.size())
      return false;
    const Tokens held = near.first(std::min(near.size(), peek().extent));
    const bool is_call = !peek().spaced && std::count_if(held.begin(), held.end(),
                                                         std::mem_fn(&Token::is_number)) > 2;
    const bool is_type = is_constructor(word) || word.is({"vec", "ndarray"}) ||
                         contains(word.text, "Tensor") || contains(word.text, "Vector") ||
                         contains(word.text, "Array") || word.is({"List"});
    if (is_call) return !is_type;
    return role == Role::none && may_change_value(word) &&
           any_of(near, std::mem_fn(&Token::is_number));
  }

  /// "shape=(4,)" and "device='cuda:0'" hold no values.
  void skip_setting() {
    do go_to(position() + peek().extent);
    while (!is_done() && !peek().spaced && !peek().is({","}) && !peek().closes());
    settings_end_ = position();
  }

  /// The 3 of "X3", "X[3]" or "k = 3:". The 64 of "complex64" is dropped.
  void read_subscript(const std::string& word) {
    const std::size_t start = position();
    const bool counts = is_one_of(word, {"k", "i", "n", "index", "idx", "bin"});
    const bool is_joined =
        !peek().spaced && (peek().is_number() || (peek().is({"_"}) && peek(1).is_number()));
    const bool is_bracketed = !counts && !peek().spaced && take({"[", "("});
    if (is_joined || counts) take({"_", "=", ":"});
    const bool is_negative = take({"-"});
    const Token& number = take();
    const bool is_decimal =
        mark_ == ',' && peek().is({","}) && peek(1).is_number() && !peek(1).spaced;
    const bool is_whole =
        number.is_whole() || (is_joined && number.is_number() && number.text.ends_with('.'));
    if (!is_whole || is_decimal || !(is_bracketed ? take({"]", ")"}) : is_joined || counts))
      return go_to(start);
    if (!is_joined || word.size() == 1) set_index(number, is_negative);
  }

  void set_index(const Token& number, bool is_negative) {
    index_ = static_cast<std::int64_t>(whole_number(number.text).value_or(0) % (1U << 30U)) *
             (is_negative ? -1 : 1);
    may_join_ = false;
    sign_ = 0;
  }

  /// Whether the next number is the 3 of "3:", "[3]", "(3) =" or "3)".
  [[nodiscard]] bool is_label_next() const {
    const std::size_t beyond = peek(1).closes() ? 2 : 1;
    const bool is_haskells = peek(beyond + 1).is({"+"}) && !peek(beyond + 1).spaced;
    const bool points_on = peek(beyond).is({"=", "→"}) || (peek(beyond).is({":"}) && !is_haskells);
    const bool is_numbering =
        (position() == 0 && peek(1).is({")"})) ||
        (position() == 1 && previous().opens() && peek(1).closes() && peek(2).spaced);
    return peek().is_whole() && (points_on || is_numbering);
  }

  void read_number() {
    if (is_label_next()) return set_index(take(), sign_ < 0);
    // In accounts, a cell (2) is −2.
    is_foreign_ =
        previous().is({"("}) && peek(1).is({")"}) && ends_cell(previous(2)) && ends_cell(peek(2));
    std::string digits = take().text;
    if (mark_ == ',' && peek().is({","}) && !peek().spaced && peek(1).is_number() &&
        !peek(1).spaced && all_digits(digits) && take({","}))
      digits += "." + take().text;
    if (!peek().spaced && peek().is_among("dDfeE") && !contains(digits, "e") &&
        peek(peek(1).is_among("+-_") ? 2 : 1).is_whole() && !peek(1).spaced) {
      take();  // the exponents of Fortran, Julia and J
      digits += take({"-", "_"}) ? "e-" : "e";
      take({"+"});
      digits += take().text;
    }
    if (!peek().spaced) take({"f", "F"});
    const std::size_t exponent = std::min(digits.find('e'), digits.size());
    constexpr std::size_t longest = 400;
    if (digits.size() > longest || digits.size() > exponent + 5 ||
        std::count(digits.begin(), digits.end(), '.') > 1)
      is_foreign_ = true;
    // J and APL write 1j2 for 1 + 2i.
    const bool joins_parts =
        peek().is_among("jJ") && !peek().spaced && !has_unit_before_ && !peek(1).spaced &&
        (peek(1).is_number() || peek(1).is({"_"}) || (peek().is({"J"}) && peek(1).is({"-"})));
    if (!is_foreign_)
      add(std::strtod(digits.c_str(), nullptr), last_place(digits),
          !joins_parts && !has_unit_before_ && take_unit());
  }

  /// The i of "2i", "2 * I", "2im" or "(2)i"; but not that of "2 i = 3", nor a label such as "im:".
  bool take_unit() {
    const std::size_t start = position();
    take({")"});
    take({"*", ".*"});
    const Token& unit = take();
    const bool begins_more =
        peek().is({"=", ":"}) ||
        (unit.spaced && !peek().spaced && (peek().is_number() || peek().is({"*", "("})));
    if ((unit.is_i() || (unit.is({"im"}) && !unit.spaced)) && !begins_more) return true;
    go_to(start);
    return false;
  }

  void add(double size, double slack, bool has_unit_after) {
    const double value = std::exchange(sign_, 0) < 0 ? -size : size;
    const bool is_imaginary = std::exchange(has_unit_before_, false) || has_unit_after;
    if (std::exchange(is_sum_, false) && !is_imaginary) is_foreign_ = true;
    std::vector<Printed>& numbers = line().numbers;
    if (is_imaginary && may_join_) {
      numbers.back().value.imag(value);
      numbers.back().slack.imag(slack);
      numbers.back().is_complex = true;
    } else {
      numbers.push_back({is_imaginary ? Complex(0, value) : value,
                         is_imaginary ? Complex(0, slack) : slack, role_, is_imaginary, false,
                         std::exchange(index_, std::nullopt)});
    }
    may_join_ = !is_imaginary;
    longest_run_ = std::max(longest_run_, ++run_);
    values_end_ = position();
    // With its line breaks lost, "Input: 1 2 3 4 FFT: …" is still two lists.
    std::size_t ahead = 0;
    while (ahead < 3 && (peek(ahead).closes() || peek(ahead).is_separator())) ++ahead;
    if (numbers.size() > 3 && peek(ahead).is_word() &&
        !(peek(ahead + 1).opens() && !peek(ahead + 1).spaced) &&
        is_one_of(lowercase(peek(ahead).text),
                  {"fft", "dft", "ifft", "output", "result", "inverse", "after"})) {
      lines_.push_back({{}, {}, {}, line().number, false, line().is_altered});
      role_ = Role::none;
      may_join_ = false;
    }
  }

  Tokens tokens_;
  char mark_;
  std::vector<PrintedLine>& lines_;
  bool is_foreign_ = false;
  bool has_strange_sign_ = false;  // such as ≠, which a title may have but a list of values may not
  std::size_t values_end_ = 0;     // the place after the last number
  std::size_t settings_end_ = 0;
  std::size_t run_ = 0;  // of numbers with no word among them
  std::size_t longest_run_ = 0;

  // What has been seen of the number to come.
  int sign_ = 0;
  Role role_ = Role::none;
  std::optional<std::int64_t> index_;
  bool has_unit_before_ = false;
  bool is_sum_ = false;    // only an imaginary part may be added here
  bool may_join_ = false;  // an imaginary part would belong to the number before
};

}  // namespace

Printed Printed::as_part() const {
  Printed part = *this;
  if (!is_complex) return part;
  part.value = value.imag();
  part.slack = slack.imag();
  part.is_complex = false;
  return part;
}

std::optional<std::vector<PrintedLine>> printed_lines(std::string_view text, char decimal_mark) {
  std::vector<PrintedLine> lines;
  std::size_t number = 0;
  bool has_csv_header = false;
  for (const std::string_view written : split(text, '\n')) {
    ++number;
    if (holds_no_values(written)) continue;
    const std::string line = plain_printed_line(written);
    Source source(line);
    const std::vector<Token> tokens = tokens_of(line);
    const bool is_title_altered =
        !lines.empty() && lines.back().numbers.empty() && lines.back().is_altered;
    lines.push_back({{}, {}, {}, number});
    lines.back().is_altered = is_title_altered || has_touched_value(tokens) || reorders(tokens);
    if (!LineScanner(source, tokens, decimal_mark, lines).scan()) return std::nullopt;
    // Under a header such as "k,re,im", an empty cell would shift the columns.
    const std::string cells = replaced(line, ";", ",");
    if (has_csv_header && (contains(cells, ",,") || trimmed(cells).ends_with(',')))
      return std::nullopt;
    has_csv_header = has_csv_header || (lines.back().numbers.empty() &&
                                        !lines.back().roles.empty() && contains(cells, ","));
  }
  // What is said after the last values may be said of them.
  for (auto line = lines.rbegin();
       line != lines.rend() &&
       (line->numbers.empty() || (!line->words.empty() && line->numbers.size() < 3));
       ++line) {
    if (line->may_change_values) return std::nullopt;
  }
  return lines;
}

}  // namespace fftrace
