#include "read/text/code_page.hpp"

#include <iconv.h>

#include <array>
#include <vector>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

struct ByteRange {
  unsigned char least;
  unsigned char most;

  [[nodiscard]] bool has(char byte) const {
    return static_cast<unsigned char>(byte) >= least && static_cast<unsigned char>(byte) <= most;
  }
};

struct KnownCodePage {
  const char* iconv_name;
  std::string_view name;
  std::size_t width;  // of a letter beyond ASCII
  ByteRange usual_first;
  ByteRange usual_last;
  std::size_t percent_usual;
};

// Where two fit, the one with the narrower ranges is the likelier, so it comes first.
constexpr auto known_code_pages = std::to_array<KnownCodePage>(
    {{"EUC-KR", "Korean (EUC-KR)", 2, {0xB0, 0xC8}, {0xA1, 0xFE}, 100},
     {"GBK", "Chinese (GBK)", 2, {0xB0, 0xF7}, {0xA1, 0xFE}, 80},
     {"BIG5", "Chinese (Big5)", 2, {0xA4, 0xC6}, {0x40, 0xFE}, 80},
     {"SHIFT_JIS", "Japanese (Shift JIS)", 2, {0x81, 0x9F}, {0x40, 0xFC}, 80}});
constexpr KnownCodePage cyrillic = {
    "CP1251", "Cyrillic (Windows-1251)", 1, {0xC0, 0xFF}, {0xC0, 0xFF}, 90};

/// The words that have a byte beyond ASCII.
std::vector<std::string_view> foreign_words(std::string_view bytes) {
  std::vector<std::string_view> words;
  while (!bytes.empty()) {
    const std::string_view word = bytes.substr(0, bytes.find_first_of(" \t\r\n,;\"-.()"));
    if (any_of(word, is_beyond_ascii)) words.push_back(word);
    bytes.remove_prefix(std::min(word.size() + 1, bytes.size()));
  }
  return words;
}

template <class Test>
std::size_t percent_of(const std::vector<std::string_view>& words, Test test) {
  return 100 * static_cast<std::size_t>(std::count_if(words.begin(), words.end(), test)) /
         std::max<std::size_t>(words.size(), 1);
}

/// In a Western word, accented letters stand alone or in twos, among plain ones.
bool may_be_western(const std::vector<std::string_view>& words) {
  const auto has_three_in_a_row = [](std::string_view word) {
    constexpr std::string_view punctuation = "\x85\x91\x92\x93\x94\x96\x97\xA0";
    const auto is_foreign = [](char byte, bool /*wanted*/) { return is_beyond_ascii(byte); };
    const auto run = std::search_n(word.begin(), word.end(), 3, true, is_foreign);
    return run != word.end() &&
           !std::all_of(run, run + 3, [&](char c) { return holds(punctuation, c); });
  };
  // The second byte of an Asian letter may look like ASCII, but never the first.
  const auto has_no_plain_letter = [](std::string_view word) {
    for (std::size_t at = 0; at < word.size(); at += 2) {
      if (!is_beyond_ascii(word[at])) return false;
    }
    return word.size() > 2;
  };
  return !any_of(words, has_three_in_a_row) || percent_of(words, has_no_plain_letter) < 30;
}

/// Small letters, perhaps after a capital.
bool is_cyrillic_word(std::string_view word) {
  return all_of(word.substr(1), [](char c) { return ByteRange{0xE0, 0xFF}.has(c) || c == '\xB8'; });
}

std::vector<std::string_view> letters_in(std::string_view bytes, const KnownCodePage& page) {
  std::vector<std::string_view> letters;
  for (std::size_t at = 0; at < bytes.size(); at += letters.back().size())
    letters.push_back(bytes.substr(at, is_beyond_ascii(bytes[at]) ? page.width : 1));
  return letters;
}

bool has_usual_letters(std::string_view bytes, const KnownCodePage& page) {
  std::size_t all = 0;
  std::size_t usual = 0;
  for (const std::string_view letter : letters_in(bytes, page)) {
    if (is_beyond_ascii(letter[0])) ++all;
    if (page.usual_first.has(letter.front()) && page.usual_last.has(letter.back())) ++usual;
  }
  return 100 * usual >= page.percent_usual * all;
}

/// None if the letter is not one of the code page's, or this system lacks that code page.
std::optional<char32_t> converted(std::string letter, const KnownCodePage& page) {
  iconv_t converter = iconv_open("UTF-8", page.iconv_name);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;  // NOLINT: iconv's way
  std::string utf8(4, '\0');
  char* from = letter.data();
  char* to = utf8.data();
  std::size_t unread = letter.size();
  std::size_t room = utf8.size();
  iconv(converter, &from, &unread, &to, &room);
  iconv_close(converter);
  const std::u32string characters = decode_utf8(utf8.substr(0, utf8.size() - room));
  return unread == 0 && characters.size() == 1 ? std::optional(characters[0]) : std::nullopt;
}

}  // namespace

std::optional<CodePage> CodePage::of(std::string_view bytes) {
  const std::vector<std::string_view> words = foreign_words(bytes);
  if (may_be_western(words)) return std::nullopt;
  const auto read_as = [&](const KnownCodePage& known) -> std::optional<CodePage> {
    if (!has_usual_letters(bytes, known)) return std::nullopt;
    CodePage page;
    page.name_ = known.name;
    std::map<std::string_view, std::optional<char32_t>> seen;
    for (const std::string_view letter : letters_in(bytes, known)) {
      if (!seen.contains(letter))
        seen[letter] = is_beyond_ascii(letter[0]) ? converted(std::string(letter), known)
                                                  : static_cast<char32_t>(letter[0]);
      const std::optional<char32_t> character = seen[letter];
      if (!character) return std::nullopt;
      page.text_ += encode_utf8(*character);
      page.bytes_of_.try_emplace(*character, letter);
    }
    return page;
  };
  if (percent_of(words, is_cyrillic_word) >= 75) {
    if (auto page = read_as(cyrillic)) return page;
  }
  for (const KnownCodePage& known : known_code_pages) {
    if (auto page = read_as(known)) return page;
  }
  refuse(
      "its letters are in an encoding that fftrace cannot tell; save it as \"CSV UTF-8\" or xlsx");
}

std::string CodePage::encoded(std::string_view text) const {
  std::string bytes;
  for (const char32_t c : decode_utf8(text))
    bytes += c < 0x80 ? encode_utf8(c) : bytes_of_.contains(c) ? bytes_of_.at(c) : "?";
  return bytes;
}

}  // namespace fftrace
