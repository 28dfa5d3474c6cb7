#include "read/files/html.hpp"

#include <libxml/HTMLparser.h>

#include <memory>
#include <mutex>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"
#include "read/files/html_dialect.hpp"

namespace fftrace {
namespace {

std::string_view text_of(const xmlChar* text) {
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

std::string_view attribute_of(const xmlNode& element, std::string_view name) {
  for (const xmlAttr* one = element.properties; one != nullptr; one = one->next) {
    if (text_of(one->name) == name && one->children != nullptr)
      return text_of(one->children->content);
  }
  return "";
}

bool is_not_shown(const xmlNode& element, std::string_view tag) {
  const std::string style = replaced(lowercase(attribute_of(element, "style")), " ", "");
  // KaTeX draws each formula a second time, for the eye alone.
  return is_one_of(tag, {"script", "style", "title", "template", "del"}) ||
         contains(style, "line-through") || contains(style, "display:none") ||
         attribute_of(element, "aria-hidden") == "true";
}

void require_depth(std::size_t depth) {
  if (depth > limits::html_nesting)
    refuse("it is nested deeper than the limit of {}", limits::html_nesting);
}

std::string formula_of(const xmlNode& node, std::size_t depth) {
  require_depth(depth);
  if (node.type == XML_TEXT_NODE) return std::string(text_of(node.content));
  if (node.type != XML_ELEMENT_NODE) return "";
  std::vector<std::string> parts;
  for (const xmlNode* inner = node.children; inner != nullptr; inner = inner->next) {
    if (inner->type == XML_ELEMENT_NODE ||
        (inner->type == XML_TEXT_NODE && !all_of(text_of(inner->content), is_space)))
      parts.push_back(formula_of(*inner, depth + 1));
  }
  return mathml_text(text_of(node.name), parts);
}

class HtmlReader {
 public:
  DocumentText read(const xmlDoc& document) {
    read_nodes(document.children, Script::none, 0);
    return out_.take();
  }

 private:
  void put(std::string_view text, Script script) {
    if (at_line_start_ && trimmed(text).empty()) return;
    // Editors keep a pasted sheet's line ends, although a browser would not show them.
    out_.put(open_rows_ > 0 ? replaced(text, "\n", " ") : text, script);
    at_line_start_ = text.ends_with('\n');
  }

  void end_line() {
    if (!at_line_start_) out_.end_line();
    at_line_start_ = true;
  }

  void read_nodes(const xmlNode* first, Script script, std::size_t depth) {
    for (const xmlNode* node = first; node != nullptr; node = node->next)
      read_node(*node, script, depth);
  }

  void read_node(const xmlNode& node, Script script, std::size_t depth) {
    require_depth(depth);
    if (node.type == XML_TEXT_NODE) return put(text_of(node.content), script);
    const std::string_view tag = text_of(node.name);
    if (node.type != XML_ELEMENT_NODE || is_not_shown(node, tag)) return;
    if (tag == "math") return put(formula_of(node, depth), script);
    if (tag == "img" || tag == "svg") return read_picture(node);
    if (tag == "sup" || tag == "sub") script = tag == "sup" ? Script::above : Script::below;

    const bool is_block = is_one_of(tag, {"br", "hr", "p", "div", "section", "article", "li", "dt",
                                          "pre", "table", "h1", "h2", "h3", "h4", "h5", "h6"});
    if (is_block) {
      end_line();
      script = Script::none;  // which the line before may have left open
    }
    if (tag == "tr") {
      out_.begin_row();
      ++open_rows_;
    }
    read_nodes(node.children, script, depth + 1);
    if (tag == "td" || tag == "th") out_.end_cell();
    if (tag == "tr") {
      out_.end_row();
      --open_rows_;
      at_line_start_ = true;
    }
    if (is_block) end_line();
  }

  /// Canvas shows an equation as a picture, and keeps its LaTeX beside it.
  void read_picture(const xmlNode& element) {
    const std::string_view latex = attribute_of(element, "data-equation-content");
    if (latex.empty()) out_.note_picture();
    put(latex, Script::none);
  }

  DocumentWriter out_;
  bool at_line_start_ = true;
  std::size_t open_rows_ = 0;
};

}  // namespace

bool looks_like_html(std::string_view text) {
  const std::string lower = lowercase(text);
  return any_of(split("<html|<body|</p>|<br|</div>|</pre>|</td>|</li>|<p>", '|'),
                [&](std::string_view tag) { return contains(lower, tag); }) &&
         (trimmed(text).starts_with('<') || !contains(text.substr(0, text.find('<')), "\n"));
}

DocumentText read_html(std::string_view html) {
  if (static_cast<std::size_t>(std::count(html.begin(), html.end(), '<')) > limits::html_tags)
    refuse("it passes the limit of {} HTML tags", limits::html_tags);
  static std::once_flag is_set_up;
  std::call_once(is_set_up, xmlInitParser);
  // The text is UTF-8 by now, whatever it says of itself. HUGE leaves the depth to our own limit,
  // where libxml2 would drop the rest in silence.
  constexpr int options = HTML_PARSE_RECOVER | HTML_PARSE_NONET | HTML_PARSE_NOERROR |
                          HTML_PARSE_NOWARNING | HTML_PARSE_IGNORE_ENC | int{XML_PARSE_HUGE};
  const std::string respelt = in_html4(html);
  const std::unique_ptr<xmlDoc, void (*)(xmlDoc*)> document(
      htmlReadMemory(respelt.data(), static_cast<int>(respelt.size()), nullptr, "UTF-8", options),
      xmlFreeDoc);
  if (!document) refuse("it cannot be read as HTML");
  return HtmlReader().read(*document);
}

}  // namespace fftrace
