#pragma once

#include "classroom/platform/hand_in.hpp"

namespace fftrace {

/// The files, folders and zips that a grader added at one time.
using Delivery = std::vector<std::string>;

struct Gathering {
  std::vector<HandIn> hand_ins;
  std::vector<HandedFile> files;  ///< As they came, even those that later ones replaced.
};

/// A platform's download holds all that a student has there, so theirs in a later one replaces the
/// earlier, unless its names show it to be older. Any other later work is another hand-in, which
/// the roll call joins to its student's.
Gathering gather(const std::vector<Delivery>& deliveries, const Roster* roster);

}  // namespace fftrace
