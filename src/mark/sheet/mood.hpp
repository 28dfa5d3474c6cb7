#pragma once

#include "read/text/tokens.hpp"

namespace fftrace {

/// What the words between two values say of the second.
enum class Mood {
  none,         ///< Nothing, or only what it is.
  doubt,        ///< "Not sure which is correct": it is a second answer.
  correction,   ///< "Oops, that should be": it takes the first one's place.
  supposition,  ///< "With the other sign one would get": it is no answer.
  unknown,      ///< A sentence that is none of those, and may be any of them.
};

Mood mood_of(Tokens words);

/// "All the others are 0", or "zero elsewhere".
bool says_rest_is_zero(Tokens words);

}  // namespace fftrace
