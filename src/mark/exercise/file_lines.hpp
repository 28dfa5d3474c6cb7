#pragma once

#include "mark/exercise/labelled_lines.hpp"

// The `key = value` lines of an exercise file, in each version of the format.
namespace fftrace {

/// Version 2 adds homeworks and programs, and 3 written questions and formulas. A file is written
/// in the earliest version that can hold it.
constexpr std::size_t exercise_version = 3;

/// Those that an exercise of this version may have.
std::vector<std::string_view> exercise_keys(std::size_t version = exercise_version);

/// Whether its value is a person's words, in which "#" starts no comment.
bool holds_words(std::string_view key);
/// Whether those words may have formulas and paragraphs.
bool holds_prose(std::string_view key);

/// With indented lines joined on to the one above. A heading such as "[question 2]" has the label
/// "[". Whatever the version, a title comes as plain text, and other words as prose.
std::vector<LabelledLine> exercise_lines(std::string_view text);

/// The reverse of that, with a line for the version on top.
std::string file_text_of(const std::vector<LabelledLine>& lines);

}  // namespace fftrace
