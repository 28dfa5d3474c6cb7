#pragma once

#include "core/trace/flow.hpp"
#include "operations/interface/run.hpp"
#include "show/figure/scene.hpp"

// A trace as figures to work on: where its values stand, and what there is to do.
namespace fftrace {

/// A place for one value.
struct Slot {
  Rect rect;
  Cell cell;
  Phrase name;
};

/// A value to work out: one output of one step.
struct Box {
  std::size_t step;
  std::size_t output;
  Phrase name;  ///< Enough to tell it from the figure's others.
  std::size_t slot;
  std::vector<std::size_t> feeders;  ///< The slots that it is worked out from.

  /// Names it in saved work.
  [[nodiscard]] std::string key() const { return fmt::format("box {}.{}", step, output); }
};

/// A split or a bit reversal, which is done by picking entries of the first column.
struct Pick {
  std::size_t step;
  std::size_t first_row;
  std::size_t rows;
  std::size_t part_size;  ///< They are picked part by part, and the last part is what is left.

  [[nodiscard]] std::size_t count() const { return rows - part_size; }
  [[nodiscard]] std::string key() const { return fmt::format("pick {}", step); }
};

struct Diagram {
  Phrase title;
  Phrase legend;
  Scene wires;
  std::vector<Slot> slots;  ///< Column by column. The first has the input in its natural order.
  std::vector<Pick> picks;
  std::vector<Box> boxes;  ///< In the order of working.

  /// The name of a box or a pick, among those of a product's several diagrams.
  [[nodiscard]] Phrase in_full(const Phrase& name) const {
    return title.empty() ? name : say("# (#)", name, title);
  }
};

/// One for each transform, and one for a product's pointwise step. None if the trace has no network
/// to fill in.
std::vector<Diagram> diagrams_of(const Run& trace, const Flow& flow);

}  // namespace fftrace
