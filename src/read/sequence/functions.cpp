#include "read/sequence/functions.hpp"

#include <cmath>
#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

Quantity truth(bool holds) { return Quantity::of(Rational(holds ? 1 : 0)); }
bool is_nothing(const Quantity& x) { return x.constant().is_zero(); }
int sign_of(const Quantity& x) { return compared(x, truth(false)); }

/// Adding 0 must not cost an angle its exact π.
Quantity sum_of(const Quantity& a, const Quantity& b) {
  if (is_nothing(a)) return b;
  return is_nothing(b) ? a : Calculator({}).add(a, b);
}

Quantity floor_of(const Quantity& x) {
  const double nearest = std::round(x.constant().to_complex().real());
  if (!std::isfinite(nearest)) refuse("overflow: this value passes 1.8e308, the limit of decimals");
  const Rational candidate = Rational::from_double(nearest);
  return Quantity::of(compared(x, Quantity::of(candidate)) < 0 ? candidate - 1 : candidate);
}

Quantity absolute(const Quantity& x) {
  const Value z = x.constant();
  if (z.is_real()) return sign_of(x) < 0 ? Calculator::negate(x) : x;
  if (z.exact() == nullptr) return Quantity::of(Complex(std::abs(z.to_complex())));
  return Calculator::square_root(Quantity::of(*z.exact() * z.exact()->conjugate()));
}

Quantity factorial(const Quantity& x) {
  const std::optional<Rational> n = x.constant().to_rational();
  if (!n || !n->is_integer() || n->sign() < 0) refuse("only 0, 1, 2 and so on have a factorial");
  Calculator calculator({});
  Quantity product = truth(true);
  for (Rational k = 2; !(*n < k); k += 1) product = calculator.multiply(product, Quantity::of(k));
  return product;
}

/// A power too long to keep exactly, such as 0.9^5000, is a decimal.
Quantity raised(Quantity base, const Quantity& exponent) {
  const Value value = base.constant();
  const double times = extent(exponent.constant().to_complex());
  const Exact* exact = value.exact();
  if (exact != nullptr && !exact->is_zero() &&
      times * static_cast<double>(exact->bits()) > limits::digits && !exact->to_turn())
    base = Quantity::of(value.to_complex());
  return Calculator({}).power(base, exponent);
}

/// The root of unity e^(2πi·sign/order).
Quantity root_of_order(const Quantity& order, int sign) {
  Calculator calculator({});
  return calculator.exponential(
      calculator.divide({{{0, Exact::i() * Rational(2) * Rational(sign)}}, 1, {}}, order));
}

std::optional<Quantity> elementary(std::string_view name, const Quantity& x) {
  Calculator calculator({});
  const Complex z = x.constant().to_complex();
  if (name == "sqrt") return Calculator::square_root(x);
  if (name == "exp") return calculator.exponential(x);
  if (name == "cos") return calculator.cosine(x);
  if (name == "sin") return calculator.sine(x);
  if (name == "tan") return calculator.divide(calculator.sine(x), calculator.cosine(x));
  if (name == "cosh") return is_nothing(x) ? truth(true) : Quantity::of(std::cosh(z));
  if (name == "sinh") return is_nothing(x) ? x : Quantity::of(std::sinh(z));
  if (name != "ln") return std::nullopt;
  if (is_nothing(x)) refuse("0 has no logarithm");
  return Quantity::of(std::log(z));
}

std::optional<Quantity> of_one(std::string_view name, const Quantity& x) {
  const Value z = x.constant();
  if (is_one_of(name, {"+", "double", "float", "complex"})) return x;
  if (name == "-") return Calculator::negate(x);
  if (name == "not") return truth(is_nothing(x));
  if (name == "delta") return truth(is_nothing(x));
  if (name == "u") return truth(sign_of(x) >= 0);
  if (name == "heaviside") return Quantity::of(Rational(1 + sign_of(x), 2));  // as MATLAB has it
  if (name == "sign") return Quantity::of(Rational(sign_of(x)));
  if (name == "abs") return absolute(x);
  if (name == "floor") return floor_of(x);
  if (name == "ceil") return Calculator::negate(floor_of(Calculator::negate(x)));
  if (name == "int") return sign_of(x) < 0 ? of_one("ceil", x) : floor_of(x);
  if (name == "factorial") return factorial(x);
  if (name == "deg2rad") return Calculator({}).multiply(x, {{{0, Rational(1, 180)}}, 1, {}});
  if (name == "sinc") {  // as MATLAB and NumPy have it; books differ, so theirs is not read
    const Quantity angle = Calculator({}).multiply(x, {{{0, Rational(1)}}, 1, {}});
    return is_nothing(x) ? truth(true) : Calculator({}).divide(*elementary("sin", angle), angle);
  }
  if (name == "W") return root_of_order(x, -1);
  if (name == "conj")
    return Quantity::of(z.exact() != nullptr ? Value(z.exact()->conjugate())
                                             : std::conj(z.to_complex()));
  if (name == "real")
    return Quantity::of(z.exact() != nullptr ? Value(z.exact()->real())
                                             : Complex(z.to_complex().real()));
  if (name == "imag")
    return Quantity::of(z.exact() != nullptr ? Value(z.exact()->imag())
                                             : Complex(z.to_complex().imag()));
  return elementary(name, x);
}

std::optional<Quantity> of_two(std::string_view name, const Quantity& a, const Quantity& b) {
  Calculator calculator({});
  if (name == "+") return sum_of(a, b);
  if (name == "-") return sum_of(a, Calculator::negate(b));
  if (name == "*") return calculator.multiply(a, b);
  if (name == "/") return calculator.divide(a, b);
  if (name == "//") return floor_of(calculator.divide(a, b));
  if (is_one_of(name, {"%", "mod"}))
    return of_two("-", a, calculator.multiply(b, floor_of(calculator.divide(a, b))));
  if (is_one_of(name, {"^", "power", "pow"})) return raised(a, b);
  if (is_one_of(name, {"=", "==", "delta"})) return truth((a.constant() - b.constant()).is_zero());
  if (name == "≠") return truth(!(a.constant() - b.constant()).is_zero());
  if (name == "<") return truth(compared(a, b) < 0);
  if (name == "≤") return truth(compared(a, b) <= 0);
  if (name == ">") return truth(compared(a, b) > 0);
  if (name == "≥") return truth(compared(a, b) >= 0);
  if (is_one_of(name, {"and", "logical_and"})) return truth(!is_nothing(a) && !is_nothing(b));
  if (is_one_of(name, {"or", "logical_or"})) return truth(!is_nothing(a) || !is_nothing(b));
  if (is_one_of(name, {"min", "minimum"})) return compared(a, b) < 0 ? a : b;
  if (is_one_of(name, {"max", "maximum"})) return compared(a, b) > 0 ? a : b;
  if (name == "rem")
    return of_two("-", a, calculator.multiply(b, *of_one("int", calculator.divide(a, b))));
  if (is_one_of(name, {"nchoosek", "comb"})) {
    if (sign_of(b) < 0 || compared(b, a) > 0) return truth(false);
    return calculator.divide(factorial(a),
                             calculator.multiply(factorial(b), factorial(*of_two("-", a, b))));
  }
  if (name == "R") return truth(sign_of(a) >= 0 && compared(a, b) < 0);
  if (name == "heaviside") return is_nothing(a) ? b : truth(sign_of(a) > 0);
  if (name == "complex") return sum_of(a, calculator.multiply(Quantity::of(Exact::i()), b));
  return std::nullopt;
}

}  // namespace

int compared(const Quantity& a, const Quantity& b) {
  const Value gap = a.constant() - b.constant();
  if (!gap.is_real()) refuse("complex numbers have no order");
  if (const std::optional<Rational> fraction = gap.to_rational()) return fraction->sign();
  // Decimals that should be equal, as at the end of 0:0.1:1, differ by their rounding.
  constexpr double rounding_share = 1e-12;
  const double difference = gap.to_complex().real();
  if (std::abs(difference) <= rounding_share * extent(a.constant().to_complex())) return 0;
  return difference < 0 ? -1 : 1;
}

std::optional<Quantity> apply_function(std::string_view name, std::span<const Quantity> arguments) {
  if (arguments.size() == 1) return of_one(name, arguments[0]);
  if (arguments.size() == 2) return of_two(name, arguments[0], arguments[1]);
  if (arguments.size() == 3 && name == "where") return arguments[is_nothing(arguments[0]) ? 2 : 1];
  return std::nullopt;
}

}  // namespace fftrace
