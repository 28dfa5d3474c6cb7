#include "core/trace/origins.hpp"

#include <numeric>

namespace fftrace {

std::optional<Cell> source_of_copy(const Trace& trace, const Flow& flow, std::size_t index,
                                   std::size_t j) {
  using namespace step;
  const Cells& reads = flow.nodes[index].reads;
  const std::size_t place = trace.steps[index].visit(
      [&](const Split& split) {
        const std::size_t part_size = reads.size() / split.radix;
        return j % part_size * split.radix + j / part_size;
      },
      [&](const Trim& trim) { return trim.first + j; },
      [&](const OneOf<Permute, Reverse, ReverseTail> auto& move) { return move.order[j]; },
      [&](const OneOf<Pad, Call, Base, Return, StageResult, Round> auto&) { return j; },
      [&](const auto& /*computes*/) { return reads.size(); });
  return place < reads.size() ? std::optional(reads[place]) : std::nullopt;
}

Cells origins_of(const Trace& trace, const Flow& flow) {
  Cells origins(flow.values.size());
  std::iota(origins.begin(), origins.end(), 0);
  for (std::size_t index = 0; index < flow.nodes.size(); ++index) {
    const Cells& makes = flow.nodes[index].makes;
    for (std::size_t j = 0; j < makes.size(); ++j) {
      if (const auto source = source_of_copy(trace, flow, index, j))
        origins[makes[j]] = origins[*source];
    }
  }
  return origins;
}

}  // namespace fftrace
