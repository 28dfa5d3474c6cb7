#pragma once

#include <array>
#include <optional>
#include <vector>

#include "mark/grade/replay.hpp"
#include "operations/interface/marking.hpp"
#include "show/explain/writer.hpp"

namespace fftrace {

/// In the order in which they are offered when several fit.
enum class MistakeId {
  sign,
  scale,
  padding,
  descending,
  imaginary_lost,
  bit_reversed,
  root_direction,
  halves_swapped,
  twiddle,
  butterfly,
  truncated,
  slip,
};
constexpr auto names_of(MistakeId /*tag*/) {
  return std::to_array<std::string_view>(
      {"sign", "scale", "padding", "descending", "imaginary-lost", "bit-reversed", "root-direction",
       "halves-swapped", "twiddle", "butterfly", "truncated", "slip"});
}

/// The kinds of step at which a mistake can be made.
enum class Target { combination, split, permute, returned, pad, reverse, reverse_tail, pointwise };

/// The steps at which a mistake is made. What is left empty does not narrow them.
struct Scope {
  std::optional<Target> kind = {};
  std::optional<Part> part = {};
  std::optional<std::size_t> size = {};
  std::optional<std::size_t> step = {};

  [[nodiscard]] bool covers(const Step& candidate, std::size_t index) const;
  /// 0 for a mistake made throughout, up to 3 for one made at a single step.
  [[nodiscard]] int narrowness() const { return step ? 3 : (part ? 1 : 0) + (size ? 1 : 0); }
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
