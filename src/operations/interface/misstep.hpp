#pragma once

#include <functional>

#include "core/number/phrase.hpp"
#include "core/trace/flow.hpp"
#include "operations/interface/mistake_id.hpp"

namespace fftrace {

/// A wrong way to get an answer from earlier values, which only its operation knows of.
struct Misstep {
  MistakeId id;
  Phrase explanation;
  Cells reads;
  /// `given` is the answer, for a rule that leaves something open, such as an angle's whole turns.
  std::function<Values(const Values& read, const Values& given)> rule;
};

/// The rule of a step that was left out.
inline Values as_they_are(const Values& read, const Values& /*given*/) { return read; }

}  // namespace fftrace
