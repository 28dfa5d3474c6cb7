#pragma once

#include "classroom/class/desk.hpp"

namespace fftrace {

/// What one delivery of hand-ins has done to a class.
struct DeliveryCounts {
  std::size_t added = 0;    ///< Students who had handed nothing in.
  std::size_t changed = 0;  ///< Students whose work it changed.
  std::string doubt;        ///< Why it may not belong to this class and this homework.
};

DeliveryCounts count_delivery(const Desk& desk, std::size_t delivery);

}  // namespace fftrace
