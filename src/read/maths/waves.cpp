#include "read/maths/waves.hpp"

#include <fmt/core.h>
#include <set>
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/text/glyphs.hpp"

namespace fftrace {
namespace {

std::string without_any(std::string_view text, std::string_view unwanted) {
  std::string kept(text);
  std::erase_if(kept, [&](char c) { return holds(unwanted, c); });
  return kept;
}

std::optional<std::string> from_labels(const std::string& text) {
  std::string sum = "0x";
  std::set<std::size_t> places;
  for (const std::string_view piece : split(text, ',')) {
    const std::size_t equals = piece.find('=');
    const std::string label = without_any(piece.substr(0, equals), " _{}");
    if (equals == std::string_view::npos || !(label.starts_with('a') || label.starts_with('b')))
      return std::nullopt;
    const std::optional<std::size_t> k = whole_number(label.substr(1));
    if (!k || label == "b0") return std::nullopt;
    const std::size_t place = place_of_wave(*k, label[0] == 'b');
    if (!places.insert(place).second) refuse("{} is given twice", label);
    sum += fmt::format(" + ({})x^{}", piece.substr(equals + 1), place);
  }
  return sum;
}

std::optional<std::string> from_sum(std::string text) {
  bool has_wave = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string name = text.substr(at, 3);
    if (name != "cos" && name != "sin") continue;
    const std::size_t angle = text.find_first_not_of(" (*0123456789", at + 3);
    if (angle == std::string::npos || (text[angle] != 't' && text[angle] != 'x')) continue;
    const std::string lead = text.substr(at + 3, angle - at - 3);
    const std::string multiple = without_any(lead, " (*");
    const std::size_t end = angle + (contains(lead, "(") ? 2 : 1);
    // A product or a power of waves is not the product of these powers.
    const std::string_view rest =
        trimmed(std::string_view(text).substr(std::min(end, text.size())));
    const bool ends_term =
        rest.empty() || rest[0] == '+' || rest[0] == '-' || (rest[0] == '/' && contains(lead, "("));
    const std::optional<std::size_t> k = multiple.empty() ? 1 : whole_number(multiple);
    if (!ends_term || !k || *k == 0 || (contains(lead, "(") && text[angle + 1] != ')'))
      refuse("write a sum of terms such as 3 cos(2t), or list a0, a1, b1 and so on");
    text.replace(at, end - at, fmt::format("(X^{})", place_of_wave(*k, name == "sin")));
    has_wave = true;
  }
  return has_wave ? std::optional(text) : std::nullopt;
}

}  // namespace

std::optional<std::string> waves_as_powers(std::string_view text) {
  std::vector<std::string> lines;
  for (const std::string_view line : split(text, '\n')) {
    if (!trimmed(line).empty() && !line.starts_with('#')) lines.emplace_back(trimmed(line));
  }
  std::string plain;
  for (const Glyph& glyph : plain_glyphs(replaced(joined(lines, ","), "θ", "t")))
    plain += encode_utf8(glyph.character);
  if (std::optional<std::string> sum = from_labels(plain)) return sum;
  return from_sum(replaced(replaced(plain, "\\cos", "cos"), "\\sin", "sin"));
}

}  // namespace fftrace
