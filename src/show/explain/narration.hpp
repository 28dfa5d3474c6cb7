#pragma once

#include "show/explain/selection.hpp"
#include "show/explain/writer.hpp"

namespace fftrace {

/// One moment, told so that it can stand alone on a slide or a screen.
struct Narration {
  Phrase sentence;
  std::vector<Phrase> equations;
};

Narration narrate(const Writer& write, const Trace& trace, Moment moment);

/// One for each column of the call's network, the input first, and one for any scaling after it.
std::vector<Narration> narrate_stages(const Writer& write, const Trace& trace, std::size_t call);

}  // namespace fftrace
