#pragma once

#include <array>
#include <string_view>

namespace fftrace {

/// An enum gets its words from a function `names_of(Enum)` beside it, which lists these.
template <class Enum>
struct Named {
  Enum value;
  std::string_view name;
};

}  // namespace fftrace
