#pragma once

#include <map>

#include "mark/scoring/marker.hpp"

namespace fftrace {

/// Knows which variant's answers a sheet's numbers are.
class Variants {
 public:
  /// Each rounded to whole numbers, with its weight as evidence.
  using Vectors = std::map<std::vector<std::int64_t>, int>;
  static Vectors answers_to(const Assignment& assignment);

  /// `whose` completes "its numbers are those of".
  void add(const Vectors& answers, std::string whose);

  /// The variant that the sheet's vectors are right for, if that can be no chance.
  [[nodiscard]] std::optional<std::string> owner_of(const Sheet& sheet) const;

 private:
  struct Variant {
    std::string whose;
    int weight = 0;  // of all its vectors
  };
  struct Occurrence {
    std::size_t variant;
    int weight;
  };

  std::vector<Variant> variants_;
  std::multimap<std::vector<std::int64_t>, Occurrence> by_answer_;
};

}  // namespace fftrace
