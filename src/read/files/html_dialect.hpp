#pragma once

#include <string>
#include <string_view>

namespace fftrace {

/// libxml2 knows HTML 4. This respells the few things that it would read otherwise than a browser.
std::string in_html4(std::string_view html);

}  // namespace fftrace
