#pragma once

#include "check/program/verdict/formulas.hpp"

namespace fftrace::program {

/// A program's matrix M, seen between changes of its inputs and outputs. Each view is simple for
/// one kind of mistake.
class Views {
 public:
  /// With `is_in_parts`, M takes and gives real and imaginary parts in turn.
  Views(const Brief& brief, const Numerals& numerals, Matrix measured, bool is_in_parts);

  /// y in terms of x.
  [[nodiscard]] LinearView direct() const;
  /// y in terms of the right transforms of the two halves: the combine step as it was written.
  [[nodiscard]] LinearView combine() const;
  /// y in terms of the right result.
  [[nodiscard]] LinearView of_result() const;
  /// What y is the right transform of, in terms of x.
  [[nodiscard]] LinearView of_input() const;
  /// What y is the right combination of, in terms of x: the halves as they were computed.
  [[nodiscard]] LinearView of_halves() const;
  /// What the even and the odd entries of y are the transforms of: decimation in frequency.
  [[nodiscard]] LinearView first_stage() const;

  /// The matrix of a program that combines its halves without transforming them.
  [[nodiscard]] Matrix without_recursion() const;

 private:
  /// A change of basis, and back.
  struct Basis {
    std::vector<Phrase> names;
    Matrix to;
    Matrix back;
  };

  [[nodiscard]] Basis plain(std::string_view letter) const;
  [[nodiscard]] Basis halves(std::string_view even, std::string_view odd) const;
  [[nodiscard]] Basis transformed(std::string_view letter) const;
  [[nodiscard]] LinearView seen(const std::optional<Basis>& outputs, const Basis& inputs,
                                Phrase legend) const;
  [[nodiscard]] LinearView divided(LinearView view) const;

  const Brief& brief_;
  const Numerals& numerals_;
  Matrix measured_;
  bool is_in_parts_;
  std::size_t n_;
  Matrix right_;
};

}  // namespace fftrace::program
