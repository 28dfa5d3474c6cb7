#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace fftrace {

constexpr char32_t replacement_character = 0xFFFD;

/// The character at `offset`, which moves past it. A broken sequence gives U+FFFD.
char32_t next_character(std::string_view text, std::size_t& offset);
std::u32string decode_utf8(std::string_view text);
std::string encode_utf8(std::u32string_view characters);
std::string encode_utf8(char32_t character);
bool is_utf8(std::string_view bytes);

/// Columns that `text` fills on a terminal.
std::size_t display_width(std::string_view text);

/// One line of valid UTF-8 that cannot steer a terminal or reorder the text around it.
std::string printable(std::string_view text);
std::string shortened(std::string_view text, std::size_t characters);
/// Someone's own words, made fit to stand in a message.
std::string in_quotes(std::string_view text);

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_beyond_ascii(char c) { return (c & 0x80) != 0; }
bool all_digits(std::string_view text);
std::optional<std::size_t> whole_number(std::string_view text);

/// Without white space, no-break spaces included, at either end.
std::string_view trimmed(std::string_view text);
std::string lowercase(std::string_view text);
std::string capitalised(std::string text);
/// Without its characters beyond ASCII.
std::string ascii_part(std::string text);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
std::string repeated(std::string_view text, std::size_t times);

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  // The readers ask this of every token, and the first character nearly always settles it.
  return std::any_of(words.begin(), words.end(), [&](std::string_view one) {
    return one.size() == word.size() && (word.empty() || (one[0] == word[0] && one == word));
  });
}

template <class Enum>
requires std::is_enum_v<Enum>
bool is_one_of(Enum kind, std::initializer_list<Enum> kinds) {
  return std::find(kinds.begin(), kinds.end(), kind) != kinds.end();
}

template <class Container, class Item>
bool holds(const Container& items, const Item& item) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

template <class Container, class Predicate>
bool any_of(const Container& items, Predicate predicate) {
  return std::any_of(items.begin(), items.end(), predicate);
}

template <class Container, class Predicate>
bool all_of(const Container& items, Predicate predicate) {
  return std::all_of(items.begin(), items.end(), predicate);
}

/// "1 step", "2 steps".
std::string counted(std::uint64_t count, std::string_view one, std::string_view many = "");
/// "a, b and c".
std::string listed(const std::vector<std::string>& items, std::string_view last_joint = "and");
std::string listed(const std::vector<std::size_t>& numbers);
/// The choice that `word` is a likely typing error for.
std::optional<std::string_view> nearest(std::string_view word,
                                        const std::vector<std::string_view>& choices);
/// "did you mean 'x'?" or else "use x, y or z".
std::string suggestion(std::string_view word, const std::vector<std::string_view>& choices);

/// FNV-1a. Seeds are drawn from it, so it must never change.
std::uint64_t stable_hash(std::string_view bytes);

/// Text for an XML or HTML element or attribute.
std::string escape_markup(std::string_view text);

}  // namespace fftrace
