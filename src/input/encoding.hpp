#pragma once

#include <string>
#include <string_view>

namespace fftrace {

/// UTF-8 with "\n" line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252 with any line ends.
/// Refuses what is not text.
std::string decode_text(std::string bytes);

/// The name iconv has for the encoding of `bytes`.
std::string detect_encoding(std::string_view bytes);
std::string convert_encoding(std::string_view bytes, const std::string& from,
                             const std::string& to);

/// Blanks the ``` lines round text that was copied from a chat or a Markdown page.
std::string without_fence(std::string text);

bool is_zip(std::string_view bytes);

/// "a PDF", "a picture" and so on, for a kind of file that holds no readable text; else "".
std::string_view opaque_kind(std::string_view bytes);

}  // namespace fftrace
