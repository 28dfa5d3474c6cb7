#pragma once

#include <array>

#include "core/base/named.hpp"

namespace fftrace {

enum class MistakeId {
  sign,
  scale,
  padding,
  descending,
  zero_dropped,
  counted_from_one,
  imaginary_lost,
  bit_reversed,
  root_direction,
  halves_swapped,
  twiddle,
  butterfly,
  truncated,
  no_recursion,
  half_spectrum,
  shifted,
  magnitudes,
  i_squared,
  quadrant,
  angle_unit,
  rows_only,
  overlap,
  twist,
  parts_added,
  slip,
  // These are found only by running a program.
  reordered,
  loop_bound,
  sum_not_reset,
  complex_parts,
  pointwise,
  unreduced,
  overflow,
  zeros,
  unchanged,
  length,
  state,
  crash,
  endless,
};
/// In the order in which they are offered when several fit: what students do most comes first.
constexpr auto names_of(MistakeId /*tag*/) {
  using enum MistakeId;
  return std::to_array<Named<MistakeId>>({{sign, "sign"},
                                          {scale, "scale"},
                                          {padding, "padding"},
                                          {descending, "descending"},
                                          {zero_dropped, "zero-dropped"},
                                          {counted_from_one, "counted-from-1"},
                                          {imaginary_lost, "imaginary-lost"},
                                          {bit_reversed, "bit-reversed"},
                                          {root_direction, "root-direction"},
                                          {halves_swapped, "halves-swapped"},
                                          {twiddle, "twiddle"},
                                          {butterfly, "butterfly"},
                                          {truncated, "truncated"},
                                          {no_recursion, "no-recursion"},
                                          {half_spectrum, "half-spectrum"},
                                          {shifted, "shifted"},
                                          {magnitudes, "magnitudes"},
                                          {i_squared, "i-squared"},
                                          {quadrant, "quadrant"},
                                          {angle_unit, "angle-unit"},
                                          {rows_only, "rows-only"},
                                          {overlap, "overlap"},
                                          {twist, "twist"},
                                          {parts_added, "parts-added"},
                                          {slip, "slip"},
                                          {reordered, "reordered"},
                                          {loop_bound, "loop-bound"},
                                          {sum_not_reset, "sum-not-reset"},
                                          {complex_parts, "complex-parts"},
                                          {pointwise, "pointwise"},
                                          {unreduced, "unreduced"},
                                          {overflow, "overflow"},
                                          {zeros, "zeros"},
                                          {unchanged, "unchanged"},
                                          {length, "length"},
                                          {state, "state"},
                                          {crash, "crash"},
                                          {endless, "endless"}});
}

}  // namespace fftrace
