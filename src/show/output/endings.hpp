#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "show/output/output.hpp"

// What the ending of a file's name says of its format.
namespace fftrace {

/// In lower case and with its dot; empty if the name has none.
std::string ending_of(std::string_view path);

/// The one of our formats that an ending names. That of .tex is LaTeX, whatever the file will hold.
std::optional<Format> format_named_by(std::string_view ending);

/// Refuses an ending that promises a format which fftrace does not write.
void require_writable(std::string_view ending);

/// Whether we cannot tell what it promises, so that writing plain text deserves a note.
bool is_unknown_ending(std::string_view ending);

}  // namespace fftrace
