#pragma once

#include <string>
#include <string_view>

namespace fftrace {

/// UTF-8 with "\n" line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252 with any line ends.
/// Refuses what is not text.
std::string decode_text(std::string bytes);

/// "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" or "WINDOWS-1252".
std::string detect_encoding(std::string_view bytes);
/// For any of those but UTF-8 itself. A byte-order mark is kept.
std::string to_utf8(std::string_view bytes, std::string_view encoding);
std::string from_utf8(std::string_view text, std::string_view encoding);

/// Blanks the ``` lines round text that was copied from a chat or a Markdown page.
std::string without_fence(std::string text);

bool is_zip(std::string_view bytes);

/// "a PDF", "a picture" and so on, for a kind of file that holds no readable text; else "".
std::string_view opaque_kind(std::string_view bytes);

}  // namespace fftrace
