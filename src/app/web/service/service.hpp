#pragma once

#include <string>

namespace fftrace {

/// Answers one question from the explorer's page. Both are JSON, as explorer/answers.d.ts describes
/// them. Files come and go through the worker's own file system, which lies in its memory.
std::string serve(const std::string& question);

}  // namespace fftrace
