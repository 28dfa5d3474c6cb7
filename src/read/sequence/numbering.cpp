#include "read/sequence/numbering.hpp"

#include <fmt/core.h>
#include <utility>
#include "core/base/text.hpp"
#include "core/number/polar.hpp"
#include "read/sequence/sequence.hpp"

namespace fftrace {

Operand read_numbered(std::string_view text, const Context& context) {
  Operand answer = read_sequence(text, context);
  answer.is_numbered = true;
  const bool is_short = answer.values.size() < context.sampling->size.value_or(0);
  if (!answer.formula.empty() && !context.sampling->is_linear && is_short)
    answer.values.resize(*context.sampling->size);
  if (!answer.formula.empty()) answer.notes.emplace_back("read the answer as a formula");
  answer.slack.resize(answer.values.size());
  return answer;
}

Operand listed_from(std::ptrdiff_t first, std::size_t length, Operand answer, bool is_periodic) {
  const std::ptrdiff_t lead = answer.first - first;
  const std::size_t count = answer.values.size();
  if (!answer.is_numbered || lead == 0 || count == 0) return answer;

  std::vector<std::size_t> order;  // of the entries as written, of which entry `count` is a zero
  if (is_periodic) {
    for (std::size_t k = 0; k < count; ++k)
      order.push_back(Turn::of(static_cast<std::int64_t>(k) - lead, count).power);
  } else {
    const auto early =
        std::min(static_cast<std::size_t>(std::max<std::ptrdiff_t>(-lead, 0)), count);
    order.assign(static_cast<std::size_t>(std::max<std::ptrdiff_t>(lead, 0)), count);
    for (std::size_t k = early; k < count; ++k) order.push_back(k);
    // Values before the start must not be lost, or the rest might pass for right.
    if (answer.values.slice(0, early).largest_part() > 0) {
      order.resize(std::max(order.size(), length), count);
      for (std::size_t k = 0; k < early; ++k) order.push_back(k);
    }
    if (!answer.values[0].is_zero())
      answer.notes.push_back(
          fmt::format("the answer starts at n = {}, and the result at n = {}{}", answer.first,
                      first, early > 0 ? "; the values before that are listed last" : ""));
  }

  const std::vector<Complex> slack = std::exchange(answer.slack, {});
  for (const std::size_t k : order) answer.slack.push_back(k < slack.size() ? slack[k] : Complex());
  answer.values.resize(count + 1);
  answer.values = answer.values.picked(order);
  answer.first = first;
  return answer;
}

}  // namespace fftrace
