#pragma once

#include <string>

// The files that this run has read as its input. Output never replaces one of them.
namespace fftrace {

void note_input(const std::string& path);

/// Refuses a path that leads to an input, under whatever name or link.
void require_no_input_at(const std::string& path);

}  // namespace fftrace
