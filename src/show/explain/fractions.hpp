#pragma once

#include "core/number/phrase.hpp"

namespace fftrace {

enum class Fractions { stacked, slashed };

bool has_fraction(const Phrase& phrase);

/// Without the brackets that only a slash needs: those of (1 + i)/√2 and of (√2/2)i.
Phrase for_stacking(const Phrase& phrase);

}  // namespace fftrace
