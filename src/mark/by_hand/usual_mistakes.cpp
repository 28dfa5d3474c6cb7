#include "mark/by_hand/usual_mistakes.hpp"

#include "core/base/text.hpp"

namespace fftrace {

const std::vector<UsualMistake>& usual_mistakes() {
  using enum MistakeId;
  using Order = Habit::Order;
  constexpr Target combining = Target::combination;
  static const std::vector<UsualMistake> mistakes = {
      {"sign", "the other sign", {{sign, {.opposite_root = true}, {combining}}}},
      {"scale", "no 1/n", {}, true},
      {"order",
       "no reordering",
       {{bit_reversed, {.order = Order::unchanged}, {Target::permute}},
        {halves_swapped, {.order = Order::unchanged}, {Target::split}}}},
      {"inverse-root",
       "the forward root in the inverse",
       {{root_direction, {.opposite_root = true}, {combining, Part::product}}}},
      {"twiddles", "no twiddles", {{twiddle, {.twiddle = Habit::Twiddle::none}, {combining}}}},
      {"halves",
       "even and odd exchanged",
       {{halves_swapped, {.order = Order::halves_exchanged}, {Target::split}}}}};
  return mistakes;
}

std::vector<Value> replayed(const Trace& trace, const Flow& flow,
                            const std::vector<const UsualMistake*>& mistakes, Overrides overrides) {
  const auto habit_at = [&](std::size_t index) {
    Habit habit;
    for (const UsualMistake* usual : mistakes) {
      for (const Mistake& mistake : usual->habits) {
        if (mistake.scope.covers(trace.steps[index], index)) habit.add(mistake.habit);
      }
    }
    return habit;
  };
  const Replay replay(trace, flow, false);
  std::vector<Value> cells = replay.run(overrides, habit_at);
  if (!any_of(mistakes, std::mem_fn(&UsualMistake::leaves_out_scaling))) return cells;
  for (std::size_t index = 0; index < flow.nodes.size(); ++index) {
    const Flow::Node& node = flow.nodes[index];
    if (!trace.steps[index].is<step::Scale>()) continue;
    for (std::size_t j = 0; j < node.makes.size(); ++j)
      overrides.emplace(node.makes[j], cells[node.reads[j]]);
    cells = replay.run(overrides, habit_at);
  }
  return cells;
}

}  // namespace fftrace
