#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "mark/exercise/labelled_lines.hpp"

namespace fftrace {

/// Every worksheet says this in a comment, followed by its version.
constexpr std::string_view worksheet_mark = "fftrace worksheet, version ";
constexpr std::size_t worksheet_version = 1;

/// Whether a label is one that the worksheet has.
using LabelTest = std::function<bool(std::string_view)>;

void require_worksheet_size(std::string_view text);

/// The labelled lines of a worksheet in plain text or Markdown. A value may run over several lines.
/// Lines without a label come out with an empty one.
std::vector<LabelledLine> read_worksheet_lines(std::string_view text, const LabelTest& is_known);

}  // namespace fftrace
