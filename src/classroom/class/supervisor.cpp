#include "classroom/class/supervisor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <atomic>
#include <csignal>
#include <cstdio>
#include <map>
#include <memory>

#include "classroom/class/parallel.hpp"
#include "classroom/class/watch.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// Time is counted in ticks that the parent sees, so a run that is suspended loses none.
constexpr int ticks_per_second = 10;

/// What one thread of the child is doing. The two processes share this memory.
struct ThreadState {
  std::atomic<std::uint64_t> task = 0;  ///< Its hash; 0 while no thread has this place.
  std::atomic<std::int64_t> ticks_left = INT64_MAX;
};
using ThreadStates = std::array<ThreadState, most_threads>;

using GivenUp = std::map<std::uint64_t, Mishap>;

std::shared_ptr<ThreadStates> shared_states() {
  void* memory = mmap(nullptr, sizeof(ThreadStates), PROT_READ | PROT_WRITE,
                      MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw std::bad_alloc();
  return {new (memory) ThreadStates, [](void* states) { munmap(states, sizeof(ThreadStates)); }};
}

void note_task(ThreadStates& states, const std::string& task, std::size_t seconds) {
  thread_local ThreadState* own = nullptr;
  if (task.empty()) {
    if (own == nullptr) return;
    own->ticks_left = INT64_MAX;
    std::exchange(own, nullptr)->task = 0;
    return;
  }
  const std::uint64_t hash = stable_hash(task);
  for (std::size_t k = 0; own == nullptr; ++k) {
    std::uint64_t free = 0;
    if (states.at(k).task.compare_exchange_strong(free, hash)) own = &states[k];
  }
  own->ticks_left = static_cast<std::int64_t>(seconds) * ticks_per_second;
  own->task = hash;
}

/// How one run of the job ended.
struct JobEnd {
  int status = 0;  ///< As from waitpid.
  Mishap mishap = Mishap::crash;
  std::vector<std::uint64_t> suspects = {};
};

/// `lifeline` is a pipe that closes when the child ends.
JobEnd wait_for_end(pid_t child, int lifeline, ThreadStates& states) {
  JobEnd end;
  pollfd closing{lifeline, POLLIN, 0};
  while (end.suspects.empty() && poll(&closing, 1, 1000 / ticks_per_second) <= 0) {
    for (ThreadState& state : states) {
      const std::uint64_t task = state.task;
      if (task != 0 && --state.ticks_left < 0) end = {0, Mishap::overtime, {task}};
    }
  }
  if (end.mishap == Mishap::overtime) kill(child, SIGKILL);
  waitpid(child, &end.status, 0);
  for (const ThreadState& state : states) {
    if (end.mishap == Mishap::crash && state.task != 0) end.suspects.push_back(state.task);
  }
  return end;
}

JobEnd run_in_child(const std::function<int()>& job, const GivenUp& given_up,
                    bool is_one_at_a_time) {
  const std::shared_ptr<ThreadStates> states = shared_states();
  std::array<int, 2> lifeline = {};
  std::ignore = std::fflush(nullptr);  // or both would write what is waiting
  const pid_t child = pipe(lifeline.data()) == 0 ? fork() : -1;
  if (child < 0) refuse("no process could be started to mark in");
  if (child == 0) {
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
    fcntl(lifeline[1], F_SETFD, FD_CLOEXEC);
    the_watch() = {[states](const std::string& task, std::size_t seconds) {
                     note_task(*states, task, seconds);
                   },
                   [given_up](const std::string& task) {
                     const auto found = given_up.find(stable_hash(task));
                     return found == given_up.end() ? Mishap::none : found->second;
                   },
                   is_one_at_a_time};
    std::exit(job());
  }
  close(lifeline[1]);
  JobEnd end = wait_for_end(child, lifeline[0], *states);
  close(lifeline[0]);
  return end;
}

/// Whether somebody asked it to stop, which is no hand-in's fault.
bool was_stopped(int status) {
  return WIFSIGNALED(status) &&
         holds(std::array{SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE}, WTERMSIG(status));
}

/// A signal that ended the child ends this process too.
int passed_on(int status) {
  if (!WIFSIGNALED(status)) return WEXITSTATUS(status);
  std::ignore = std::raise(WTERMSIG(status));
  return 128 + WTERMSIG(status);
}

}  // namespace

int supervised(const std::function<int()>& job, const std::function<void()>& on_restart) {
  std::ignore = std::signal(SIGCHLD, SIG_DFL);  // if it is ignored, a child leaves no status
  GivenUp given_up;
  for (bool is_one_at_a_time = false;; on_restart()) {
    const JobEnd end = run_in_child(job, given_up, is_one_at_a_time);
    if (end.suspects.empty() || was_stopped(end.status)) return passed_on(end.status);
    // Of several tasks, a run on one thread tells which it was.
    is_one_at_a_time = end.suspects.size() > 1;
    if (!is_one_at_a_time && !given_up.emplace(end.suspects[0], end.mishap).second)
      return passed_on(end.status);  // giving it up did not help
  }
}

}  // namespace fftrace
