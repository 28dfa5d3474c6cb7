#pragma once

#include "operations/interface/operation.hpp"

// What the operations whose result is a list of bins have in common.

namespace fftrace {

constexpr OptionSpec shift_option = {"shift", "",
                                     "list the bins in centred order, as fftshift does"};
inline DefiningField shift_field() { return {"shift", false}; }

void require_dtft(const Task& task);

/// Draws behind the stems the curve that they are samples of. `phases` may be null.
void add_dtft(const Task& task, const Values& weights, Chart& magnitudes, Chart* phases);

/// The input, and the bins as the display has them.
std::vector<Chart> bin_charts(const Trace& trace, bool is_centred);

}  // namespace fftrace
