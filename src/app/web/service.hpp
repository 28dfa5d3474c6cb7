#pragma once

#include <string>

namespace fftrace {

/// Answers one question from the explorer's page. Both are JSON, as types.d.ts describes them.
std::string serve(const std::string& question);

}  // namespace fftrace
