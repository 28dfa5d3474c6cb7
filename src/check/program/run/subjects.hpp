#pragma once

#include <filesystem>
#include <memory>

#include "check/program/run/records.hpp"

// The ways in: a file, a command, or what a probe printed.
namespace fftrace::program {

/// Reads a file of code, with the headers that it includes from its folder.
CodeFile open_source(const std::filesystem::path& path);

/// Refuses, and says why, if there is no function that can be called or nothing to run it with.
std::unique_ptr<TestSubject> file_subject(const std::filesystem::path& path, const Brief& brief);

/// A shell command that reads one input and prints its result. docs/programs.md has the format.
std::unique_ptr<TestSubject> command_subject(const std::string& command, const Brief& brief);

/// A script for a student to run beside their Python file. With no source, it calls a function that
/// is named for the operation and takes only the input.
std::string probe_script(const std::optional<CodeFile>& source, std::string_view operation,
                         const Options& options);

struct Probed {
  Brief brief;
  std::unique_ptr<TestSubject> subject;
};
Probed read_probe_output(std::string_view text);

}  // namespace fftrace::program
