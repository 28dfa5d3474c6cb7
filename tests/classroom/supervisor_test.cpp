#include "classroom/class/supervisor.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "classroom/class/class_marking.hpp"
#include "classroom/class/marks_folder.hpp"
#include "classroom/class/watch.hpp"
#include "core/base/json.hpp"
#include "mark/exercise/catalogue.hpp"
#include "mark/marking.hpp"
#include "support/support.hpp"

namespace {

using Disasters = std::map<std::string, void (*)()>;

void by_abort() { std::abort(); }
void by_kill() { std::ignore = std::raise(SIGKILL); }
void by_exception() { throw std::logic_error("a bug"); }
void by_spinning() {
  for (;;) std::this_thread::yield();
}

/// In the child: each of these tasks meets its disaster the first time that it is begun, as it
/// would in a reader that is then given up. The one that spins gets a second.
void bring_on(const Disasters& disasters) {
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  std::ignore = std::signal(SIGABRT, SIG_DFL);  // or Catch2 would report it
  the_watch().tell = [disasters, tell = the_watch().tell](const std::string& task,
                                                          std::size_t seconds) {
    const auto found = disasters.find(task);
    if (found == disasters.end() || the_watch().mishap_of(task) != Mishap::none)
      return tell(task, seconds);
    tell(task, found->second == by_spinning ? 1 : seconds);
    found->second();
  };
}

/// The exit status, and how often it started again.
std::pair<int, int> run_supervised(const std::function<int()>& job) {
  int restarts = 0;
  const auto without_catch2 = [&]() -> int {
    try {
      _exit(job());
    } catch (const std::exception&) {
      _exit(2);
    }
  };
  const int status = supervised(without_catch2, [&] { ++restarts; });
  return {status, restarts};
}

/// Marks the right sheets 10.txt to 49.txt, which is enough for several threads.
Json marks_despite(const Disasters& disasters, const Scratch& here,
                   const std::string& folder = "") {
  std::vector<HandedFile> files;
  for (int k = 10; k < 50; ++k) {
    const std::string sheet =
        fmt::format("name = Student {}\n{}{}", k, right_working, right_result);
    files.push_back({fmt::format("{}{}.txt", folder, k), [sheet] { return std::string(sheet); }});
  }
  const std::vector<HandIn> hand_ins =
      folder.empty()
          ? group_by_student(files, nullptr)
          : std::vector{HandIn{.sender = {.name = "all"}, .is_folder = true, .files = files}};
  const auto job = [&] {
    bring_on(disasters);
    const ClassMarks marks = mark_class(hand_ins, {Homework::of(*find_built_in("fft-4"))});
    write_marks_folder(here.path(), {marks, nullptr, std::nullopt}, {});
    return 0;
  };
  REQUIRE(run_supervised(job).first == 0);
  return parse_json(here.read("marks.json")).at("submissions");
}

Strings not_marked(const Json& submissions) {
  Strings lines;
  for (const Json& one : submissions) {
    if (one.at("score") == 10) continue;
    lines.push_back(fmt::format("{} {}: {}", one.value("student", ""), one.value("status", ""),
                                one.value("reason", "")));
  }
  return lines;
}

}  // namespace

TEST_CASE("a crash or an endless loop costs only that hand-in's mark", "[classroom]") {
  const Scratch here;
  const Json marks = marks_despite({{"reading 12.txt", by_abort},
                                    {"marking 20.txt", by_kill},
                                    {"marking 21.txt", by_spinning},
                                    {"marking 30.txt", by_exception},
                                    {"writing feedback on 40.txt", by_abort}},
                                   here);
  CHECK(marks.size() == 40);
  CHECK(not_marked(marks) ==
        Strings{"12 unreadable: fftrace crashed while reading '12.txt'",
                "Student 20 unreadable: fftrace crashed while marking '20.txt'",
                "Student 21 unreadable: marking '21.txt' passed the limit of 20 seconds",
                "Student 30 unreadable: fftrace crashed while marking '30.txt'",
                "Student 40 unreadable: fftrace crashed while writing feedback on '40.txt'"});
  CHECK_HAS(here.read("feedback/Student-40.html"), "crashed while writing feedback");
  CHECK_LACKS(here.run("ls").out, "edited");
}

TEST_CASE("a crash in a folder of many students costs only one of them", "[classroom]") {
  const Json marks = marks_despite({{"reading all/12.txt", by_abort}}, Scratch(), "all/");
  CHECK(marks.size() == 40);
  CHECK(not_marked(marks) == Strings{"12 unreadable: fftrace crashed while reading '12.txt'"});
}

TEST_CASE("a task that was only under way beside a crash is not given up", "[classroom]") {
  const auto job = [] {
    bring_on({{"marking guilty", by_abort}});
    const bool is_beside =
        !the_watch().is_one_at_a_time && !why_given_up(Chore::marking, {"guilty"});
    const auto guilty = [] { watched(Chore::marking, {"guilty"}, [] {}); };
    watched(Chore::marking, {"innocent"}, [&] {
      if (is_beside) std::thread(guilty).join();
    });
    guilty();
    return why_given_up(Chore::marking, {"innocent"}) ? 1 : 0;
  };
  CHECK(run_supervised(job) == std::pair(0, 2));
}

TEST_CASE("a job is started again only while that can help", "[classroom]") {
  CHECK(run_supervised([] { return 7; }) == std::pair(7, 0));
  const auto always_fails = [] {
    watched(Chore::marking, {"a"}, by_exception);
    return 0;
  };
  CHECK(run_supervised(always_fails) == std::pair(2, 1));
}
