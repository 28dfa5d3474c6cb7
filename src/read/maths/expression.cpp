#include "read/maths/expression.hpp"

#include <numbers>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {

namespace {

Quantity pi_times(const Rational& multiple) { return {{{0, multiple}}, 1, {}}; }

}  // namespace

double last_place(std::string_view text) {
  const std::size_t mark = std::min(text.find('e'), text.size());
  const std::size_t point = text.find('.');
  if (point == std::string_view::npos && mark == text.size()) return 0;
  const int exponent = mark < text.size() ? std::stoi(std::string(text.substr(mark + 1))) : 0;
  const int places = point == std::string_view::npos ? 0 : static_cast<int>(mark - point - 1);
  return std::pow(10.0, std::min(exponent, 300) - (places == 0 ? 2 : places));
}

Quantity ExpressionReader::read(Tokens tokens) {
  rest_ = tokens;
  const Quantity value = sum();
  if (!rest_.empty()) fail_at_next("an operator or a comma");
  return calculate(tokens.data(), tokens.front(), [&] { return value.without_pi(); });
}

const Token& ExpressionReader::take() {
  previous_ = &rest_.front();
  rest_ = rest_.subspan(1);
  return *previous_;
}

bool ExpressionReader::take(TokenKind kind) {
  if (!next_is(kind)) return false;
  take();
  return true;
}

void ExpressionReader::fail_at_next(const std::string& expected) const {
  if (rest_.empty()) {
    source_.fail(source_.end_of(*previous_), fmt::format("expected {} after {}", expected,
                                                         in_quotes(source_.of({previous_, 1}))));
  }
  source_.fail(rest_.front().offset, fmt::format("expected {} here, not {}", expected,
                                                 in_quotes(source_.of(rest_.first(1)))));
}

template <class Calculation>
Quantity ExpressionReader::calculate(const Token* first, const Token& blamed,
                                     Calculation calculation) {
  try {
    Quantity value = calculation();
    if (findings_.inexact.empty() && value.is_constant() && !value.is_exact()) {
      findings_.inexact = source_.of({first, previous_ + 1});
    }
    return value;
  } catch (const Error& error) {
    source_.fail(blamed.offset, error.what());
  }
}

Quantity ExpressionReader::sum() {
  const Token* first = rest_.data();
  Quantity total = polar();
  while (next_is(TokenKind::plus) || next_is(TokenKind::minus)) {
    const Token& sign = take();
    Quantity term = polar();
    if (sign.kind == TokenKind::minus) term = Calculator::negate(std::move(term));
    total = calculate(first, sign, [&] { return calculator_.add(std::move(total), term); });
  }
  return total;
}

Quantity ExpressionReader::polar() {
  const Token* first = rest_.data();
  Quantity length = product();
  if (!next_is(TokenKind::angle)) return length;
  const Token& sign = take();
  Quantity turn = product();
  return calculate(first, sign, [&] {
    const bool is_bare =
        turn.pi_power == 0 && !turn.constant().is_zero() && previous_->text != "rad";
    if (is_bare && context_.bare_angle == Context::Angle::unknown) {
      refuse("is this angle in degrees or in radians? Write {0}° for degrees, or {0} rad",
             source_.of({&sign + 1, previous_ + 1}));
    }
    if (is_bare && context_.bare_angle == Context::Angle::degrees)
      turn = calculator_.multiply(turn, pi_times({1, 180}));
    return calculator_.multiply(
        length, calculator_.exponential(calculator_.multiply(Quantity::of(Exact::i()), turn)));
  });
}

void ExpressionReader::check_implied_product(const Token* first, const Token* slash) const {
  const Token& next = rest_.front();
  const std::string left = source_.of({first, &next});
  std::size_t length = next.extent;
  if (next.kind == TokenKind::function && rest_.size() > 1) length += rest_[1].extent;
  const std::string right = source_.of(rest_.first(length));

  const bool after_number = previous_->kind == TokenKind::number;
  if (next.kind == TokenKind::number && (after_number || previous_->kind == TokenKind::variable)) {
    source_.fail(next.offset,
                 previous_->kind == TokenKind::variable
                     ? fmt::format("write {0}^{1} for a power, or {1}{0} for a multiple",
                                   previous_->text, right)
                     : fmt::format("two numbers stand side by side; write '{0}, {1}' for two "
                                   "entries, or join them with an operator",
                                   left, right));
  }
  if (next.text == "frac" && after_number && previous_ == first) {
    source_.fail(
        next.offset,
        fmt::format("{0} and a fraction may be a mixed number or a product; put + or * after {0}",
                    left));
  }
  // In 1/2x the variable cannot be below the line, and in 1/2 i the space shows that i is not.
  if (slash != nullptr && next.kind != TokenKind::variable && !next.spaced) {
    // A whole vector may stand above the line, as in (1, 2)/2i.
    const std::string written = source_.of({first, slash});
    const std::string top = is_one_of(written, {"(", "[", "{"}) ? "…" : written;
    const std::string bottom = source_.of({slash + 1, &next});
    source_.fail(next.offset,
                 fmt::format("this can be read in two ways: write ({0}/{1}){2} or {0}/({1}{2})",
                             top, bottom, right));
  }
}

Quantity ExpressionReader::product() {
  const Token* first = rest_.data();
  Quantity value = signed_power();
  const Token* slash = nullptr;
  while (next_is(TokenKind::times) || next_is(TokenKind::divide) ||
         (!rest_.empty() && rest_.front().starts_value())) {
    const Token& joint = rest_.front();
    if (!take(TokenKind::times) && !take(TokenKind::divide)) check_implied_product(first, slash);
    slash = joint.kind == TokenKind::divide ? &joint : nullptr;
    const Quantity factor = signed_power();
    value = calculate(first, joint, [&] {
      return slash != nullptr ? calculator_.divide(value, factor)
                              : calculator_.multiply(value, factor);
    });
  }
  return value;
}

Quantity ExpressionReader::signed_power() {
  bool negative = false;
  while (next_is(TokenKind::plus) || next_is(TokenKind::minus))
    negative = negative != (take().kind == TokenKind::minus);
  return negative ? Calculator::negate(power()) : power();
}

Quantity ExpressionReader::power() {
  if (rest_.empty()) fail_at_next("a number");
  const Token* first = rest_.data();
  if (++depth_ > 3 * limits::nesting) {
    source_.fail(first->offset,
                 fmt::format("this is nested deeper than the limit of {}", limits::nesting));
  }
  const bool is_e = first->kind == TokenKind::constant && first->text == "e" && rest_.size() > 1 &&
                    rest_[1].kind == TokenKind::power;
  if (is_e) take();
  Quantity value = is_e ? Quantity::of(Rational(1)) : atom();

  bool in_degrees = false;
  if (take(TokenKind::power)) {
    const Token& hat = *previous_;
    if (rest_.size() > 2 && next_is(TokenKind::open) && rest_[1].kind == TokenKind::degree &&
        rest_[2].kind == TokenKind::close) {
      in_degrees = take(TokenKind::open) && take(TokenKind::degree) &&
                   take(TokenKind::close);  // LaTeX's ^{\circ}
    } else if (!next_is(TokenKind::degree)) {
      const Quantity exponent = signed_power();
      if (is_e && previous_->kind != TokenKind::close && !rest_.empty() &&
          (rest_.front().starts_value() || next_is(TokenKind::divide) ||
           next_is(TokenKind::times))) {
        source_.fail(hat.offset,
                     "where does this exponent end? Put it in brackets, as in e^(-iπ/4)");
      }
      value = calculate(first, hat, [&] {
        return is_e ? calculator_.exponential(exponent) : calculator_.power(value, exponent);
      });
    }
  }
  if (in_degrees || (take(TokenKind::degree) && previous_->text != "rad")) {
    findings_.has_degrees = true;
    value = calculate(first, *previous_, [&] {
      return calculator_.multiply(value, pi_times({1, 180}));
    });
  }
  --depth_;
  return value;
}

Quantity ExpressionReader::atom() {
  if (rest_.empty() || !rest_.front().starts_value()) fail_at_next("a number");
  const Token& token = take();
  if (token.kind == TokenKind::number) return number(token);
  if (token.kind == TokenKind::constant) return constant(token);
  if (token.kind == TokenKind::function) return function(token);
  if (token.kind == TokenKind::letter)
    return Quantity::of(Linear(
        Letter{token.text[0], token.text.size() > 1 ? std::stoi(token.text.substr(1)) : -1}));
  if (token.kind == TokenKind::variable) {
    if (findings_.variable != '\0' && findings_.variable != token.text[0]) {
      source_.fail(token.offset, fmt::format("a polynomial has one variable, and this one's is {}",
                                             findings_.variable));
    }
    findings_.variable = token.text[0];
    return {{{1, Rational(1)}}, 0, {}};
  }
  Quantity inner = sum();
  if (!take(TokenKind::close)) fail_at_next("an operator or a closing bracket");
  return inner;
}

Quantity ExpressionReader::number(const Token& token) {
  const double slack = last_place(token.text);
  if (!all_digits(token.text)) findings_.has_decimals = true;
  return Quantity::of(Rational::from_decimal(token.text), slack);
}

Quantity ExpressionReader::constant(const Token& token) {
  if (token.text == "i") return Quantity::of(Exact::i());
  if (token.text == "pi") return pi_times(1);
  if (token.text == "e")
    return calculate(&token, token, [] { return Quantity::of(Complex(std::numbers::e)); });
  return root_of_unity(token);
}

Quantity ExpressionReader::root_of_unity(const Token& token) {
  if (next_is(TokenKind::number) && !rest_.front().spaced) {
    source_.fail(rest_.front().offset,
                 fmt::format("write {0}^{1} for a power, or {0}_{1} for the root of order {1}",
                             token.text, rest_.front().text));
  }
  // LaTeX allows the scripts in either order: W^3_8.
  const Tokens scripts = rest_;
  const bool power_first = scripts.size() > 2 && next_is(TokenKind::power) &&
                           scripts.size() > 1 + scripts[1].extent &&
                           scripts[1 + scripts[1].extent].kind == TokenKind::subscript;
  if (power_first) take();
  const Quantity exponent = power_first ? atom() : Quantity::of(Rational(1));

  std::optional<std::size_t> order;
  if (take(TokenKind::subscript)) {
    const bool braced = take(TokenKind::open);
    if (rest_.empty()) fail_at_next("the order of the root");
    order = whole_number(rest_.front().text);
    if (order.value_or(0) == 0 && lowercase(rest_.front().text) != "n")
      fail_at_next("the order of the root");
    take();
    if (braced && !take(TokenKind::close)) fail_at_next("a closing bracket");
  }
  if (!order) findings_.uses_root = true;
  const std::size_t n = order.value_or(context_.size);
  if (n == 0) return Quantity::of(Rational(1));  // a stand-in, until the size is known

  return calculate(&token, token, [&] {
    if (n > limits::values) refuse("this order passes the limit of {}", limits::values);
    if (context_.root) {
      if (context_.size % n != 0)
        refuse("the task's root has order {}, so no power of it has order {}", context_.size, n);
      return calculator_.power(Quantity::of(context_.root->power(context_.size / n)), exponent);
    }
    const int sign = token.text == "W" ? -1 : context_.sign;
    const Quantity angle =
        calculator_.multiply(Quantity::of(Exact::i()), pi_times(Rational(sign) * 2 / whole(n)));
    return calculator_.exponential(calculator_.multiply(angle, exponent));
  });
}

Quantity ExpressionReader::fraction() {
  const Token& name = *previous_;
  // \frac12 is one half.
  const bool short_form = next_is(TokenKind::number) && rest_.front().text.size() == 2 &&
                          all_digits(rest_.front().text);
  const std::string digits = short_form ? take().text : "";
  const Quantity top = short_form ? Quantity::of(Rational(digits[0] - '0')) : atom();
  const Quantity bottom = short_form ? Quantity::of(Rational(digits[1] - '0')) : atom();
  return calculate(&name, name, [&] { return calculator_.divide(top, bottom); });
}

/// "cos 45°" and "\cos\frac{\pi}{4}" need no brackets, but "cos π/4" may be (cos π)/4.
Quantity ExpressionReader::bare_angle(const Token& function) {
  Quantity angle = power();
  if (angle.pi_power != 1 || next_is(TokenKind::times) || next_is(TokenKind::divide) ||
      (!rest_.empty() && rest_.front().starts_value())) {
    source_.fail(
        function.offset,
        fmt::format("put the angle in brackets, as in {0}(π/4) or {0}(45°)", function.text));
  }
  return angle;
}

Quantity ExpressionReader::argument_of(const Token& function) {
  const std::string& name = function.text;
  if (is_one_of(name, {"cos", "sin", "tan"}) && !next_is(TokenKind::open))
    return bare_angle(function);
  if (name == "frac") return fraction();
  if (name == "sqrt" && take(TokenKind::minus)) return Calculator::negate(atom());
  return atom();
}

Quantity ExpressionReader::function(const Token& token) {
  if (++depth_ > 3 * limits::nesting) {
    source_.fail(token.offset,
                 fmt::format("this is nested deeper than the limit of {}", limits::nesting));
  }
  const std::string& name = token.text;
  if (name == "exp" && !next_is(TokenKind::open)) fail_at_next("a bracket");
  const bool is_index = name == "sqrt" && next_is(TokenKind::open) && rest_.front().text == "[" &&
                        rest_.size() > rest_.front().extent &&
                        rest_[rest_.front().extent].text == "{";
  if (is_index)
    source_.fail(token.offset, "write a root other than the square root as a power, as in 8^(1/3)");

  const Quantity x = argument_of(token);
  --depth_;
  return calculate(&token, token, [&] {
    if (name == "sqrt") return Calculator::square_root(x);
    if (name == "exp") return calculator_.exponential(x);
    if (name == "cos") return calculator_.cosine(x);
    if (name == "sin") return calculator_.sine(x);
    if (name == "tan") return calculator_.divide(calculator_.sine(x), calculator_.cosine(x));
    return Quantity(x);
  });
}

}  // namespace fftrace
