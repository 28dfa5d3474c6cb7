#include "read/table/printed_numbers.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include "core/base/text.hpp"
#include "core/number/rational.hpp"
#include "read/maths/expression.hpp"
#include "read/text/glyphs.hpp"
#include "read/text/tokens.hpp"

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

class OutputScanner {
 public:
  OutputScanner(std::string_view text, char decimal_mark) : text_(text), mark_(decimal_mark) {}

  std::optional<std::vector<PrintedLine>> scan() {
    begin_line(1);
    while (at_ < text_.size() && !is_foreign_) read_one();
    if (is_foreign_ || sign_ != 0) return std::nullopt;
    return std::move(lines_);
  }

 private:
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  [[nodiscard]] char before(std::size_t back = 1) const {
    return back <= at_ ? text_[at_ - back] : '\n';
  }
  /// The next character that is none of `passed`.
  [[nodiscard]] std::size_t place_after(std::string_view passed) const {
    constexpr std::size_t reach = 200;  // so that a long run is not crossed again and again
    const std::string_view near = text_.substr(at_, reach);
    return at_ + std::min(near.find_first_not_of(passed), near.size());
  }
  bool take(std::string_view text) {
    if (!text_.substr(at_).starts_with(text)) return false;
    at_ += text.size();
    return true;
  }
  template <class Predicate>
  std::string take_while(Predicate belongs) {
    std::string run;
    for (; belongs(peek()); ++at_) run += peek();
    return run;
  }
  [[nodiscard]] bool is_number_at(std::size_t place) const {
    const std::string_view rest = text_.substr(place);
    return !rest.empty() &&
           (is_digit(rest[0]) || (rest[0] == '.' && rest.size() > 1 && is_digit(rest[1])));
  }
  [[nodiscard]] bool is_end_of_cell(std::size_t place) const {
    return place >= text_.size() || holds(std::string_view(",;\t\r\n"), text_[place]);
  }
  PrintedLine& line() { return lines_.back(); }

  void begin_line(std::size_t number) {
    lines_.push_back({{}, {}, {}, number});
    skip_time_stamp();
    line_start_ = at_;
    role_ = Role::none;
    index_.reset();
    may_join_ = has_unit_before_ = false;
  }

  /// A log's line may begin "03-14 10:22:41.507 D/FFT: " or "10:22:41.507 -> ".
  void skip_time_stamp() {
    constexpr std::size_t longest_prefix = 100;
    std::string shape(text_.substr(at_, longest_prefix));
    shape.resize(std::min(shape.find('\n'), shape.size()));
    std::replace_if(shape.begin(), shape.end(), is_digit, '0');
    const std::size_t time = shape.find("00:00:00");
    if (time == std::string::npos) return;
    const std::size_t after_time = std::min(shape.find(' ', time), shape.size());
    const std::size_t tag_end = shape.find(": ", time);
    const bool has_tag = tag_end != std::string::npos &&
                         shape.find_first_of("=[,", after_time) > tag_end &&
                         is_letter(shape[tag_end - 1]);
    at_ += has_tag ? tag_end + 1 : after_time;
  }

  void read_one() {
    const char c = peek();
    if (is_number_at(at_)) return read_number();
    if (is_letter(c)) return read_word();
    if (take("->") || take("=>") || take("<- ")) return;
    if (take("--")) {
      take_while([](char next) { return next == '-' || next == '+' || next == '>'; });
      return;
    }
    if (take(":+")) {  // Haskell
      has_unit_before_ = true;
      return;
    }
    if (take("...")) {
      is_foreign_ = !line().numbers.empty() || line().words.empty();
      return;
    }

    ++at_;
    if (c == '\n') {
      begin_line(line().number + 1);
    } else if (c == '+' || c == '-' ||
               (c == '_' && is_digit(peek()) &&
                (!is_letter(before(2)) || has_unit_before_))) {  // J has _2 for −2
      const bool is_hyphen =
          c == '-' && is_letter(before(2)) && !has_unit_before_ && !ends_in_unit_;
      const std::size_t next = place_after(" (+-");
      const bool starts_number =
          is_number_at(next) || (next < text_.size() && contains("ijIJnN", text_.substr(next, 1)));
      const bool ends_cell = is_digit(before(2)) && is_end_of_cell(at_);  // an accountant's 2-
      if (ends_cell || (place_after(" ") == text_.size() && before(2) != '-')) is_foreign_ = true;
      if (starts_number && !is_hyphen) sign_ = (sign_ < 0) == (c != '+') ? 1 : -1;
    } else if (c == ',' || c == ';') {
      may_join_ = false;
      // Under a header such as "k,re,im", an empty cell would shift the columns.
      is_foreign_ = has_csv_header_ && !line().numbers.empty() && is_end_of_cell(at_);
      has_csv_header_ = has_csv_header_ || (line().numbers.empty() && !line().roles.empty());
    } else if (c == '^' || (c == '/' && is_digit(before(2))) ||
               (c == '*' && !has_unit_before_ && is_digit(before(2)))) {
      is_foreign_ = !line().numbers.empty();
    }
  }

  void read_word() {
    const std::size_t start = at_;
    const std::string word = lowercase(take_while(is_letter));
    ends_in_unit_ = false;
    if (is_one_of(word, {"nan", "nani", "nanj", "inf", "infi", "infj", "infinity", "infinityi"})) {
      take("(ind)");
      return add(std::numeric_limits<double>::quiet_NaN(), 0,
                 word.back() == 'i' || word.back() == 'j' || take_unit());
    }
    const bool is_unit = word == "i" || word == "j";
    if (is_unit && is_number_at(place_after(" *(+-_")) && (sign_ != 0 || peek() != ' ')) {
      has_unit_before_ = true;
      return;
    }
    if (is_unit && sign_ != 0) return add(1, 0, true);
    sign_ = 0;
    const bool is_factor = word.size() == 1 && start > 0 && is_digit(text_[start - 1]) &&
                           !is_one_of(word, {"s", "l"}) && !is_digit(peek());  // the x of 3x
    if ((is_factor || is_one_of(word, {"sqrt", "pi", "exp", "cos", "sin", "frac", "mod"})) &&
        !line().numbers.empty())
      is_foreign_ = true;
    if (is_one_of(word, {"shape", "size", "device", "dtype"}) &&
        holds(std::string_view("=:"), peek()))
      return skip_setting();
    if (is_unit_of_angle(word)) {
      if (!line().numbers.empty()) line().numbers.back().in_degrees = word[0] == 'd';
      return;
    }

    const bool is_in_bars = start > 0 && text_[start - 1] == '|' && word.size() == 1 &&
                            contains(text_.substr(at_, 8), "|") && peek() != ' ';
    const Role role = is_in_bars                       ? Role::magnitude
                      : is_unit && role_ == Role::real ? Role::imaginary
                                                       : role_named(word);
    if (role == Role::none) {
      line().words.push_back(word);
    } else {
      line().roles.push_back(role_ = role);
    }
    may_join_ = false;
    read_subscript(word);
  }

  /// "shape=(4,)" and "device='cuda:0'" hold no values.
  void skip_setting() {
    ++at_;
    take_while([](char c) { return c == ' '; });
    const bool is_bracketed = peek() == '(' || peek() == '[';
    take_while([&](char c) {
      return c != '\0' && c != '\n' && c != ')' && c != ']' &&
             (is_bracketed || (c != ',' && c != ' '));
    });
  }

  /// The 3 of "X3", "X[3]" or "k = 3:". The 64 of "complex64" is dropped.
  void read_subscript(const std::string& word) {
    const std::size_t start = at_;
    if (is_digit(peek()) || (peek() == '_' && is_digit(peek(1)))) {
      take("_");
      const std::string digits = take_while(is_digit);
      if (peek() == mark_ && is_digit(peek(1))) {
        at_ = start;
        return;
      }
      if (word.size() == 1) set_index(digits);
      return;
    }
    const bool counts = is_one_of(word, {"k", "i", "n", "index", "idx", "bin"});
    at_ = place_after(counts ? " =:#" : "");
    const bool is_bracketed = !counts && (take("[") || take("("));
    at_ = place_after(is_bracketed ? " " : "");
    const std::string digits = take_while([](char c) { return is_digit(c) || c == '-'; });
    const bool ends = is_bracketed ? take("]") || take(")") : counts && peek() != '.';
    if (!digits.empty() && ends) return set_index(digits);
    at_ = start;
  }

  void set_index(const std::string& digits) {
    const std::size_t size =
        whole_number(digits.substr(digits.starts_with('-') ? 1 : 0)).value_or(0) % (1U << 30U);
    index_ = static_cast<std::int64_t>(size) * (digits.starts_with('-') ? -1 : 1);
    may_join_ = false;
    sign_ = 0;
  }

  void read_number() {
    const std::size_t start = at_;
    std::string digits = take_while(is_digit);
    if (is_label(start)) return set_index((sign_ < 0 ? "-" : "") + digits);
    if (peek() == '.' || (peek() == mark_ && is_digit(peek(1)))) {
      ++at_;
      digits += "." + take_while(is_digit);
    }
    if (take("#")) {  // Microsoft's 1.#QNAN and 1.#IND00
      take_while([](char c) { return is_letter(c) || is_digit(c); });
      return add(std::numeric_limits<double>::quiet_NaN(), 0, false);
    }
    const std::size_t sign = holds(std::string_view("+-_"), peek(1)) ? 1 : 0;
    if (holds(std::string_view("eEdDf"), peek()) && is_digit(peek(1 + sign))) {
      digits += sign == 1 && peek(1) != '+' ? "e-" : "e";
      at_ += 1 + sign;
      digits += std::to_string(
          std::min<std::size_t>(whole_number(take_while(is_digit)).value_or(0), 400));
    }
    if (holds(std::string_view("fF"), peek()) && !is_letter(peek(1))) ++at_;
    // In accounts, a cell (2) is −2.
    const bool may_be_negative = start > 1 && text_[start - 1] == '(' && peek() == ')' &&
                                 is_end_of_cell(start - 2) && is_end_of_cell(at_ + 1);
    if (digits.size() > 400 || may_be_negative) is_foreign_ = true;

    // J and APL write 1j2 for 1 + 2i.
    const bool joins_parts =
        (peek() == 'j' || peek() == 'J') && !has_unit_before_ &&
        (is_digit(peek(1)) || peek(1) == '_' || (peek() == 'J' && peek(1) == '-'));
    if (!is_foreign_)
      add(Rational::from_decimal(digits).to_double(), last_place(digits),
          !joins_parts && !has_unit_before_ && take_unit());
  }

  /// Whether the whole number from `start` to here is the 3 of "3:", "[3]", "(3) =" or "3)".
  bool is_label(std::size_t start) {
    const std::string_view lead =
        line().numbers.empty() ? trimmed(text_.substr(line_start_, start - line_start_)) : "more";
    const std::string_view rest = text_.substr(place_after(" "));
    const std::string_view beyond = text_.substr(place_after(" )]"));
    const bool points_on = (beyond.starts_with(':') && !beyond.starts_with(":+")) ||
                           beyond.starts_with('=') || beyond.starts_with("->");
    const bool is_numbering =
        (lead.empty() && rest.starts_with(')')) ||
        (is_one_of(lead, {"[", "("}) && (rest.starts_with("] ") || rest.starts_with(") ")));
    return at_ > start && (points_on || is_numbering);
  }

  /// The i of "2i", "2 * I", "2im" or "(2)i"; but not that of "2 i = 3", nor a label such as "im:".
  bool take_unit() {
    const std::size_t start = at_;
    take(")");
    at_ = place_after(" *%");
    const bool is_spaced = at_ > start && before() == ' ';
    const std::string word = take_while(is_letter);
    const std::string_view rest = text_.substr(place_after(" "));
    const bool begins_more = rest.starts_with('=') || rest.starts_with(':') ||
                             (is_spaced && (is_digit(peek()) || peek() == '*' || peek() == '('));
    ends_in_unit_ =
        (is_one_of(word, {"i", "j", "I", "J"}) || (word == "im" && !is_spaced)) && !begins_more;
    if (!ends_in_unit_) at_ = start;
    return ends_in_unit_;
  }

  void add(double size, double slack, bool has_unit_after) {
    const double value = std::exchange(sign_, 0) < 0 ? -size : size;
    const bool is_imaginary = std::exchange(has_unit_before_, false) || has_unit_after;
    std::vector<Printed>& numbers = line().numbers;
    if (is_imaginary && may_join_) {
      numbers.back().value.imag(value);
      numbers.back().slack.imag(slack);
      numbers.back().is_complex = true;
    } else if (is_imaginary) {
      numbers.push_back(
          {{0, value}, {0, slack}, role_, true, false, std::exchange(index_, std::nullopt)});
    } else {
      numbers.push_back({value, slack, role_, false, false, std::exchange(index_, std::nullopt)});
    }
    may_join_ = !is_imaginary;
    begin_next_list();
  }

  /// With its line breaks lost, "Input: 1 2 3 4 FFT: …" is still two lists.
  void begin_next_list() {
    const std::size_t start = at_;
    at_ = place_after(" ])},;");
    const std::string word = lowercase(take_while(is_letter));
    const bool is_heading =
        is_one_of(word, {"fft", "dft", "ifft", "output", "result", "inverse", "after"}) &&
        peek() != '[' && peek() != '(';
    at_ = start;
    if (is_heading && line().numbers.size() > 3) begin_line(line().number);
  }

  std::string_view text_;
  char mark_;
  std::size_t at_ = 0;
  std::size_t line_start_ = 0;
  std::vector<PrintedLine> lines_;
  bool is_foreign_ = false;
  bool has_csv_header_ = false;

  // What has been seen of the number to come.
  int sign_ = 0;
  Role role_ = Role::none;
  std::optional<std::int64_t> index_;
  bool has_unit_before_ = false;
  bool may_join_ = false;      // an imaginary part would belong to the number before
  bool ends_in_unit_ = false;  // the last letter was the i of a number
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
  std::string plain;
  for (const Glyph& glyph :
       plain_glyphs(replaced(replaced(replaced(text, "°", " deg "), "∠", " phase "), "¯", "-"))) {
    if (glyph.character == U'…' || glyph.character == U'⋮' || glyph.character == U'√' ||
        glyph.character == U'π')
      return std::nullopt;
    plain += glyph.character < 0x80 ? static_cast<char>(glyph.character) : '|';
  }
  return OutputScanner(plain, decimal_mark).scan();
}

}  // namespace fftrace
