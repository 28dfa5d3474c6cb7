#include "read/input/html_text.hpp"

#include <charconv>
#include <map>

#include "core/base/text.hpp"

namespace fftrace {
namespace {

std::optional<char32_t> entity_value(std::string_view name) {
  static const std::map<std::string_view, char32_t> entities = {
      {"amp", '&'},     {"lt", '<'},      {"gt", '>'},      {"quot", '"'},   {"apos", '\''},
      {"nbsp", ' '},    {"thinsp", ' '},  {"minus", U'−'},  {"ndash", U'–'}, {"mdash", U'—'},
      {"radic", U'√'},  {"pi", U'π'},     {"omega", U'ω'},  {"times", U'×'}, {"middot", U'·'},
      {"sdot", U'·'},   {"deg", U'°'},    {"ang", U'∠'},    {"sup2", U'²'},  {"sup3", U'³'},
      {"frac12", U'½'}, {"frac14", U'¼'}, {"frac34", U'¾'}, {"hellip", U'…'}};
  if (const auto found = entities.find(name); found != entities.end()) return found->second;
  if (!name.starts_with('#')) return std::nullopt;
  const bool is_hex = name.starts_with("#x") || name.starts_with("#X");
  std::uint32_t code = 0;
  const auto parsed = std::from_chars(name.data() + (is_hex ? 2 : 1), name.data() + name.size(),
                                      code, is_hex ? 16 : 10);
  return parsed.ptr == name.data() + name.size() && code > 0 && code <= 0x10FFFF
             ? std::optional<char32_t>(code)
             : std::nullopt;
}

class HtmlReader {
 public:
  explicit HtmlReader(std::string_view html) : html_(html), lower_(lowercase(html)) {}

  DocumentText read() {
    while (at_ < html_.size()) {
      const char c = html_[at_];
      const bool opens_tag =
          c == '<' && at_ + 1 < html_.size() &&
          (is_letter(html_[at_ + 1]) || contains("/!?", html_.substr(at_ + 1, 1)));
      if (opens_tag) {
        read_tag();
      } else if (c != '&' || !read_entity()) {
        // Editors keep a pasted sheet's line ends, although a browser would not show them.
        document_.text += c == '\n' && in_row_ ? ' ' : c;
        ++at_;
      }
    }
    return std::move(document_);
  }

 private:
  void skip_past(std::string_view mark) {
    at_ = std::min(lower_.find(mark, at_), html_.size()) + mark.size();
  }

  bool read_entity() {
    const std::size_t end = html_.substr(at_, 12).find(';');
    const auto value =
        end == std::string_view::npos ? std::nullopt : entity_value(html_.substr(at_ + 1, end - 1));
    if (!value) return false;
    document_.text += encode_utf8(*value);
    at_ += end + 1;
    return true;
  }

  void read_tag() {
    if (html_.substr(at_, 4) == "<!--") return skip_past("-->");
    const std::size_t end = std::min(lower_.find_first_of(" \t\n/>", at_ + 2), lower_.size());
    const std::string tag = lower_.substr(at_ + 1, end - at_ - 1);
    const std::string_view name = std::string_view(tag).substr(tag.starts_with('/') ? 1 : 0);
    skip_past(">");
    if (is_one_of(tag, {"script", "style", "title", "del", "s"})) skip_past("</" + tag + ">");
    if (tag == "img") document_.has_pictures = true;
    if (name == "tr") in_row_ = tag == "tr";
    if (name == "sup" || name == "sub")
      document_.text += tag == "sup" ? "^{" : tag == "sub" ? "_{" : "}";
    if (tag == "/td" || tag == "/th") document_.text += '\t';
    const bool ends_line =
        is_one_of(name, {"br", "p", "div", "li", "pre", "h1", "h2", "h3", "h4", "h5", "h6"});
    if (name == "tr" || (ends_line && !in_row_ && !document_.text.ends_with('\n')))
      document_.text += '\n';
  }

  std::string_view html_;
  std::string lower_;
  std::size_t at_ = 0;
  bool in_row_ = false;
  DocumentText document_;
};

}  // namespace

bool looks_like_html(std::string_view text) {
  const std::string lower = lowercase(text);
  return any_of(split("<html|<body|</p>|<br|</div>|</pre>|</td>|<p>", '|'),
                [&](std::string_view tag) { return contains(lower, tag); }) &&
         (trimmed(text).starts_with('<') || !contains(text.substr(0, text.find('<')), "\n"));
}

DocumentText read_html(std::string_view html) { return HtmlReader(html).read(); }

}  // namespace fftrace
