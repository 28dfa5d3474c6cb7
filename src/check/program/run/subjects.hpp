#pragma once

#include <memory>

#include "check/program/run/project.hpp"
#include "check/program/run/records.hpp"
#include "check/program/source/choice.hpp"

// The ways in: a file, a command, or what a probe wrote.
namespace fftrace::program {

/// Refuses, and says why, if the function cannot be called or there is nothing to run it with.
std::unique_ptr<TestSubject> file_subject(const Project& project, const Candidate& candidate,
                                          const Brief& brief);

/// A shell command that reads one input and prints its result. docs/programs.md has the format.
std::unique_ptr<TestSubject> command_subject(const std::string& command, const Brief& brief);

/// A script for a student to run beside their Python file. With no source, it calls a function that
/// is named for the operation and takes only the input.
std::string probe_script(const std::optional<CodeFile>& source, std::string_view operation,
                         const Options& options);

struct Probed {
  Brief brief;
  std::vector<CodeFile> sources;
  std::string records;

  [[nodiscard]] std::unique_ptr<TestSubject> subject(const Candidate& candidate,
                                                     const Brief& own) const;
};
Probed read_probe_output(std::string_view text);

}  // namespace fftrace::program
