#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fftrace {

/// Why a text earns no marks, if it is one of fftrace's own pages that print the right values.
/// It is known by its wording alone, which lasts through any format, printing and pasting.
std::optional<std::string> why_not_own_work(std::string_view text);

}  // namespace fftrace
