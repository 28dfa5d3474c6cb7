#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fftrace {

/// One `label = value` of an exercise file or a worksheet.
struct LabelledLine {
  std::string label;  ///< Empty for a line that has none.
  std::string value;
  std::size_t line = 1;
};

/// A label's letters and digits in lower case: "FFT (even)" and "fft_even" are the same.
std::string label_key(std::string_view label);

/// The line up to any "#" comment.
std::string_view without_comment(std::string_view line);

/// Cuts a list at the commas that stand outside brackets.
std::vector<std::string> comma_list(std::string_view text);

}  // namespace fftrace
