#pragma once

namespace fftrace {

/// Values that a replay in doubles should make equal differ by far less than this, and values that
/// a student's small numbers make different differ by far more.
constexpr double replay_noise = 1e-9;

}  // namespace fftrace
