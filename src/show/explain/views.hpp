#pragma once

#include "show/explain/explanation.hpp"
#include "show/explain/selection.hpp"

namespace fftrace {

enum class View { steps, table, result, tree, butterfly, circle, pipeline, sliding, plot };
constexpr auto names_of(View /*tag*/) {
  return std::to_array<std::string_view>(
      {"steps", "table", "result", "tree", "butterfly", "circle", "pipeline", "sliding", "plot"});
}

/// The tree is both.
constexpr bool is_written(View view) { return view <= View::tree; }
constexpr bool is_drawn(View view) { return view >= View::tree; }

/// One of the written views of a trace.
Explanation explain(const Trace& trace, View view, const Selection& selection = {});

/// The heading of the part of the solution that a step lies in: "Evaluate A". Empty if the
/// solution has just one part.
Phrase section_of(const Trace& trace, std::size_t step);

}  // namespace fftrace
