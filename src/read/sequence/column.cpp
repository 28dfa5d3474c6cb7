#include "read/sequence/column.hpp"

#include <cmath>
#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {

const Quantity& Column::number() const {
  if (size() != 1) refuse("one number is needed here, not {}", counted(size(), "value"));
  return entries[0];
}

std::int64_t Column::integer() const {
  constexpr double largest = 1e15;
  const Complex z = number().constant().to_complex();
  if (z.imag() != 0 || z.real() != std::round(z.real()) || std::abs(z.real()) > largest)
    refuse("a whole number is needed here");
  return std::llround(z.real());
}

std::size_t sample_count(std::int64_t length) {
  if (length > std::int64_t{limits::formula_samples})
    refuse("{} samples pass the limit of {} for a formula", length, limits::formula_samples);
  return length < 0 ? 0 : static_cast<std::size_t>(length);
}

}  // namespace fftrace
