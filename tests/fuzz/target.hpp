#pragma once

#include <cstdint>
#include <string>

#include "fftrace/error.hpp"

/// Each target defines this. Refusing the input with an Error is fine; anything else is a finding.
void try_input(const std::string& bytes);

// NOLINTNEXTLINE(misc-definitions-in-headers): each target is one file
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    try_input(std::string(data, data + size));
  } catch (const fftrace::Error& error) {
    if (error.describe().find('\x1B') != std::string::npos) __builtin_trap();
  }
  return 0;
}
