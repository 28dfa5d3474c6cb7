#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

// Lets something outside the engine see which hand-in it is busy with. After a crash or a time
// limit, that watcher starts the work again, and the engine gives that one hand-in up.
namespace fftrace {

enum class Chore { reading, marking, feedback, showing };
enum class Mishap { none, crash, overtime };

/// A task is one chore for one file, as in "reading a.html". As it stands, this watches nothing.
struct Watch {
  /// That the calling thread is at this task, and has these seconds from now; "" when it is done.
  std::function<void(const std::string& task, std::size_t seconds)> tell =
      [](const std::string& /*task*/, std::size_t /*seconds*/) {};
  /// What came of the task on an earlier attempt.
  std::function<Mishap(const std::string& task)> mishap_of = [](const std::string& /*task*/) {
    return Mishap::none;
  };
  bool is_one_at_a_time = false;  ///< So that a crash can be only one task's.
};

/// That of the whole process.
Watch& the_watch();

/// Does a chore for the hand-in with these files. An exception leaves the task open, so the watcher
/// takes it for a crash.
void watched(Chore chore, const std::vector<std::string>& files, const std::function<void()>& work);

/// Why the chore must not be tried again, if it failed for one of these files.
std::optional<std::string> why_given_up(Chore chore, const std::vector<std::string>& files);

/// While it lasts, the task in hand waits for something that has time limits of its own.
class Waiting {
 public:
  Waiting();
  Waiting(const Waiting&) = delete;
  Waiting& operator=(const Waiting&) = delete;
  ~Waiting();
};

}  // namespace fftrace
