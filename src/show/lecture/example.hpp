#pragma once

#include <functional>

#include "core/trace/network.hpp"
#include "show/figure/figures.hpp"
#include "show/lecture/slide.hpp"

namespace fftrace {

/// The one transform that a lecture opens, and the names that it has there.
struct Example {
  Example(const Exhibit& shown, std::size_t first_call, NetworkStyle network_style);

  const Exhibit& exhibit;
  const Trace& trace;
  NetworkStyle style;
  Writer write;
  std::size_t call;
  const step::Call& opening;
  const Site& site;
  std::size_t n;
  const Values& outputs;  ///< Before any scaling.
  Network network;
  std::vector<std::size_t> radices;  ///< Of the splits, from the top down. A direct sum has none.

  [[nodiscard]] bool is_dif() const { return site.kernel == Kernel::dif; }
  [[nodiscard]] bool inverts() const { return site.direction == Direction::inverse; }
  /// Whether entry j of its input was first multiplied by ψʲ.
  [[nodiscard]] bool is_twisted() const;
  /// These two are of the first split.
  [[nodiscard]] std::size_t radix() const { return radices.at(0); }
  [[nodiscard]] std::size_t part_size() const { return n / radix(); }

  [[nodiscard]] Phrase root(const Phrase& exponent) const { return write.twiddle(site, exponent); }
  [[nodiscard]] Phrase input(const Phrase& j) const { return write.input(site, j); }
  [[nodiscard]] Phrase output(const Phrase& k) const { return write.output(site, k); }
  /// Output k of one part's transform.
  [[nodiscard]] Phrase part_output(std::size_t part, const Phrase& k) const;
  /// The letter that runs over the inputs.
  [[nodiscard]] Phrase index() const { return math(write.is_dsp() ? "n" : "j"); }
  /// "coefficients", or "samples".
  [[nodiscard]] std::string_view inputs_word() const;
  /// The A of A(x), and the Aₑ of Aₑ(x).
  [[nodiscard]] Phrase polynomial() const;
  [[nodiscard]] Phrase part_polynomial(std::size_t part) const;
};

/// The slide that `make` gives with exact values; or with decimals, if only they can be read. A
/// long table is set in two halves, side by side, if that lets it be larger. `inputs` are the
/// only values on a slide that shows nothing computed.
Slide legible(const Trace& trace, const std::function<Slide(const Writer&)>& make,
              const std::vector<Values>& inputs = {});

/// The writer for a sentence that has these values in it.
Writer writer_for(const Example& example, const std::vector<Values>& values);

/// " mod 17", or nothing in another arithmetic.
Phrase modulus_words(const Task& task);

/// Adds a formula, on more lines than one if it is too wide.
void add_formula(Slide& slide, const Phrase& formula);

/// What becomes of the values from step `first` on, in a sentence or two; empty if nothing does.
Phrase finishing_words(const Trace& trace, std::size_t first);

/// Equal; or in decimals, as near as rounding leaves them.
bool agree(const Values& ours, const Values& theirs);

}  // namespace fftrace
