#pragma once

#include "operations/interface/fields.hpp"
#include "show/figure/exhibit.hpp"

namespace fftrace {

/// A power of ω^direction as a matrix's figure has it: 1, i and −1 by value, and the others as
/// powers with their sign in front.
Phrase power_in_matrix(const Writer& write, int direction, std::size_t power);

/// One level of the FFT as matrices: M = butterflies · transforms of the parts · permutation. The
/// parts are p, the least prime factor of n.
class MatrixFactors {
 public:
  /// `direction` is −1 for M(ω⁻¹).
  MatrixFactors(const Task& task, int direction);

  static constexpr std::array<const char*, 3> names = {"butterflies", "transforms", "permutation"};

  /// Row after row.
  [[nodiscard]] Values entries(std::size_t factor) const;
  [[nodiscard]] Phrase description(std::size_t factor) const;
  [[nodiscard]] std::vector<Block> explain(const std::vector<Values>& factors) const;
  [[nodiscard]] std::vector<MatrixPanel> panels() const;

 private:
  /// The power of the root at that place; none where the entry is 0.
  [[nodiscard]] std::optional<std::size_t> power_at(std::size_t factor, std::size_t place) const;

  const Task& task_;
  int direction_;
  std::size_t parts_;
  std::size_t part_size_;
};

}  // namespace fftrace
