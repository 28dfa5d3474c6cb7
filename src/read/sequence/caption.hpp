#pragma once

#include <string>
#include <string_view>

namespace fftrace {

/// A formula on one line and without LaTeX, fit for a title: cos(πn/2), 0 ≤ n ≤ 7.
std::string caption_of_formula(std::string_view text);

}  // namespace fftrace
