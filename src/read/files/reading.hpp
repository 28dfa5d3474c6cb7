#pragma once

#include <string>
#include <string_view>

#include "core/base/limits.hpp"
#include "read/maths/operand.hpp"

namespace fftrace {

/// The bytes of a file, or of standard input for "-", which may be asked for more than once.
/// The file is then an input, which no output may replace.
std::string read_bytes(const std::string& path, std::size_t limit = limits::file_bytes);
/// The same for a file that fftrace wrote, and may write again.
std::string read_back(const std::string& path, std::size_t limit = limits::file_bytes);

/// The first bytes of an input; none if it cannot be read.
std::string read_head(const std::string& path, std::size_t count);

/// A whole file, decoded. Errors name the file.
std::string read_text_file(const std::string& path);

/// "standard input" for "-", and otherwise the path, safe to print.
std::string source_name(const std::string& path);
/// Whether a word was more likely meant for the name of a file than for values.
bool looks_like_a_path(std::string_view word);

/// The vector in the bytes of a text file or a spreadsheet.
Operand read_saved_vector(std::string bytes, const Context& context);

/// The same, with `path` named in its notes and errors.
Operand read_named_bytes(std::string bytes, const std::string& path, const Context& context);

/// A vector as typed, else the one in the file of that name, or in standard input for "-".
Operand read_operand(const std::string& word, const Context& context);

}  // namespace fftrace
