#include "classroom/class/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

#include "classroom/class/watch.hpp"

namespace fftrace {

void on_all_cores(std::size_t count, const std::function<Worker()>& make_worker,
                  std::string_view doing, const Progress& progress) {
  constexpr std::size_t fewest_items_each = 8;
  std::atomic<std::size_t> next = 0;
  const auto work = [&](bool tells_progress) {
    try {
      const Worker worker = make_worker();
      for (std::size_t index = next++; index < count; index = next++) {
        if (tells_progress && progress) progress(doing, index, count);
        worker(index);
      }
    } catch (...) {
      next = count;
      throw;
    }
  };
  const std::size_t threads = std::min<std::size_t>(
      {std::thread::hardware_concurrency(), the_watch().is_one_at_a_time ? 1 : most_threads,
       count / fewest_items_each});
  std::vector<std::future<void>> others;
  for (std::size_t k = 1; k < threads; ++k)
    others.push_back(std::async(std::launch::async | std::launch::deferred, work, false));
  work(true);
  for (std::future<void>& other : others) other.get();
  if (progress) progress(doing, count, count);
}

}  // namespace fftrace
