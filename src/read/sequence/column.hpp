#pragma once

#include <cstdint>
#include <vector>
#include "read/maths/quantity.hpp"

namespace fftrace {

/// What a formula or a program's variable comes to: one number, or a row of them.
struct Column {
  std::vector<Quantity> entries;
  bool is_list = false;  ///< Python's own, which + joins and * repeats.

  static Column of(std::int64_t number) { return {{Quantity::of(Rational(number))}}; }
  [[nodiscard]] std::size_t size() const { return entries.size(); }
  /// Entry k; a single number is the same at every k.
  [[nodiscard]] const Quantity& at(std::size_t k) const { return entries[size() == 1 ? 0 : k]; }
  /// These two refuse anything else.
  [[nodiscard]] const Quantity& number() const;
  [[nodiscard]] std::int64_t integer() const;
  [[nodiscard]] bool is_zero() const { return number().constant().is_zero(); }
};

/// Refuses a length past the limit.
std::size_t sample_count(std::int64_t length);

}  // namespace fftrace
