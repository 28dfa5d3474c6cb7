#include "check/program/run/keeper.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <array>
#include <charconv>
#include <csignal>
#include <tuple>

namespace fftrace::program {
namespace {

/// Linux lists them. Elsewhere, one that has left its process group is out of reach.
bool kill_children() {
  std::array<char, 4096> text{};
  const int list = open("/proc/thread-self/children", O_RDONLY);
  const ssize_t length = read(list, text.data(), text.size());
  close(list);
  if (length <= 0) return false;
  const char* end = text.data() + length;
  for (const char* next = text.data(); next < end; ++next) {
    pid_t child = 0;
    next = std::from_chars(next, end, child).ptr;
    if (child > 0 && next < end) kill(child, SIGKILL);  // the last may have been cut short
  }
  return true;
}

}  // namespace

void become_keeper() {
  setsid();
#ifdef __linux__
  prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
}

void keep(pid_t program, int lifeline) {
  int status = 0;
  pollfd line{lifeline, POLLIN, 0};
  while (waitpid(program, &status, WNOHANG) == 0) {
    if (poll(&line, 1, 1) > 0) kill(program, SIGKILL);
  }
  kill(-program, SIGKILL);
  while (kill_children()) waitpid(-1, nullptr, 0);
  if (WIFSIGNALED(status)) {
    std::ignore = std::signal(WTERMSIG(status), SIG_DFL);
    kill(getpid(), WTERMSIG(status));
  }
  _exit(WEXITSTATUS(status));
}

void close_files_but(int first, int second) {
  constexpr int most_open_files = 1024;
  for (int file = STDERR_FILENO + 1; file < most_open_files; ++file) {
    if (file != first && file != second) close(file);
  }
}

}  // namespace fftrace::program
