#pragma once

#include <functional>
#include <string_view>

namespace fftrace {

using Progress = std::function<void(std::string_view doing, std::size_t done, std::size_t total)>;

constexpr std::size_t most_threads = 8;

/// Does one item, given its index.
using Worker = std::function<void(std::size_t)>;

/// Shares the items out among the cores, each with a worker of its own. Only the calling thread
/// tells of progress. An error stops them all, and is thrown here.
void on_all_cores(std::size_t count, const std::function<Worker()>& make_worker,
                  std::string_view doing, const Progress& progress);

}  // namespace fftrace
