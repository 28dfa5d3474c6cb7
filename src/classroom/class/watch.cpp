#include "classroom/class/watch.hpp"

#include <fmt/format.h>

#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

thread_local std::string task_in_hand;

std::string_view words_for(Chore chore) {
  switch (chore) {
    case Chore::reading: return "reading";
    case Chore::marking: return "marking";
    case Chore::feedback: return "writing feedback on";
    case Chore::showing: break;
  }
  return "showing";
}

std::string task_for(Chore chore, std::string_view file) {
  return fmt::format("{} {}", words_for(chore), file);
}

}  // namespace

Watch& the_watch() {
  static Watch watch;
  return watch;
}

void watched(Chore chore, const std::vector<std::string>& files,
             const std::function<void()>& work) {
  task_in_hand = files.empty() ? "" : task_for(chore, files[0]);
  the_watch().tell(task_in_hand, limits::hand_in_seconds);
  work();
  task_in_hand.clear();
  the_watch().tell("", 0);
}

std::optional<std::string> why_given_up(Chore chore, const std::vector<std::string>& files) {
  for (const std::string& file : files) {
    const Mishap mishap = the_watch().mishap_of(task_for(chore, file));
    if (mishap == Mishap::none) continue;
    const std::string doing = task_for(
        chore, files.size() > 1 ? "these files" : in_quotes(file.substr(file.rfind('/') + 1)));
    if (mishap == Mishap::crash) return "fftrace crashed while " + doing;
    return fmt::format("{} passed the limit of {} seconds", doing, limits::hand_in_seconds);
  }
  return std::nullopt;
}

Waiting::Waiting() { the_watch().tell(task_in_hand, limits::waiting_seconds); }

Waiting::~Waiting() { the_watch().tell(task_in_hand, limits::hand_in_seconds); }

}  // namespace fftrace
