#pragma once

#include "core/trace/task.hpp"

// Whether a cause could fit an answer by chance.
namespace fftrace {

/// What people write without working anything out: one value throughout, numbers that count up or
/// down, or a lone 1 among zeros.
bool is_trivial(const Values& values);

/// How many answers a guesser might as well have written as this one.
class Luck {
 public:
  Luck(const Values& answer, const Task& task);

  /// Whether so many tries would hardly ever hit on it by chance.
  [[nodiscard]] bool leaves_room_for(std::size_t tries) const;
  /// The same, where each try may also choose one value freely, as a slip does.
  [[nodiscard]] bool leaves_room_for_slips(std::size_t tries) const;

 private:
  double choices_;  // for one value
  double answers_ = 1;
};

}  // namespace fftrace
