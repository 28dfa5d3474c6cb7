#pragma once

#include "core/trace/network.hpp"
#include "show/figure/figures.hpp"

namespace fftrace {

/// The wires that lead to `column` from the one before, with their twiddles and signs: a stretch
/// for the twiddles, and a wider one where the wires cross. Row 0 starts at the scene's corner.
Scene draw_wires(const Subject& subject, const Network& network, std::size_t column, double pitch);

/// "stage 2" or "size 4"
Phrase wires_heading(const Subject& subject, const Network& network, std::size_t column);

/// What the edges carry where they are too many to label; empty if all are labelled.
Phrase wires_legend(const Subject& subject, const Network& network);

/// A node of a signal-flow graph.
void add_node(Scene& scene, Point at, const Timing& timing);

}  // namespace fftrace
