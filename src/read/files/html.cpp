#include "read/files/html.hpp"

#include <gumbo.h>

#include <span>
#include <unordered_set>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

std::span<const GumboNode* const> children_of(const GumboElement& element) {
  return {reinterpret_cast<const GumboNode* const*>(element.children.data),
          element.children.length};
}

std::string attribute_of(const GumboElement& element, const char* name) {
  const GumboAttribute* found = gumbo_get_attribute(&element.attributes, name);
  return found == nullptr ? "" : found->value;
}

std::string tag_of(const GumboElement& element) {
  if (element.tag != GUMBO_TAG_UNKNOWN) return gumbo_normalized_tagname(element.tag);
  const std::string_view typed(element.original_tag.data, element.original_tag.length);
  return typed.empty() ? "" : lowercase(typed.substr(1, typed.find_first_of(" \t\n/>") - 1));
}

bool is_text(const GumboNode& node) {
  return node.type == GUMBO_NODE_TEXT || node.type == GUMBO_NODE_WHITESPACE;
}

bool is_not_shown(const GumboElement& element, std::string_view tag) {
  const std::string style = replaced(lowercase(attribute_of(element, "style")), " ", "");
  // KaTeX draws each formula a second time, for the eye alone.
  return is_one_of(tag, {"script", "style", "head", "del", "s", "strike"}) ||
         contains(style, "line-through") || contains(style, "display:none") ||
         attribute_of(element, "aria-hidden") == "true";
}

void require_depth(std::size_t depth) {
  if (depth > limits::html_nesting)
    refuse("it is nested deeper than the limit of {}", limits::html_nesting);
}

std::string formula_of(const GumboNode& node, std::size_t depth) {
  require_depth(depth);
  if (node.type == GUMBO_NODE_TEXT) return node.v.text.text;
  if (node.type != GUMBO_NODE_ELEMENT) return "";
  std::vector<std::string> parts;
  for (const GumboNode* inner : children_of(node.v.element)) {
    if (inner->type != GUMBO_NODE_WHITESPACE) parts.push_back(formula_of(*inner, depth + 1));
  }
  return mathml_text(tag_of(node.v.element), parts);
}

/// Owns what Gumbo allocates. Gumbo frees a tree by recursion, which a deep one would take past
/// the end of a browser's stack.
class GumboMemory {
 public:
  GumboMemory() = default;
  GumboMemory(const GumboMemory&) = delete;
  GumboMemory& operator=(const GumboMemory&) = delete;
  ~GumboMemory() {
    for (void* block : blocks_) operator delete(block);
  }

  GumboOptions options() {
    GumboOptions options = kGumboDefaultOptions;
    options.max_errors = 0;
    options.userdata = &blocks_;
    options.allocator = [](void* blocks, std::size_t size) {
      return *static_cast<Blocks*>(blocks)->insert(operator new(size)).first;
    };
    options.deallocator = [](void* blocks, void* block) {
      static_cast<Blocks*>(blocks)->erase(block);
      operator delete(block);
    };
    return options;
  }

 private:
  using Blocks = std::unordered_set<void*>;
  Blocks blocks_;
};

class HtmlReader {
 public:
  DocumentText read(const GumboNode& root) {
    read_node(root, Script::none, 0);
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

  void read_node(const GumboNode& node, Script script, std::size_t depth) {
    require_depth(depth);
    if (is_text(node)) return put(node.v.text.text, script);
    if (node.type != GUMBO_NODE_ELEMENT) return;
    const GumboElement& element = node.v.element;
    const std::string tag = tag_of(element);
    if (is_not_shown(element, tag)) return;
    if (tag == "math") return put(formula_of(node, depth), script);
    if (tag == "img" || tag == "svg") return read_picture(element);
    if (tag == "sup" || tag == "sub") script = tag == "sup" ? Script::above : Script::below;

    const bool is_block = is_one_of(
        tag, {"br", "p", "div", "li", "dt", "pre", "table", "h1", "h2", "h3", "h4", "h5", "h6"});
    if (is_block) end_line();
    if (tag == "tr") {
      out_.begin_row();
      ++open_rows_;
    }
    for (const GumboNode* inner : children_of(element)) read_node(*inner, script, depth + 1);
    if (tag == "td" || tag == "th") out_.end_cell();
    if (tag == "tr") {
      out_.end_row();
      --open_rows_;
      at_line_start_ = true;
    }
    if (is_block) end_line();
  }

  /// Canvas shows an equation as a picture, and keeps its LaTeX beside it.
  void read_picture(const GumboElement& element) {
    const std::string latex = attribute_of(element, "data-equation-content");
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
  GumboMemory memory;
  const GumboOptions options = memory.options();
  return HtmlReader().read(*gumbo_parse_with_options(&options, html.data(), html.size())->root);
}

}  // namespace fftrace
