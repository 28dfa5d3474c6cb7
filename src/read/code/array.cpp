#include "read/code/array.hpp"

#include <cmath>

namespace fftrace {
namespace {

double floored_remainder(double a, double b) {
  const double rest = std::fmod(a, b);
  return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}

/// Only for the functions that round, or that jump where their argument does not.
std::optional<Complex> in_doubles(std::string_view name, Complex z) {
  const bool is_real = z.imag() == 0;
  const double x = z.real();
  if (name == "-") return -z;
  if (name == "+") return z;
  if (name == "conj") return std::conj(z);
  if (name == "real") return x;
  if (name == "imag") return z.imag();
  if (name == "abs") return std::abs(z);
  if (name == "cos") return is_real ? std::cos(x) : std::cos(z);
  if (name == "sin") return is_real ? std::sin(x) : std::sin(z);
  if (name == "tan") return is_real ? std::tan(x) : std::tan(z);
  if (name == "exp") return is_real ? std::exp(x) : std::exp(z);
  if (name == "sqrt") return is_real ? std::sqrt(Complex(x)) : std::sqrt(z);
  if (name == "ln") return is_real ? std::log(Complex(x)) : std::log(z);
  if (name == "floor") return std::floor(x);
  if (name == "ceil") return std::ceil(x);
  if (name == "int") return std::trunc(x);
  if (name == "not") return z == 0.0;
  if (name == "sign") return (x > 0) - (x < 0);
  if (name == "heaviside") return x == 0 ? 0.5 : x > 0;
  return std::nullopt;
}

std::optional<Complex> in_doubles(std::string_view name, Complex a, Complex b) {
  const bool are_real = a.imag() == 0 && b.imag() == 0;
  const double x = a.real();
  const double y = b.real();
  if (name == "+") return a + b;
  if (name == "-") return a - b;
  if (name == "*") return a * b;
  if (name == "/") return b.imag() == 0 ? a / y : a / b;
  if (name == "^" && are_real && (x >= 0 || y == std::round(y))) return std::pow(x, y);
  if (name == "^" && a != 0.0) return std::pow(are_real ? Complex(x) : a, b);
  if (name == "mod") return floored_remainder(x, y);
  if (name == "rem") return std::fmod(x, y);
  if (name == "//") return std::round((x - floored_remainder(x, y)) / y);
  if (name == "==") return a == b;
  if (name == "≠") return a != b;
  if (name == "<") return x < y;
  if (name == "≤") return x <= y;
  if (name == ">") return x > y;
  if (name == "≥") return x >= y;
  if (name == "and") return a != 0.0 && b != 0.0;
  if (name == "or") return a != 0.0 || b != 0.0;
  if (name == "min") return std::min(x, y);
  if (name == "max") return std::max(x, y);
  if (name == "heaviside") return x == 0 ? y : x > 0;
  return std::nullopt;
}

}  // namespace

Scalar compute(std::string_view name, const std::vector<Scalar>& arguments, Evaluator& evaluator) {
  std::vector<Quantity> exact;
  exact.reserve(arguments.size());
  double largest = 1;
  for (const Scalar& argument : arguments) {
    exact.push_back(argument.exact);
    if (is_one_of(name, {"+", "-", "cos", "sin", "exp"}))
      largest = std::max(largest, extent(argument.rounded));
  }
  Quantity value = evaluator.apply(name, std::move(exact));
  const Complex nearest = value.constant().to_complex();
  const Complex rounded =
      (arguments.size() == 1 ? in_doubles(name, arguments[0].rounded)
                             : in_doubles(name, arguments[0].rounded, arguments[1].rounded))
          .value_or(nearest);
  constexpr double mere_rounding = 1e-9;
  if (!(extent(rounded - nearest) <=
        mere_rounding * std::max(extent(nearest), std::min(largest, 1e3))))
    refuse(
        "here the program's rounding gives {:g}, and exact numbers give {:g}; write it so that "
        "rounding cannot decide",
        rounded.real(), nearest.real());
  return {std::move(value), rounded};
}

const Scalar& Array::number() const {
  if (size() != 1) refuse("one number is needed here, not {}", counted(size(), "value"));
  return entries[0];
}

}  // namespace fftrace
