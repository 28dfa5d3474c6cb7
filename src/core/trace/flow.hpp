#pragma once

#include <span>
#include <vector>

#include "core/trace/trace.hpp"

namespace fftrace {

/// One value somewhere in a run.
using Cell = std::size_t;
using Cells = std::vector<Cell>;

/// The data flow of a trace: which earlier values each step reads, and which it makes.
struct Flow {
  struct Node {
    Cells reads;
    Cells makes;  ///< Consecutive, and all later than any that it reads.
  };

  std::vector<Cells> inputs;
  std::vector<Node> nodes;  ///< One for each step.
  Cells result;
  std::vector<Value> values;  ///< By cell, as the trace has them.

  [[nodiscard]] Values values_at(const Cells& cells) const;
};

Flow flow_of(const Trace& trace);

}  // namespace fftrace
