#pragma once

#include <sys/types.h>

#include <filesystem>
#include <string>
#include <vector>

// Running someone else's program. The limits guard against accidents; this is no sandbox.
namespace fftrace::program {

/// A process that waits for the pipe `lifeline` to be closed.
struct Tether {
  pid_t process = 0;
  int lifeline = -1;
};

/// A new folder. A process of its own removes it with all that is in it, even if fftrace is killed.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  [[nodiscard]] const Tether& sweeper() const { return sweeper_; }
  void write(const std::string& name, std::string_view text) const;
  /// Empty unless it is a plain file.
  [[nodiscard]] std::string read(const std::string& name) const;

 private:
  std::filesystem::path path_;
  Tether sweeper_;
};

struct Launch {
  std::vector<std::string> words;  ///< The first is a path. No shell reads them.
  /// Files of the scratch folder. Standard error goes to "errors.txt".
  std::string input = {};
  std::string output = {};
  std::string progress = {};  ///< That grows while all is well.
  double patience = 0;        ///< The seconds that it may go without that, if not the whole limit.
  bool limits_memory = true;  ///< A sanitizer cannot start under the limit, and has its own.
  bool stays_in_this_folder = false;
};

struct Ending {
  enum class Kind { exit, signal, stalled, out_of_time };
  Kind kind = Kind::exit;
  int code = 0;

  [[nodiscard]] bool is_success() const { return kind == Kind::exit && code == 0; }
};

/// Runs it under a keeper, which ends all that it has started.
Ending launch(const Launch& launched, const Scratch& scratch);

/// Every program on the PATH that has one of these names, by the order of the names.
std::vector<std::string> programs_called(const std::vector<std::string>& names);

}  // namespace fftrace::program
