#include "input/encoding.hpp"

#include <iconv.h>

#include <cerrno>
#include <cstdint>
#include <memory>

#include "base/error.hpp"
#include "base/text.hpp"

namespace fftrace {

using namespace std::string_view_literals;

namespace {

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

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

std::string convert_encoding(std::string_view bytes, const std::string& from,
                             const std::string& to) {
  iconv_t opened = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1)
    refuse("this system cannot convert {} text", from);
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);

  std::string converted;
  std::array<char, 4096> buffer{};
  char* in = const_cast<char*>(bytes.data());  // iconv only reads through it
  for (std::size_t left = bytes.size(); left > 0;) {
    char* out = buffer.data();
    std::size_t room = buffer.size();
    if (iconv(opened, &in, &left, &out, &room) == static_cast<std::size_t>(-1) && errno != E2BIG) {
      refuse("this is not text: byte {} is not valid {}", bytes.size() - left + 1,
             from == "WINDOWS-1252" ? "UTF-8 or Windows-1252" : from);
    }
    converted.append(buffer.data(), out);
  }
  return converted;
}

std::string decode_text(std::string bytes) {
  if (const std::string_view kind = opaque_kind(bytes); !kind.empty())
    refuse("this is {}, not text", kind);
  if (is_zip(bytes)) refuse("this is a zip archive, not text");
  const std::string encoding = detect_encoding(bytes);
  std::string text =
      encoding == "UTF-8" ? std::move(bytes) : convert_encoding(bytes, encoding, "UTF-8");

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
