#pragma once

#include <chrono>
#include <filesystem>
#include <string>
#include <string_view>

#include "core/base/limits.hpp"

namespace fftrace {

inline bool is_pdf(std::string_view bytes) { return bytes.starts_with("%PDF"); }

/// In the page, PDF.js reads them, and the engine cannot wait for it. So the engine leaves each PDF
/// in the first folder, if that is there. The page then puts a file of the same name in the second,
/// with "=" and the text, or "!" and the reason that there is none, and asks again.
inline const std::filesystem::path pdfs_to_read = "pdfs-to-read";
inline const std::filesystem::path pdf_texts = "pdf-texts";

/// The text of a typed PDF, by Poppler's `pdftotext`. That runs as a process of its own, so that no
/// PDF can crash or stall this one. Refuses if it is missing, fails or takes too long.
std::string read_pdf_text(std::string_view pdf, std::chrono::milliseconds time_limit =
                                                    std::chrono::seconds(limits::pdf_seconds));

}  // namespace fftrace
