#pragma once

#include <array>
#include <limits>

#include "core/trace/task.hpp"
#include "read/maths/operand.hpp"

// How twiddles are rounded by hand, and when that may be all that is amiss with an answer.
namespace fftrace {

/// How people round a twiddle: to 0.7071 and 0.707; and by hand also to 0.705, which is half of
/// 1.41, to 0.71 and to 0.7.
struct Rounding {
  int grain;
  int most_places = std::numeric_limits<int>::max();
};
constexpr auto roundings = std::to_array<Rounding>({{10000}, {1000}, {200, 2}, {100, 2}, {10, 1}});

/// How many of those, from the first, suit a task of this size.
std::size_t roundings_tried(const Task& task);

/// Only an entry that is nearly right is worth working again with 0.707.
bool has_near_miss(const Operand& answer, const Values& right);

/// Whether rounded twiddles could account for the gap in every entry.
bool is_all_near(const Operand& answer, const Values& outcome);

}  // namespace fftrace
