#pragma once

#include <map>

#include "mark/marker/marker.hpp"

namespace fftrace {

/// Knows which variant's answers a sheet's numbers are.
class Variants {
 public:
  /// `whose` completes "its numbers are those of".
  void add(const Assignment& assignment, std::string whose);

  /// The variant that at least two of the page's vectors are right for, or the only one asked.
  [[nodiscard]] std::optional<std::string> owner_of(const Page& page) const;

 private:
  struct Variant {
    std::string whose;
    std::size_t vectors = 0;
  };

  std::vector<Variant> variants_;
  std::multimap<std::vector<std::int64_t>, std::size_t> by_answer_;
};

}  // namespace fftrace
