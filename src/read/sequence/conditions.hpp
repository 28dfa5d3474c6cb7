#pragma once

#include <optional>
#include <string>
#include "read/maths/parser.hpp"

namespace fftrace {

/// A condition on the index, as a tree that is true or false: "0 ≤ n < 4", "n = 0, 1, …, 7",
/// "n from 0 to 7", "n ∈ [0, 7]" or "n even". If none stands next, nothing is taken.
std::optional<Node> read_condition(Parser& parser, const std::string& index);

}  // namespace fftrace
