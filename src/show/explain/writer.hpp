#pragma once

#include "core/number/phrase.hpp"
#include "core/number/spelling.hpp"
#include "core/trace/trace.hpp"

namespace fftrace {

/// Writes one task's values and symbols in the reader's notation.
class Writer {
 public:
  explicit Writer(const Task& task);

  /// A writer that gives every value as a decimal with at most so many places.
  [[nodiscard]] Writer in_decimals(int places) const;

  [[nodiscard]] const Task& task() const { return task_; }
  [[nodiscard]] const Spelling& spelling() const { return spelling_; }
  [[nodiscard]] bool is_dsp() const { return task_.display.notation == Notation::dsp; }

  /// Whether an exact value is written with powers of a root, which few can picture.
  [[nodiscard]] static bool needs_decimal(const Value& value);
  /// Whether it has so many of them that only its decimal is written.
  [[nodiscard]] bool is_too_long(const Value& value) const;

  [[nodiscard]] Phrase value(const Value& value) const;
  [[nodiscard]] Phrase decimal(const Value& value) const;
  [[nodiscard]] Phrase factor(const Value& value) const { return as_factor(this->value(value)); }
  /// The value, and "≈ its decimal" if it needs one.
  [[nodiscard]] Phrase with_decimal(const Value& value) const;
  /// "= value", with its decimal beside it or in its place.
  [[nodiscard]] Phrase equals(const Value& value) const;
  [[nodiscard]] Phrase vector(const Values& values) const;
  /// A long vector as its first and last few entries.
  [[nodiscard]] Phrase brief_vector(const Values& values, std::size_t longest = 16) const;
  [[nodiscard]] Phrase polynomial(const Values& coefficients) const;
  [[nodiscard]] Phrase variable() const;
  /// n, or N where the notation has it so.
  [[nodiscard]] Phrase size_symbol() const;

  /// Whether the step belongs to a transform that runs on ω⁻¹.
  [[nodiscard]] bool runs_backward(const Step& step) const {
    return task_.runs_backward(step.part);
  }
  /// The root of order `size`, or its inverse, to the power `exponent`.
  /// Where `local`, a notation that can do so calls it just ω.
  [[nodiscard]] Phrase root(const Phrase& size, const Phrase& exponent, bool backward,
                            bool local) const;
  /// The same, for the transform that `step` belongs to.
  [[nodiscard]] Phrase twiddle(const Step& step, const Phrase& exponent) const;

  /// With its order always written, and a numbered exponent even if that is 1: ω₈¹.
  [[nodiscard]] Phrase full_twiddle(const Step& step, std::size_t exponent) const;
  /// With a symbol for its order: ωₘʳᵏ.
  [[nodiscard]] Phrase twiddle_of_size(const Step& step, const Phrase& size,
                                       const Phrase& exponent) const;

  /// Aₑ, a^[0], p₀ or x[2n].
  [[nodiscard]] Phrase part_name(const Step& step, std::size_t part, std::size_t radix) const;
  /// Entry k of that part's transform: Aₑ(ω²ᵏ), yₖ^[0], p₀(ω₂ᵏ) or E[k].
  [[nodiscard]] Phrase part_output(const Step& step, std::size_t part, std::size_t radix) const;
  /// yₖ, p(ω₄ᵏ) or X[k].
  [[nodiscard]] Phrase output(const Step& step, const Phrase& k) const;
  /// aₖ or x[k].
  [[nodiscard]] Phrase input(const Step& step, const Phrase& k) const;
  /// What an inverse transform recovers: aₖ or x[k], or of a product cₖ or y[k].
  [[nodiscard]] Phrase coefficient(Part part, std::size_t k) const;
  /// A or B, the polynomial whose transform the step belongs to.
  [[nodiscard]] Phrase polynomial_name(Part part) const;

 private:
  [[nodiscard]] bool is_inverse(const Step& step) const { return task_.inverts(step.part); }

  const Task& task_;
  Spelling spelling_;
  bool only_decimals_ = false;
};

/// "even", "odd", or "part 2" where a split has more than two.
std::string part_word(std::size_t part, std::size_t radix);

/// The same for the last part of a call's path; "" for the whole.
std::string call_word(const Task& task, const std::string& path);

/// "even.odd" for the path "01".
std::string call_label(const Task& task, const std::string& path);

/// "101" for 5 among 8.
std::string binary_index(std::size_t index, std::size_t size);

}  // namespace fftrace
