#pragma once

#include <optional>

#include "core/trace/trace_json.hpp"

namespace fftrace {

/// The first place where `saved` has other steps or fields than `fresh`, whatever their values.
std::optional<Discrepancy> first_difference_in_shape(const Trace& saved, const Trace& fresh);

/// The first place where `saved` differs from `fresh` at all. Decimals may differ by rounding.
std::optional<Discrepancy> first_difference(const Trace& saved, const Trace& fresh);

}  // namespace fftrace
