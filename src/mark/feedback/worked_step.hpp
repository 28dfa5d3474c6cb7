#pragma once

#include <map>

#include "mark/scoring/marks.hpp"
#include "show/explain/explanation.hpp"

namespace fftrace {

/// A class makes the same few mistakes, so each network is drawn once.
class NetworkPictures {
 public:
  /// None unless the step is a butterfly or a sum in a transform that fits on a page.
  std::optional<Picture> of(const Marks& marks, const Run& trace, const Comparison& comparison);

 private:
  using Key = std::tuple<std::shared_ptr<const Plan>, std::size_t, std::vector<bool>>;
  std::map<Key, std::string> drawn_;
};

/// A sheet's first wrong step worked out, beside what the student wrote.
std::vector<Block> worked_step(const Marks& marks, const Run& trace, const Comparison& comparison);

}  // namespace fftrace
