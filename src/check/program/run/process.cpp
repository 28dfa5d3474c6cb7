#include "check/program/run/process.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <thread>

#include "check/program/run/keeper.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"

extern char** environ;

namespace fftrace::program {
namespace {

namespace fs = std::filesystem;

std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers(words.size() + 1, nullptr);
  for (std::size_t k = 0; k < words.size(); ++k) pointers[k] = words[k].data();
  return pointers;
}

std::vector<std::string> environment_for(const Scratch& scratch) {
  // Each thread of NumPy's would set memory aside, and count towards the time.
  std::vector<std::string> settings = {
      "TMPDIR=" + scratch.path().string(), "OPENBLAS_NUM_THREADS=1", "OMP_NUM_THREADS=1",
      fmt::format("ASAN_OPTIONS=detect_leaks=0:handle_abort=1:hard_rss_limit_mb={}",
                  limits::program_memory >> 20U)};
  for (char** setting = environ; *setting != nullptr; ++setting) {
    const std::string_view text = *setting;
    const auto is_same = [&](const std::string& own) {
      return own.starts_with(text.substr(0, text.find('=') + 1));
    };
    if (!any_of(settings, is_same)) settings.emplace_back(text);
  }
  return settings;
}

/// All that the child needs, made ready beforehand: after a fork it may not allocate.
struct Child {
  std::string input;
  std::string output;
  std::string errors;
  std::string folder;
  bool limits_memory;
  std::vector<char*> arguments;
  std::vector<char*> environment;

  static void set_limit(int resource, rlim_t most) {
    const rlimit limit{most, most};
    setrlimit(resource, &limit);
  }

  /// The keeper holds `sweeper` open, so that the folder is not removed before the program ends.
  [[noreturn]] void start_under_keeper(int lifeline, int sweeper) const {
    become_keeper();
    close_files_but(lifeline, sweeper);
    set_limit(RLIMIT_CORE, 0);
    const pid_t program = fork();
    if (program == 0) become();
    if (program < 0) _exit(127);
    keep(program, lifeline);
  }

  [[noreturn]] void become() const {
#ifndef __EMSCRIPTEN__
    setsid();
    set_limit(RLIMIT_CPU, limits::run_seconds + 1);
    set_limit(RLIMIT_FSIZE, limits::program_output);
    if (limits_memory) set_limit(RLIMIT_DATA, limits::program_memory);
    std::ignore = std::signal(SIGXFSZ, SIG_DFL);
    constexpr int anew = O_WRONLY | O_CREAT | O_TRUNC | O_NONBLOCK;
    const bool is_ready = dup2(open(input.c_str(), O_RDONLY), STDIN_FILENO) >= 0 &&
                          dup2(open(output.c_str(), anew, 0600), STDOUT_FILENO) >= 0 &&
                          dup2(open(errors.c_str(), anew, 0600), STDERR_FILENO) >= 0 &&
                          chdir(folder.c_str()) == 0;
    close_files_but(-1, -1);
    if (is_ready) execve(arguments[0], arguments.data(), environment.data());
#endif
    _exit(127);
  }
};

Ending watch(pid_t process, const Launch& launched, const Scratch& scratch) {
  using Clock = std::chrono::steady_clock;
  const auto seconds_since = [](Clock::time_point then) {
    return std::chrono::duration<double>(Clock::now() - then).count();
  };
  const Clock::time_point start = Clock::now();
  Clock::time_point last_change = start;
  std::uintmax_t last_size = 0;
  int status = 0;
  while (waitpid(process, &status, WNOHANG) == 0) {
    std::error_code ignored;
    const std::uintmax_t size = fs::file_size(scratch.path() / launched.progress, ignored);
    if (size != last_size) last_change = Clock::now();
    last_size = size;
    if (launched.patience > 0 && seconds_since(last_change) > launched.patience)
      return {Ending::Kind::stalled};
    if (seconds_since(start) > limits::run_seconds) return {Ending::Kind::out_of_time};
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  if (WIFSIGNALED(status)) return {Ending::Kind::signal, WTERMSIG(status)};
  return {Ending::Kind::exit, WEXITSTATUS(status)};
}

/// Starts a process that is given the reading end of a new pipe. The pipe is closed when fftrace
/// closes its own end, or is itself ended in any way.
template <class Action>
Tether start_tethered(Action in_child) {
  std::array<int, 2> ends{};
  const pid_t process = pipe(ends.data()) == 0 ? fork() : -1;
  if (process < 0) refuse("no process could be started to run it in");
  if (process == 0) in_child(ends[0]);
  close(ends[0]);
  fcntl(ends[1], F_SETFD, FD_CLOEXEC);
  return {process, ends[1]};
}

}  // namespace

Scratch::Scratch() {
  std::string name = (fs::absolute(fs::temp_directory_path()) / "fftrace-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) refuse("no scratch folder could be made to run it in");
  path_ = name;
  sweeper_ = start_tethered([&]([[maybe_unused]] int lifeline) {
#ifndef __EMSCRIPTEN__
    setsid();
    dup2(lifeline, STDIN_FILENO);
    const int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
    close_files_but(-1, -1);
    execl("/bin/sh", "sh", "-c",
          R"(PATH=/usr/bin:/bin; read -r _; rm -rf "$0" || { chmod -R u+rwx "$0"; rm -rf "$0"; })",
          name.c_str(), nullptr);
#endif
    _exit(127);
  });
}

Scratch::~Scratch() {
  close(sweeper_.lifeline);
  waitpid(sweeper_.process, nullptr, 0);
}

void Scratch::write(const std::string& name, std::string_view text) const {
  fs::create_directories((path_ / name).parent_path());
  fs::remove_all(path_ / name);  // the program may have left a link or a pipe there
  write_output(path_ / name, text);
}

std::string Scratch::read(const std::string& name) const {
  std::error_code ignored;
  if (!fs::is_regular_file(fs::symlink_status(path_ / name, ignored))) return "";
  return read_back(path_ / name, limits::program_output);
}

Ending launch(const Launch& launched, const Scratch& scratch) {
  const auto file = [&](const std::string& name) {
    return name.empty() ? "/dev/null" : (scratch.path() / name).string();
  };
  std::vector<std::string> words = launched.words;
  std::vector<std::string> environment = environment_for(scratch);
  const Child child{file(launched.input),    file(launched.output),
                    file("errors.txt"),      launched.stays_in_this_folder ? "." : scratch.path(),
                    launched.limits_memory,  pointers_to(words),
                    pointers_to(environment)};
  const Tether keeper = start_tethered(
      [&](int lifeline) { child.start_under_keeper(lifeline, scratch.sweeper().lifeline); });
  const Ending ending = watch(keeper.process, launched, scratch);
  close(keeper.lifeline);
  if (ending.kind == Ending::Kind::stalled || ending.kind == Ending::Kind::out_of_time)
    waitpid(keeper.process, nullptr, 0);
  return ending;
}

std::vector<std::string> programs_called(const std::vector<std::string>& names) {
  const char* path = std::getenv("PATH");
  std::vector<std::string> found;
  std::vector<fs::path> real_files;
  for (const std::string& name : names) {
    for (const std::string_view folder : split(path != nullptr ? path : "/usr/bin:/bin", ':')) {
      const fs::path file = fs::path(folder) / name;
      std::error_code ignored;
      if (!fs::is_regular_file(file, ignored) || access(file.c_str(), X_OK) != 0) continue;
      const fs::path real = fs::canonical(folder, ignored) / name;
      if (!holds(real_files, real)) found.push_back(fs::absolute(file));
      real_files.push_back(real);
    }
  }
  return found;
}

}  // namespace fftrace::program
