#pragma once

#include <vector>

#include "show/explain/writer.hpp"

namespace fftrace {

struct Pseudocode {
  struct Line {
    std::size_t indent;
    Phrase text;
    friend bool operator==(const Line&, const Line&) = default;
  };

  std::vector<Line> lines;
  std::size_t current = 0;

  void add(std::size_t indent, Phrase text, bool is_current = false) {
    if (is_current) current = lines.size();
    lines.push_back({indent, std::move(text)});
  }
};

/// The procedure that a step within a transform belongs to, and the line of it that the step
/// carries out.
Pseudocode pseudocode_at(const Writer& write, const Step& step);

}  // namespace fftrace
