#pragma once

#include <optional>
#include <string_view>

#include "core/number/phrase.hpp"

namespace fftrace {

/// A formula in LaTeX, as symbols that every format can set. None if any of it is beyond them.
std::optional<Phrase> read_formula(std::string_view latex);

}  // namespace fftrace
