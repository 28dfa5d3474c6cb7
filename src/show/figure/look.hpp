#pragma once

#include <optional>

#include "core/base/named.hpp"

namespace fftrace {

/// `flow` is the signal-flow graph of books on signal processing.
enum class NetworkStyle { boxes, flow };
constexpr auto names_of(NetworkStyle /*tag*/) {
  using enum NetworkStyle;
  return std::to_array<Named<NetworkStyle>>({{boxes, "boxes"}, {flow, "flow"}});
}

/// What is left for the reader to fill in. With the twiddles go the values too.
enum class Blanking { values, twiddles };
constexpr auto names_of(Blanking /*tag*/) {
  using enum Blanking;
  return std::to_array<Named<Blanking>>({{values, "values"}, {twiddles, "twiddles"}});
}

/// How the user wants a figure drawn.
struct Look {
  NetworkStyle style = NetworkStyle::boxes;
  std::optional<Blanking> blank = {};
};

}  // namespace fftrace
