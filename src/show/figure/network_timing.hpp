#pragma once

#include "core/trace/network.hpp"
#include "show/figure/figures.hpp"

// When the parts of a drawn network appear, and when they are lit.
namespace fftrace {

/// Of the boxes, by column and row.
using BoxTimings = std::vector<std::vector<Timing>>;

/// Each value appears when it is made, and is lit when it is read or written.
BoxTimings box_timings(const Subject& subject, const Network& network);
/// Lights, at `step`, its wrong outputs and all that they flow into.
BoxTimings spoiled_timings(const Network& network, std::size_t step,
                           const std::vector<bool>& wrong_outputs);

/// Of the wires of one butterfly or sum, which fills part of `column`.
Timing wire_timing(const Subject& subject, const Network& network, std::size_t column,
                   const Network::Link& link);

/// Regroups `size` entries, from `first` on, as a split into `radix` parts does.
void deal_out(std::vector<std::size_t>& entries, std::size_t first, std::size_t size,
              std::size_t radix);

/// An entry of the input, in one row for a time.
struct Seating {
  std::size_t row;
  std::size_t entry;
  Timing timing;
};

/// Step by step, the input starts in its natural order, and each split regroups its rows.
std::vector<Seating> seats_of(const Subject& subject, const Network& network);

}  // namespace fftrace
