#pragma once

#include "core/base/named.hpp"
#include "show/explain/explanation.hpp"
#include "show/explain/selection.hpp"
#include "show/explain/story.hpp"

namespace fftrace {

enum class View {
  steps,
  table,
  result,
  tree,
  butterfly,
  circle,
  pipeline,
  sliding,
  matrix,
  plot,
  lecture
};
constexpr auto names_of(View /*tag*/) {
  using enum View;
  return std::to_array<Named<View>>({{steps, "steps"},
                                     {table, "table"},
                                     {result, "result"},
                                     {tree, "tree"},
                                     {butterfly, "butterfly"},
                                     {circle, "circle"},
                                     {pipeline, "pipeline"},
                                     {sliding, "sliding"},
                                     {matrix, "matrix"},
                                     {plot, "plot"},
                                     {lecture, "lecture"}});
}

constexpr bool is_written(View view) {
  return view == View::steps || view == View::table || view == View::result || view == View::tree;
}
/// The tree is both.
constexpr bool is_drawn(View view) { return !is_written(view) || view == View::tree; }

/// Whether the view is made from the steps, rather than from the inputs and the result.
constexpr bool needs_steps(View view) {
  switch (view) {
    case View::steps:
    case View::table:
    case View::tree:
    case View::butterfly:
    case View::pipeline:
    case View::lecture: return true;
    case View::result:
    case View::circle:
    case View::sliding:
    case View::matrix:
    case View::plot: break;
  }
  return false;
}

/// The network of the call that begins at a step, if it has one that fits a page.
using NetworkPicture = std::function<std::optional<Picture>(std::size_t call)>;

/// The steps for paper: with headings, each transform's network, and the result as a table.
Explanation explain_for_handout(const Trace& trace, const Story& story, const Selection& selection,
                                const NetworkPicture& network);

/// One of the written views of a trace.
Explanation explain(const Trace& trace, const Story& story, View view,
                    const Selection& selection = {});

}  // namespace fftrace
