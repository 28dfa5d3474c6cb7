#pragma once

#include "check/program/run/brief.hpp"
#include "core/number/spelling.hpp"

namespace fftrace::program {

/// A measured number, as the exact one that it is near to.
struct Numeral {
  Value value;
  Phrase text;  ///< Empty for 0.
};

/// Writes the numbers and symbols of one size in the reader's notation.
class Numerals {
 public:
  Numerals(const Brief& brief, std::size_t n);

  /// As 0, a fraction, or a fraction times a power of the root, if it is within `noise` of one.
  [[nodiscard]] Numeral coefficient(const Value& measured, double noise) const;

  /// A value that a program gave, in decimals.
  [[nodiscard]] Phrase value(const Value& value) const;
  /// A long one is cut short.
  [[nodiscard]] Phrase vector(const Vector& values) const;

  /// ω, or W.
  [[nodiscard]] Phrase root_letter() const {
    return Symbol{Symbol::Kind::variable, spelling_.root};
  }
  /// x₃, or x[3].
  [[nodiscard]] Phrase indexed(std::string_view letter, std::size_t k) const;
  [[nodiscard]] std::vector<Phrase> all_indexed(std::string_view letter, std::size_t count) const;

  /// e₁ + i·o₁, or 0.
  [[nodiscard]] static Phrase sum(const std::vector<Numeral>& coefficients,
                                  const std::vector<Phrase>& names);
  /// "ω₈ = e^(2πi/8)" for each root that stands in these formulas.
  [[nodiscard]] std::vector<Phrase> roots_in(const std::vector<Phrase>& formulas) const;

 private:
  [[nodiscard]] std::optional<Phrase> as_fraction(const Value& measured, double noise,
                                                  Value& exact) const;
  [[nodiscard]] Value root(std::size_t order) const;

  const Brief& brief_;
  std::size_t order_;
  Spelling spelling_;
};

}  // namespace fftrace::program
