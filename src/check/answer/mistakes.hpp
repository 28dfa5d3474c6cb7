#pragma once

#include <optional>
#include <vector>

#include "check/answer/replay.hpp"
#include "operations/interface/marking.hpp"
#include "show/explain/writer.hpp"

namespace fftrace {

/// No longer transform is worked with a pencil.
constexpr std::size_t largest_by_hand = 16;

/// Whether the working shows the method, with one thing in it misunderstood. The other causes name
/// an answer's fault, but earn nothing for it.
constexpr bool is_misconception(MistakeId id) {
  using enum MistakeId;
  return id != slip && id != no_recursion && id != half_spectrum && id != shifted &&
         id != magnitudes && id != rows_only;
}

/// Its place in that order.
std::size_t precedence(MistakeId id);

/// The kinds of step at which a mistake can be made.
enum class Target {
  combination,
  split,
  split_or_combination,
  permute,
  returned,
  pad,
  reverse,
  reverse_tail,
  pointwise,
  multiplication,
  twist,
  twist_of_factor,
  twist_back
};

/// The steps at which a mistake is made. What is left empty does not narrow them.
struct Scope {
  std::optional<Target> kind = {};
  std::optional<Part> part = {};
  std::optional<std::size_t> size = {};
  std::optional<std::size_t> step = {};
  bool is_below_top = false;  ///< In the calls within the top one.

  [[nodiscard]] bool covers(const Step& candidate, std::size_t index) const;
  [[nodiscard]] bool is_throughout() const { return !part && !size && !step; }
};

/// One way to go wrong: a habit at some steps, or in reading the input or writing the answer.
struct Mistake {
  enum class Moment { steps, input, answer };

  MistakeId id;
  Habit habit = {};
  Scope scope = {};
  Moment moment = Moment::steps;
  std::optional<Value> factor = {};  ///< On the answer.
  bool is_common = false;            ///< Tried in pairs.
};

/// Every mistake that can be made in this trace's steps.
std::vector<Mistake> possible_mistakes(const Trace& trace, const Marking& marking);

/// What was done, where, and how to mend it. For one field of a worksheet, only the steps that lead
/// from the fields before it are `in_part` in question.
Phrase describe(const Mistake& mistake, const Trace& trace, bool in_part = false);

/// For the other sign convention, in a transform that should run on ω, or on ω⁻¹.
Phrase sign_words(const Task& task, bool runs_backward);

/// "in the calls of size 4 of the inverse transform"
Phrase place_of(const Scope& scope, const Trace& trace);

}  // namespace fftrace
