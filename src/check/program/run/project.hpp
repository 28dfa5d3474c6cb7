#pragma once

#include <filesystem>

#include "check/program/source/source.hpp"

namespace fftrace::program {

/// A student's code on disk. All of its paths are absolute.
struct Project {
  std::vector<CodeFile> sources;                    ///< Those whose functions are tested.
  std::vector<std::filesystem::path> others = {};   ///< Files that these may need.
  std::vector<std::filesystem::path> folders = {};  ///< Where headers and modules are looked for.

  /// Reads a file of code, with the headers that it includes.
  [[nodiscard]] CodeFile open(const std::filesystem::path& path) const;
  /// Puts the adapter below the one source that it is for, and keeps the rest as others.
  void adapt(const std::string& adapter, const CodeFile& source);
};

/// Each of `named` is a file, or a folder that stands for the files of code in and below it.
Project open_project(const std::vector<std::string>& named,
                     const std::vector<std::string>& include_folders = {});

}  // namespace fftrace::program
