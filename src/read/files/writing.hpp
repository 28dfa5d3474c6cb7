#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/base/sink.hpp"

namespace fftrace {

using Producer = std::function<void(const Sink&)>;

/// Writes the file whole or not at all: an existing one is replaced only once the new one is
/// complete. An empty path or "-" is standard output. Refuses to replace an input.
void write_output(const std::string& path, const Producer& produce);
void write_output(const std::string& path, std::string_view bytes);

/// With any folders above it that are missing.
void make_folder(const std::string& path);

/// Removes the half-written file, if there is one. Safe in a signal handler.
void abandon_output();

}  // namespace fftrace
