#pragma once

#include <chrono>
#include <string>
#include <string_view>

#include "core/base/limits.hpp"

namespace fftrace {

inline bool is_pdf(std::string_view bytes) { return bytes.starts_with("%PDF"); }

/// The text of a typed PDF, by Poppler's `pdftotext`. That runs as a process of its own, so that no
/// PDF can crash or stall this one. Refuses if it is missing, fails or takes too long.
std::string read_pdf_text(std::string_view pdf, std::chrono::milliseconds time_limit =
                                                    std::chrono::seconds(limits::pdf_seconds));

}  // namespace fftrace
