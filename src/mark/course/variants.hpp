#pragma once

#include <map>
#include <set>

#include "mark/marker/marker.hpp"

namespace fftrace {

/// Knows which variant's answers a sheet's numbers are.
class Variants {
 public:
  using Vectors = std::set<std::vector<std::int64_t>>;  ///< Each rounded to whole numbers.
  static Vectors answers_to(const Assignment& assignment);

  /// `whose` completes "its numbers are those of".
  void add(const Vectors& answers, std::string whose);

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
