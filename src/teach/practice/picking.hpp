#pragma once

#include "teach/practice/box_judge.hpp"
#include "teach/practice/diagrams.hpp"

// Splits and bit reversals, done by picking entries.
namespace fftrace {

/// For each row afterwards, the row that its entry comes from. Rows are counted within the pick.
using Arrangement = std::vector<std::size_t>;

Arrangement right_arrangement(const Pick& pick, const Trace& trace, const Flow& flow);
/// From the rows that were picked, such as "0,2". None unless they are a whole pick.
std::optional<Arrangement> picked_arrangement(const Pick& pick, std::string_view text);

/// "The split of the even half"
Phrase pick_name(const Pick& pick, const Trace& trace);
Phrase pick_prompt(const Pick& pick, const Trace& trace);
/// `names` are those of the entries, as they stand before the pick.
BoxMark judge_pick(const Pick& pick, const std::optional<Arrangement>& picked,
                   const Arrangement& right, const std::vector<Phrase>& names);

}  // namespace fftrace
