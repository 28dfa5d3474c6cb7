#pragma once

#include "read/maths/evaluator.hpp"

namespace fftrace {

/// One number of a program: exactly, and as the doubles of MATLAB or Python would have it.
struct Scalar {
  Quantity exact;
  Complex rounded;

  static Scalar of(std::int64_t number) {
    return {Quantity::of(Rational(number)), static_cast<double>(number)};
  }
};

/// Applies an operator or a function in both ways. It refuses where the program's rounding would
/// change the result, as in sin(pi) > 0.
Scalar compute(std::string_view name, const std::vector<Scalar>& arguments, Evaluator& evaluator);

/// What a program's variable holds: one number, or a vector.
struct Array {
  enum class Type { logical, integer, real, complex };
  /// MATLAB has rows and columns. Python has plain numbers and lists; NumPy's arrays, and the
  /// numbers taken from them, count as rows.
  enum class Form { row, column, number, list };

  std::vector<Scalar> entries = {};
  Type type = Type::real;
  Form form = Form::row;
  std::size_t storage = 0;  ///< The same for Python's names that share their entries.

  static Array of(std::int64_t number, Type type = Type::integer) {
    return {{Scalar::of(number)}, type, Form::number};
  }
  [[nodiscard]] std::size_t size() const { return entries.size(); }
  /// Entry k; a single number is the same at every k.
  [[nodiscard]] const Scalar& at(std::size_t k) const { return entries[size() == 1 ? 0 : k]; }
  /// These two refuse anything else.
  [[nodiscard]] const Scalar& number() const;
  [[nodiscard]] std::int64_t integer() const { return number().exact.integer(); }
  [[nodiscard]] bool is_row() const { return size() < 2 || form != Form::column; }
  [[nodiscard]] bool is_column() const { return size() < 2 || form == Form::column; }
};

}  // namespace fftrace
