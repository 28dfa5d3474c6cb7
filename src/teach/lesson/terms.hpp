#pragma once

#include "teach/lesson/course.hpp"

namespace fftrace::lesson {

/// A word or symbol that a student may have to look up.
struct GlossaryTerm {
  std::vector<std::string> forms;  ///< The first is its name. A plural in -s needs none of its own.
  Phrase meaning;
};

/// In the symbols of that track. Both tracks have the same terms, in the same order.
std::vector<GlossaryTerm> glossary(Track track);

}  // namespace fftrace::lesson
