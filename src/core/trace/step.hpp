#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/number/values.hpp"

namespace fftrace {

/// docs/json.md says what each kind holds.
enum class StepKind {
  size,
  pad,
  call,
  split,
  base,
  butterfly,
  sum,
  returned,
  permute,
  stage,
  stage_result,
  scale,
  reverse,
  pointwise,
  round,
  trim,
  fold,
  horner,
  equation,
  eliminate,
  substitute,
  root,
  row,
  encode,
  tally,
  symbol,
  kernel,
  carry,
  magnitude,
  mask,
};
constexpr auto names_of(StepKind /*tag*/) {
  return std::to_array<std::string_view>(
      {"size",     "pad",       "call",       "split", "base",         "butterfly",
       "sum",      "return",    "permute",    "stage", "stage-result", "scale",
       "reverse",  "pointwise", "round",      "trim",  "fold",         "horner",
       "equation", "eliminate", "substitute", "root",  "row",          "encode",
       "tally",    "symbol",    "kernel",     "carry", "magnitude",    "mask"});
}

/// Which of a product's three transforms a step belongs to.
enum class Part { none, a, b, product };
constexpr auto names_of(Part /*tag*/) {
  return std::to_array<std::string_view>({"", "a", "b", "product"});
}

/// One thing that happened, with all that is needed to explain it alone.
/// Each kind fills a few of the fields.
struct Step {
  StepKind kind = StepKind::call;
  Part part = Part::none;
  std::optional<std::string> call =
      {};  ///< The parts taken from the whole: "01" is even, then odd.

  std::optional<std::size_t> size = {};   ///< Of the transform, or of one block of a stage.
  std::optional<std::size_t> stage = {};  ///< Counted from 1.
  std::optional<std::size_t> radix = {};
  std::optional<std::size_t> k = {};
  std::optional<std::size_t> order = {};  ///< Of a root of unity.

  std::vector<std::size_t> positions = {};
  std::vector<std::size_t> lengths = {};
  std::vector<std::size_t> powers = {};

  std::optional<Value> root = {};
  std::optional<Value> twiddle = {};
  std::optional<Value> factor = {};
  std::optional<Value> point = {};
  std::optional<Value> product = {};     ///< twiddle·odd, in a butterfly that decimates in time.
  std::optional<Value> difference = {};  ///< top − bottom, in one that decimates in frequency.

  Values inputs = {};
  Values weights = {};
  Values outputs = {};

  /// Of the two steps that `reverse` names: the one that turns a whole sequence round.
  [[nodiscard]] bool reverses_sequence() const {
    return kind == StepKind::reverse && part == Part::b;
  }
  [[nodiscard]] std::size_t depth() const { return call ? call->size() : 0; }
};

/// Calls `visit(name, field of each step...)` for every field but the kind and the part.
/// Writing, reading and comparing steps all go through this one list.
template <class Visitor, class... Steps>
void for_each_field(Visitor visit, Steps&... steps) {
  visit("call", steps.call...);
  visit("size", steps.size...);
  visit("stage", steps.stage...);
  visit("radix", steps.radix...);
  visit("k", steps.k...);
  visit("order", steps.order...);
  visit("positions", steps.positions...);
  visit("lengths", steps.lengths...);
  visit("powers", steps.powers...);
  visit("root", steps.root...);
  visit("twiddle", steps.twiddle...);
  visit("factor", steps.factor...);
  visit("point", steps.point...);
  visit("inputs", steps.inputs...);
  visit("weights", steps.weights...);
  visit("product", steps.product...);
  visit("difference", steps.difference...);
  visit("outputs", steps.outputs...);
}

/// One character of a call's path for each part. A traced split has at most 61 parts.
constexpr std::string_view path_digits =
    "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

}  // namespace fftrace
