#include "core/base/text.hpp"

#include <fmt/format.h>

#include <array>
#include <charconv>
#include <numeric>

namespace fftrace {
namespace {

bool steers_display(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069) || c == 0xFFFE || c == 0xFFFF;
}

std::size_t character_width(char32_t c) {
  if ((c >= 0x300 && c < 0x370) || (c >= 0x200B && c <= 0x200F) || c == 0xFEFF) return 0;
  const bool wide = (c >= 0x1100 && c < 0x1160) || (c >= 0x2E80 && c < 0xA4D0) ||
                    (c >= 0xAC00 && c < 0xD7A4) || (c >= 0xFF01 && c <= 0xFF60) ||
                    (c >= 0x1F300 && c < 0x1FB00);
  return wide ? 2 : 1;
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t changed = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({changed, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

char32_t next_character(std::string_view text, std::size_t& offset) {
  const auto lead = static_cast<unsigned char>(text[offset++]);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return replacement_character;
  const std::size_t tail = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
  if (offset + tail > text.size()) return replacement_character;

  char32_t character = lead & (0x3FU >> tail);
  for (const char byte : text.substr(offset, tail)) {
    const auto bits = static_cast<unsigned char>(byte);
    if ((bits & 0xC0U) != 0x80) return replacement_character;
    character = character << 6U | (bits & 0x3FU);
  }
  constexpr std::array<char32_t, 4> least = {0, 0x80, 0x800, 0x10000};
  const bool surrogate = character >= 0xD800 && character < 0xE000;
  if (character < least.at(tail) || character > 0x10FFFF || surrogate) return replacement_character;
  offset += tail;
  return character;
}

std::u32string decode_utf8(std::string_view text) {
  std::u32string characters;
  for (std::size_t offset = 0; offset < text.size();) characters += next_character(text, offset);
  return characters;
}

std::string encode_utf8(char32_t character) {
  if (character < 0x80) return {static_cast<char>(character)};
  const unsigned tail = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  std::string bytes(1, static_cast<char>((0xFF80U >> tail) | character >> (6 * tail)));
  for (unsigned left = tail; left-- > 0;) {
    bytes += static_cast<char>(0x80U | (character >> (6 * left) & 0x3FU));
  }
  return bytes;
}

std::string encode_utf8(std::u32string_view characters) {
  std::string text;
  for (const char32_t character : characters) text += encode_utf8(character);
  return text;
}

bool is_utf8(std::string_view bytes) {
  for (std::size_t offset = 0; offset < bytes.size();) {
    const std::size_t start = offset;
    if (next_character(bytes, offset) == replacement_character && offset == start + 1) return false;
  }
  return true;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    width += character_width(next_character(text, offset));
  }
  return width;
}

std::string printable(std::string_view text) {
  if (all_of(text, [](char c) { return c >= ' ' && c <= '~'; })) return std::string(text);
  std::string safe;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t c = next_character(text, offset);
    const bool blank = c == '\t' || c == '\n' || c == '\r';
    safe += encode_utf8(blank ? U' ' : steers_display(c) ? replacement_character : c);
  }
  return safe;
}

std::string shortened(std::string_view text, std::size_t characters) {
  std::size_t offset = 0;
  for (; offset < text.size() && characters > 0; --characters) next_character(text, offset);
  return std::string(text.substr(0, offset)) + (offset < text.size() ? "..." : "");
}

std::string in_quotes(std::string_view text) { return "'" + printable(shortened(text, 120)) + "'"; }

bool all_digits(std::string_view text) { return !text.empty() && all_of(text, is_digit); }

std::optional<std::size_t> whole_number(std::string_view text) {
  std::size_t number = 0;
  if (!all_digits(text)) return std::nullopt;
  if (std::from_chars(text.data(), text.data() + text.size(), number).ec != std::errc()) return {};
  return number;
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view no_break = "\u00A0";
  while (!text.empty() && (is_space(text.front()) || text.starts_with(no_break))) {
    text.remove_prefix(is_space(text.front()) ? 1 : no_break.size());
  }
  while (!text.empty() && (is_space(text.back()) || text.ends_with(no_break))) {
    text.remove_suffix(is_space(text.back()) ? 1 : no_break.size());
  }
  return text;
}

std::string lowercase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string ascii_part(std::string text) {
  std::erase_if(text, is_beyond_ascii);
  return text;
}

std::string capitalised(std::string text) {
  if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') {
    text[0] = static_cast<char>(text[0] - 'a' + 'A');
  }
  return text;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t at = text.find(separator); at != std::string_view::npos;
       at = text.find(separator)) {
    parts.push_back(text.substr(0, at));
    text.remove_prefix(at + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  while (times-- > 0) result += text;
  return result;
}

std::string counted(std::uint64_t count, std::string_view one, std::string_view many) {
  if (count == 1) return fmt::format("1 {}", one);
  return many.empty() ? fmt::format("{} {}s", count, one) : fmt::format("{} {}", count, many);
}

std::string listed(const std::vector<std::string>& items, std::string_view last_joint) {
  if (items.size() < 2) return joined(items, "");
  return fmt::format("{} {} {}",
                     joined(std::vector<std::string>(items.begin(), items.end() - 1), ", "),
                     last_joint, items.back());
}

std::string listed(const std::vector<std::size_t>& numbers) {
  std::vector<std::string> items;
  items.reserve(numbers.size());
  for (const std::size_t number : numbers) items.push_back(std::to_string(number));
  return listed(items);
}

std::optional<std::string_view> nearest(std::string_view word,
                                        const std::vector<std::string_view>& choices) {
  const std::string typed = lowercase(word.substr(0, 64));
  std::optional<std::string_view> best;
  std::size_t least = typed.size() < 4 ? 2 : 3;
  for (const std::string_view choice : choices) {
    const std::size_t distance = edit_distance(typed, choice);
    if (distance >= least) continue;
    least = distance;
    best = choice;
  }
  return best;
}

std::string suggestion(std::string_view word, const std::vector<std::string_view>& choices) {
  if (const auto meant = nearest(word, choices)) return fmt::format("did you mean '{}'?", *meant);
  return "use " + listed(std::vector<std::string>(choices.begin(), choices.end()), "or");
}

std::uint64_t stable_hash(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325U;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
  return hash;
}

std::string escape_markup(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    switch (c) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      case '\'': escaped += "&#39;"; break;
      default: escaped += c;
    }
  }
  return escaped;
}

}  // namespace fftrace
