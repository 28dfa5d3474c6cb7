#pragma once

#include <span>

#include "core/number/phrase.hpp"
#include "core/number/spelling.hpp"
#include "core/trace/trace.hpp"

namespace fftrace {

/// Roots of unity whose order divides this are written with √2, √3 and i.
constexpr std::size_t radical_order = 24;

/// Writes one task's values and symbols in the reader's notation.
class Writer {
 public:
  /// More entries than this make a title too long to take in.
  static constexpr std::size_t usual_longest = 16;

  /// `longest` is the most entries that `brief_vector` writes out.
  explicit Writer(const Task& task, std::size_t longest = usual_longest);

  /// A writer that gives every value as a decimal with at most so many places.
  [[nodiscard]] Writer in_decimals(int places) const;

  /// A writer that gives an eighth root as `root_value` does, even where it is a factor.
  [[nodiscard]] Writer with_book_roots() const;

  [[nodiscard]] const Task& task() const { return task_; }
  [[nodiscard]] const Spelling& spelling() const { return spelling_; }
  [[nodiscard]] std::size_t longest() const { return longest_; }
  [[nodiscard]] bool is_dsp() const { return task_.display.notation == Notation::dsp; }

  /// Whether an exact value is written with powers of a root, which few can picture.
  [[nodiscard]] static bool needs_decimal(const Value& value);
  /// Whether it has so many of them that only its decimal is written.
  [[nodiscard]] bool is_too_long(const Value& value) const;

  [[nodiscard]] Phrase value(const Value& value) const;
  [[nodiscard]] Phrase decimal(const Value& value) const;
  [[nodiscard]] Phrase factor(const Value& value) const;
  /// The value, and "≈ its decimal" if it needs one.
  [[nodiscard]] Phrase with_decimal(const Value& value) const;
  /// "= value", with its decimal beside it or in its place.
  [[nodiscard]] Phrase equals(const Value& value) const;
  [[nodiscard]] Phrase vector(const Values& values) const;
  /// A value of the result, which --polar has by magnitude and phase. The working never is: sums
  /// cannot be followed in that form.
  [[nodiscard]] Phrase result(const Value& value) const;
  [[nodiscard]] Phrase result_vector(const Values& values) const;
  /// An output of the call at `site`, which for a whole transform is a result.
  [[nodiscard]] Phrase returned(const Site& site, const Value& value) const;
  /// A long vector as its first and last few entries.
  [[nodiscard]] Phrase brief_vector(const Values& values) const;
  /// The formula that gave an input, or else its brief vector.
  [[nodiscard]] Phrase brief_input(std::size_t input) const;
  [[nodiscard]] bool has_formula(std::size_t input) const;
  [[nodiscard]] Phrase polynomial(const Values& coefficients) const;
  /// "A(x) = 1 + 2x"
  [[nodiscard]] Phrase named_polynomial(Part part, const Values& coefficients) const;
  /// The same for A, or the brief vector where the polynomial would be too long for a title.
  [[nodiscard]] Phrase brief_polynomial(const Values& coefficients) const;
  /// A short signal as its vector, and a long one as "900 samples".
  [[nodiscard]] Phrase brief_signal(const Values& samples) const;
  [[nodiscard]] Phrase variable() const;
  /// n, or N where the notation has it so.
  [[nodiscard]] Phrase size_symbol() const;
  /// √n.
  [[nodiscard]] Phrase root_of_size() const;

  /// The root of order `size`, or its inverse, to the power `exponent`.
  /// Where `local`, a notation that can do so calls it just ω.
  [[nodiscard]] Phrase root(const Phrase& size, const Phrase& exponent, bool backward,
                            bool local) const;
  /// The same, for the transform that `site` lies in.
  [[nodiscard]] Phrase twiddle(const Site& site, const Phrase& exponent) const;

  /// With its order always written, and a numbered exponent even if that is 1: ω₈¹.
  [[nodiscard]] Phrase full_twiddle(const Site& site, std::size_t exponent) const;
  /// With a symbol for its order: ωₘʳᵏ.
  [[nodiscard]] Phrase twiddle_of_size(const Site& site, const Phrase& size,
                                       const Phrase& exponent) const;

  /// A root of unity where it stands alone, as books have it: an eighth root is (1 + i)/√2.
  [[nodiscard]] Phrase root_value(const Value& root) const;
  /// "ω = i": the root of the call or stage at `site`, and its value.
  [[nodiscard]] Phrase root_is(const Site& site, const Value& root) const;

  /// Aₑ, a^[0], p₀ or x[2n].
  [[nodiscard]] Phrase part_name(const Site& site, Branch branch) const;
  /// Entry k of that part's transform: Aₑ(ω²ᵏ), yₖ^[0], p₀(ω₂ᵏ) or E[k].
  [[nodiscard]] Phrase part_output(const Site& site, Branch branch) const;
  /// yₖ, p(ω₄ᵏ) or X[k]. An inner call's are named by its path, so that they cannot be taken for
  /// the final ones: for the odd half of the even half, eoₖ, yₖ^[01], p₀₁(ω₂ᵏ) or EO[k].
  [[nodiscard]] Phrase output(const Site& site, const Phrase& k) const;
  /// aₖ or x[k].
  [[nodiscard]] Phrase input(const Site& site, const Phrase& k) const;
  /// What an inverse transform recovers: aₖ or x[k], or of a product cₖ or y[k].
  [[nodiscard]] Phrase coefficient(Part part, std::size_t k) const;
  /// A, B or C.
  [[nodiscard]] Phrase polynomial_name(Part part) const;
  /// Its values at the points of a product: A(ωᵏ), X[k] or A(xₖ).
  [[nodiscard]] Phrase values_name(Part part, bool is_at_roots) const;

 private:
  const Task& task_;
  std::size_t longest_;
  Spelling spelling_;
  bool only_decimals_ = false;
  bool has_book_roots_ = false;
};

/// "a₀ = 3"; or just one of the two, if the other is left out or is the same letter.
Phrase named_value(const Phrase& name, const Phrase& value);
/// "even", "odd", or "part 2" where a split has more than two.
std::string part_word(Branch branch);

/// "even.odd" for the path "01".
std::string call_label(std::span<const Branch> branches);

/// "the bins from 0 to 3", or "the frequencies from 40 and up, in Hz".
Phrase band_text(const step::Band& band);

/// The characters whose code points these are, made safe to print.
std::string symbols_text(const Values& codes);

/// "101" for 5 among 8; or in base 4, "11" for 5 among 16.
std::string index_digits(std::size_t index, std::size_t size, std::size_t base = 2);
/// That in which the transform at `site` reverses its indices.
inline const char* base_name(const Site& site) { return site.radix == 2 ? "binary" : "base 4"; }

}  // namespace fftrace
