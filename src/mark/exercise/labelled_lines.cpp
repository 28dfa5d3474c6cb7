#include "mark/exercise/labelled_lines.hpp"

#include "core/base/text.hpp"
#include "read/text/glyphs.hpp"

namespace fftrace {

std::string label_key(std::string_view label) {
  std::string key;
  for (const Glyph& glyph : plain_glyphs(label.substr(0, 200))) {
    const char c = glyph.character < 0x80 ? static_cast<char>(glyph.character) : '\0';
    if (glyph.character == U'ω') key += "omega";
    if (is_letter(c) || is_digit(c)) key += c;
  }
  return lowercase(key);
}

std::string_view without_comment(std::string_view line) {
  line = trimmed(line);
  return trimmed(
      line.substr(0, line.starts_with('#') ? 0 : std::min(line.find(" #"), line.find("\t#"))));
}

std::vector<std::string> comma_list(std::string_view text) {
  std::vector<std::string> items = {""};
  int depth = 0;
  for (const char c : text) {
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (c == ',' && depth == 0) {
      items.emplace_back();
    } else {
      items.back() += c;
    }
  }
  for (std::string& item : items) item = std::string(trimmed(item));
  std::erase(items, "");
  return items;
}

}  // namespace fftrace
