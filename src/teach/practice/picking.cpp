#include "teach/practice/picking.hpp"

#include <numeric>

#include "core/trace/origins.hpp"

namespace fftrace {
namespace {

bool is_reversal(const Pick& pick) { return pick.part_size == 1; }

Phrase fault_in_pick(const Pick& pick, const Arrangement& picked, const Arrangement& right) {
  const bool is_unchanged = std::is_sorted(picked.begin(), picked.end());
  if (is_reversal(pick)) {
    if (is_unchanged) return "[bit-reversed] You left the entries in their natural order.";
    const auto wrong = std::mismatch(picked.begin(), picked.end(), right.begin()).first;
    return say("[bit-reversed] Row # is the first with the wrong entry, counting from 0.",
               wrong - picked.begin());
  }
  const std::size_t parts = pick.rows / pick.part_size;
  const Phrase rule =
      say("The first part is the entries at the places 0, # and so on, counting from 0.", parts);
  if (is_unchanged) return say("You took neighbouring entries. #", rule);
  Arrangement exchanged = right;
  std::rotate(exchanged.begin(), exchanged.begin() + static_cast<std::ptrdiff_t>(pick.part_size),
              exchanged.end());
  if (picked == exchanged)
    return "[counted-from-1] You counted from 1. The first entry has the place 0.";
  return say("These are not the right entries. #", rule);
}

}  // namespace

Arrangement right_arrangement(const Pick& pick, const Trace& trace, const Flow& flow) {
  Arrangement right;
  const Cell first = flow.nodes[pick.step].reads[0];
  for (std::size_t j = 0; j < pick.rows; ++j)
    right.push_back(source_of_copy(trace, flow, pick.step, j).value_or(first) - first);
  return right;
}

std::optional<Arrangement> picked_arrangement(const Pick& pick, std::string_view text) {
  Arrangement picked;
  for (const std::string_view word : split(text, ',')) {
    const std::size_t row = whole_number(word).value_or(pick.rows);
    if (row >= pick.rows || holds(picked, row)) return std::nullopt;
    picked.push_back(row);
  }
  if (picked.size() != pick.count()) return std::nullopt;
  for (std::size_t row = 0; row < pick.rows; ++row) {
    if (!holds(picked, row)) picked.push_back(row);
  }
  // Within a part the entries keep their order, whichever was picked first.
  const auto part_size = static_cast<std::ptrdiff_t>(pick.part_size);
  for (auto part = picked.begin(); part != picked.end(); part += part_size)
    std::sort(part, part + part_size);
  return picked;
}

Phrase pick_name(const Pick& pick, const Trace& trace) {
  const Site& site = *trace.steps[pick.step].site();
  if (is_reversal(pick)) return site.radix == 2 ? "The bit reversal" : "The digit reversal";
  if (site.depth() == 0) return "The first split";
  return say("The split of #", Phrase::code(call_label(site.branches)));
}

Phrase pick_prompt(const Pick& pick, const Trace& trace) {
  const Site& site = *trace.steps[pick.step].site();
  if (is_reversal(pick))
    return say(
        "Pick the outlined entries in the order that reversing each index in # gives them. The "
        "last falls into place.",
        base_name(site));
  if (pick.count() == pick.part_size)
    return say("Of the outlined entries, pick the # that make the even half.", pick.part_size);
  return say(
      "Deal the outlined entries into # parts: pick the # of part 0, then those of part 1, and so "
      "on.",
      pick.rows / pick.part_size, pick.part_size);
}

BoxMark judge_pick(const Pick& pick, const std::optional<Arrangement>& picked,
                   const Arrangement& right, const std::vector<Phrase>& names) {
  BoxMark mark;
  if (picked == right) mark = {Verdict::correct, "Correct."};
  if (picked && picked != right) mark = {Verdict::wrong, fault_in_pick(pick, *picked, right)};

  std::vector<Phrase> places;
  std::vector<Phrase> entries;
  for (std::size_t j = 0; j < pick.count(); ++j) {
    places.emplace_back(right[j]);
    entries.push_back(names[right[j]]);
  }
  const Phrase rule =
      is_reversal(pick)
          ? say("Row $j$ takes the entry whose index has the digits of $j$, read backwards.")
          : say("Count the places from 0. Entry $j$ goes to the part that is its remainder on "
                "dividing by #.",
                pick.rows / pick.part_size);
  mark.hints = {rule, say("Those are the places #.", joined(places, ", ")),
                say("Pick #.", joined(entries, ", "))};
  return mark;
}

}  // namespace fftrace
