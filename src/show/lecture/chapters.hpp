#pragma once

#include "show/lecture/example.hpp"

// The slides, by the part of the talk that they belong to.
namespace fftrace {

using Slides = std::vector<Slide>;

/// What a transform is, and what it costs directly.
Slide problem_slide(const Example& example);
Slide roots_slide(const Example& example);
/// The first split, why it saves work, and all the splits. A direct sum has none.
Slides split_slides(const Example& example);

/// The k of the butterfly to enlarge, and of the output to check: one that is no special case.
std::size_t telling_index(const Example& example);
/// In letters, and then in numbers. A direct sum has none.
Slides butterfly_slides(const Example& example);
/// The algorithm that the example runs.
Slide pseudocode_slide(const Example& example);
/// That of a product at ordinary points, which has no transform to open.
Slide product_pseudocode_slide(const Exhibit& exhibit);
/// The network, stage by stage. Stages past `most` share the last slide.
Slides stage_slides(const Example& example, std::size_t most);

Slide result_slide(const Example& example);
/// One output by its defining sum.
Slide check_slide(const Example& example);

/// The problem, the plan, and how many points it needs.
Slides product_opening(const Exhibit& exhibit);
/// Evaluate, multiply, interpolate, and the check by long multiplication.
Slides product_closing(const Exhibit& exhibit);

Slide cost_of_transform_slide(const Example& example);
Slide cost_of_product_slide(const Exhibit& exhibit);

/// A question for the room, and its answer.
Slides question_on_transform(const Example& example);
Slides question_on_product(const Exhibit& exhibit);

/// How many coefficients a product has, if it does not wrap round.
std::size_t full_length(const Trace& trace);
/// Whether it is negacyclic, by weights on its factors.
bool is_twisted(const Trace& trace);
/// A product's values once they are interpolated, before any are dropped, wrapped or carried.
Values interpolated(const Trace& trace);

}  // namespace fftrace
