#pragma once

#include <string>
#include <vector>

#include "core/number/plain_text.hpp"
#include "show/explain/explanation.hpp"

namespace fftrace {

/// The phrase as lines of at most `width` columns (0 for no limit). It breaks between values and
/// words, and within a value only if that alone is too wide.
std::vector<std::string> wrap(const Phrase& phrase, Charset charset, std::size_t width);

constexpr std::size_t column_gap = 3;

/// A table too wide for the page is set in parts, each with the first column again.
struct TableCut {
  std::vector<std::size_t> widths;
  std::vector<std::vector<std::size_t>> parts;  ///< The columns of each.
};

TableCut cut_table(const Table& table, Charset charset, std::size_t width);

}  // namespace fftrace
