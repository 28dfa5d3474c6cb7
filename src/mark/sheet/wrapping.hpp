#pragma once

#include "mark/sheet/lines.hpp"

namespace fftrace {

/// The lines without bullets, numbers of questions and comments at their ends, and with each value
/// that runs over several of them on one.
SheetLines unwrapped(const SheetLines& lines);

}  // namespace fftrace
