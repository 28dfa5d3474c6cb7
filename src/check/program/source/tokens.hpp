#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/text.hpp"

// Just enough of each language to find a file's functions. Its own tools do the real reading.
namespace fftrace::program {

enum class Language { python, c, cpp, octave };

/// A name, a number, "::", "->", "==" or one other character. Any string is the one token "\"".
struct CodeToken {
  std::string text;
  std::size_t offset = 0;
  std::size_t column = 0;
  bool starts_line = false;  ///< And does not continue the line above.

  [[nodiscard]] bool is_name() const { return is_letter(text[0]) || text[0] == '_'; }
};
using CodeTokens = std::vector<CodeToken>;

/// Without the comments.
CodeTokens tokens_of(std::string_view text, Language language);

/// "" past either end.
std::string_view text_at(const CodeTokens& tokens, std::size_t index);

/// The index of the bracket that closes the one at `open`, or the number of tokens.
std::size_t closing(const CodeTokens& tokens, std::size_t open);

CodeTokens between(const CodeTokens& tokens, std::size_t first, std::size_t end);

/// Cut at each comma that is outside all brackets, C++'s < > among them if `has_angles`.
std::vector<CodeTokens> cut_at_commas(const CodeTokens& tokens, bool has_angles = false);

/// The index of the first such token, or the number of tokens.
std::size_t index_of(const CodeTokens& tokens, std::string_view text, std::size_t from = 0);

}  // namespace fftrace::program
