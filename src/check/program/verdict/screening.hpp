#pragma once

#include "check/program/run/records.hpp"

namespace fftrace::program {

struct Meant {
  std::size_t way;
  /// Of an inverse, the convention of its own file's forward transform, if that is right.
  std::optional<Brief> forward = {};
};

/// Which of its ways the function is meant to be called in, by a few calls in each. Refuses if
/// that was only guessed, and the results do not bear the guess out.
Meant way_meant(TestSubject& subject, const Brief& brief);

}  // namespace fftrace::program
