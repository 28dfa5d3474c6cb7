#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace fftrace {

/// Takes output piece by piece, so that a long result is never held twice.
using Sink = std::function<void(std::string_view)>;

inline Sink appending_to(std::string& text) {
  return [&text](std::string_view piece) { text += piece; };
}

}  // namespace fftrace
