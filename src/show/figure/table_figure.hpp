#pragma once

#include "show/explain/explanation.hpp"
#include "show/figure/scene.hpp"

namespace fftrace {

/// With a rule under its header, and its flagged rows lit. A header of no cells is left out.
Scene draw_table(const Table& table, Fractions fractions);

/// Formulas one under the other, from a common left edge.
Scene draw_lines(const std::vector<Phrase>& lines, double spacing = 2);

/// How far apart lines must be, in units of their size, for this one to fit.
double pitch_for(const Phrase& line, Fractions fractions);

}  // namespace fftrace
