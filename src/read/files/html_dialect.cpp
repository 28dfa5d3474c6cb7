#include "read/files/html_dialect.hpp"

#include <fmt/format.h>

#include <charconv>
#include <map>

#include "core/base/text.hpp"
#include "read/text/encoding.hpp"

namespace fftrace {
namespace {

/// What to write in place of the first `length` characters.
struct Respelling {
  std::size_t length;
  std::string text;
};

/// "&sqrt;" by its number. A few old names, such as "&nbsp", need no semicolon.
Respelling named_reference(std::string_view rest) {
  static constexpr std::string_view table =
#include "html_entities.inc"
      ;
  static const auto numbered = [] {
    std::map<std::string_view, std::string_view> by_name;
    for (const std::string_view line : split(table, '\n'))
      by_name.emplace(line.substr(0, line.find(' ')), line.substr(line.find(' ') + 1));
    return by_name;
  }();
  constexpr std::size_t longest = 33;
  std::string_view name = rest.substr(0, longest);
  name = name.substr(0, std::min(name.find_first_of(";&", 1), longest) + 1);
  for (; name.size() > 1; name.remove_suffix(1)) {
    if (const auto found = numbered.find(name); found != numbered.end())
      return {name.size(), std::string(found->second)};
  }
  return {1, "&amp;"};
}

/// libxml2 would drop any other, and the digits on its two sides would join.
char32_t kept_or_replaced(char32_t code) {
  const bool is_kept = code == '\t' || code == '\n' || code == '\r' ||
                       (code >= ' ' && code < 0xD800) || (code >= 0xE000 && code < 0xFFFE) ||
                       (code >= 0x10000 && code < 0x110000);
  return is_kept ? code : replacement_character;
}

/// Browsers take "&#150;" as Windows-1252 does, for a dash.
Respelling numbered_reference(std::string_view rest) {
  const bool is_hex = rest.starts_with("&#x") || rest.starts_with("&#X");
  const char* digits = rest.data() + (is_hex ? 3 : 2);
  std::uint32_t code = 0;
  const char* end = std::from_chars(digits, rest.data() + rest.size(), code, is_hex ? 16 : 10).ptr;
  if (end == digits) return {1, "&amp;"};
  auto length = static_cast<std::size_t>(end - rest.data());
  if (rest.substr(length).starts_with(';')) ++length;
  if (code >= 0x80 && code < 0xA0)
    return {length, to_utf8(std::string(1, static_cast<char>(code)), "WINDOWS-1252")};
  return {length, fmt::format("&#{};", std::uint32_t{kept_or_replaced(code)})};
}

Respelling tag_start(std::string_view rest) {
  static const std::map<std::string, std::string> respelt = {
      // A stray end tag breaks the line.
      {"</br", "<br"},
      {"</p", "<br></p"},
      // A new line ends a formula that was left open.
      {"<br", "</math><br"},
      {"<p", "</math><p"},
      // The next cell or row ends all that is open in this one.
      {"<td", "</td></th><td"},
      {"<th", "</td></th><th"},
      {"<tr", "</td></th></tr><tr"},
      // A new paragraph does not end what is struck out.
      {"<s", "<del"},
      {"</s", "</del"},
      {"<strike", "<del"},
      {"</strike", "</del"}};
  if (rest.starts_with("<!-->")) return {5, ""};
  // Word's "<![endif]>" and the like are not shown, any more than "<?x ...>" is.
  if (rest.starts_with("<!") && !rest.starts_with("<!--")) return {2, "<?x "};
  constexpr std::size_t longest = 9;
  const std::size_t length = rest.substr(0, longest).find_first_of(" \t\n/>", 2);
  const auto found = respelt.find(lowercase(rest.substr(0, std::min(length, longest))));
  return found == respelt.end() ? Respelling{1, "<"}
                                : Respelling{found->first.size(), found->second};
}

Respelling respelling_at(std::string_view rest) {
  if (rest.starts_with('<')) return tag_start(rest);
  if (rest.starts_with("&#")) return numbered_reference(rest);
  if (rest.starts_with('&')) return named_reference(rest);
  std::size_t length = 0;
  const char32_t code = next_character(rest, length);
  return {length, code == '\f' ? " " : encode_utf8(kept_or_replaced(code))};
}

}  // namespace

std::string in_html4(std::string_view html) {
  // Or else libxml2 would guess where the head ends, and open paragraphs of its own.
  std::string respelt = "<body>";
  while (!html.empty()) {
    const Respelling next = respelling_at(html);
    respelt += next.text;
    html.remove_prefix(next.length);
  }
  return respelt;
}

}  // namespace fftrace
