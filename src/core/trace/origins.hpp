#pragma once

#include "core/trace/flow.hpp"

// Most steps only hand values on. These follow a value back through them.
namespace fftrace {

/// The cell of which output j of the step at `index` is a copy. None if the step computes it, or if
/// it is padding.
std::optional<Cell> source_of_copy(const Trace& trace, const Flow& flow, std::size_t index,
                                   std::size_t j);

/// For each cell, the one in which its value was given or computed.
Cells origins_of(const Trace& trace, const Flow& flow);

}  // namespace fftrace
