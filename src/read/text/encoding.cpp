#include "read/text/encoding.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace fftrace {

using namespace std::string_view_literals;

namespace {

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

// Converted here, and not by iconv, because that loads modules which an autograder's image may
// lack.
constexpr std::u32string_view windows_extras = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

std::size_t unit_width(std::string_view encoding) {
  return encoding.starts_with("UTF-32") ? 4 : encoding.starts_with("UTF-16") ? 2 : 1;
}

bool is_ascii(std::string_view bytes) {
  unsigned all = 0;
  for (const char byte : bytes) all |= static_cast<unsigned char>(byte);
  return all < 0x80;
}

}  // namespace

std::string without_fence(std::string text) {
  const std::string_view body = trimmed(text);
  if (!body.starts_with("```") || !body.ends_with("\n```")) return text;
  text.erase(text.rfind("```"));
  return text.erase(text.find("```"), body.find('\n'));
}

bool is_zip(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06");
}

std::string_view opaque_kind(std::string_view bytes) {
  if (bytes.starts_with("%PDF")) return "a PDF";
  if (bytes.starts_with("\xD0\xCF\x11\xE0")) return "an old or password-protected Office file";
  const bool picture =
      bytes.starts_with("\x89PNG") || bytes.starts_with("\xFF\xD8\xFF") ||
      bytes.starts_with("GIF8") || bytes.starts_with("II*\0"sv) || bytes.starts_with("MM\0*"sv) ||
      (bytes.size() > 12 && (bytes.substr(4, 4) == "ftyp" || bytes.substr(8, 4) == "WEBP")) ||
      (bytes.size() > 12 && bytes.starts_with("BM") && bytes.substr(6, 4) == "\0\0\0\0"sv);
  return picture ? "a picture" : "";
}

std::string detect_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";

  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const std::string_view start = bytes.substr(0, 512);
  std::array<std::size_t, 2> zeros = {};
  for (std::size_t k = 0; k < start.size(); ++k) zeros.at(k % 2) += start[k] == '\0' ? 1U : 0U;
  if (4 * zeros[1] > start.size() && 8 * zeros[0] < zeros[1]) return "UTF-16LE";
  if (4 * zeros[0] > start.size() && 8 * zeros[1] < zeros[0]) return "UTF-16BE";
  return is_ascii(bytes) || is_utf8(bytes) ? "UTF-8" : "WINDOWS-1252";
}

std::string to_utf8(std::string_view bytes, std::string_view encoding) {
  const std::size_t width = unit_width(encoding);
  const auto unit_at = [&](std::size_t at) {
    if (at + width > bytes.size())
      refuse("this {} text is cut off in the middle of a character", encoding);
    char32_t unit = 0;
    for (std::size_t k = 0; k < width; ++k) {
      unit = unit << 8U |
             static_cast<unsigned char>(bytes[at + (encoding.ends_with("LE") ? width - 1 - k : k)]);
    }
    return unit;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += width) {
    char32_t c = unit_at(at);
    if (width == 1 && c >= 0x80 && c < 0xA0) c = windows_extras[c - 0x80];
    if (width == 2 && c >> 10U == 0x36 && unit_at(at + 2) >> 10U == 0x37) {
      at += 2;
      c = 0x10000 + ((c & 0x3FFU) << 10U | (unit_at(at) & 0x3FFU));
    }
    if (c > 0x10FFFF || c >> 11U == 0x1B)
      refuse("this is not text: byte {} is not valid {}", at + 1, encoding);
    text += encode_utf8(c);
  }
  return text;
}

std::string from_utf8(std::string_view text, std::string_view encoding) {
  const std::size_t width = unit_width(encoding);
  std::string bytes;
  const auto put = [&](char32_t unit) {
    for (std::size_t k = 0; k < width; ++k)
      bytes += static_cast<char>(unit >> (8 * (encoding.ends_with("LE") ? k : width - 1 - k)));
  };
  for (const char32_t c : decode_utf8(text)) {
    if (width == 2 && c > 0xFFFF) {
      put(0xD800 + ((c - 0x10000) >> 10U));
      put(0xDC00 + (c & 0x3FFU));
    } else if (width == 1 && c > 0xFF) {
      put(holds(windows_extras, c) ? static_cast<char32_t>(0x80 + windows_extras.find(c)) : U'?');
    } else {
      put(c);
    }
  }
  return bytes;
}

std::string decode_text(std::string bytes) {
  if (const std::string_view kind = opaque_kind(bytes); !kind.empty())
    refuse("this is {}, not text", kind);
  if (is_zip(bytes)) refuse("this is a zip archive, not text");
  const std::string encoding = detect_encoding(bytes);
  std::string text = encoding == "UTF-8" ? std::move(bytes) : to_utf8(bytes, encoding);

  while (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  while (text.ends_with('\x1A')) text.pop_back();  // DOS's end-of-file mark
  if (const std::size_t zero = text.find('\0'); zero != std::string::npos) {
    refuse("this is not text: byte {} is zero", zero + 1);
  }
  if (contains(text, "\r"))
    text = replaced(replaced(replaced(text, "\r\r\n", "\n"), "\r\n", "\n"), "\r", "\n");
  return text;
}

}  // namespace fftrace
