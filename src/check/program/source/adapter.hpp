#pragma once

#include "check/program/source/ways.hpp"

// An adapter is a function that fftrace knows how to call, and that calls the student's code.
namespace fftrace::program {

/// A file that has a function of this name is tested through it.
constexpr std::string_view adapter_function = "fftrace_adapter";

/// "py", "c", "cpp" or "m".
std::string_view ending_for(Language language);

/// An adapter for this file, with one place to complete. `likeliest` may be null.
std::string draft_adapter(const CodeFile& source, const Function* likeliest,
                          const Calling& calling);

/// The source with the adapter below it, where that sees all of its names.
CodeFile with_adapter(const CodeFile& source, const std::string& adapter,
                      const NeighbourReader& read = {});

}  // namespace fftrace::program
