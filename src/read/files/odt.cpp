#include <map>

#include "read/files/office.hpp"
#include "read/files/xml_part.hpp"

namespace fftrace {
namespace {

std::string formula_text(pugi::xml_node node, std::size_t depth) {
  require_xml_depth(depth);
  if (node.type() == pugi::node_pcdata) return std::string(trimmed(node.value()));
  std::vector<std::string> parts;
  for (const pugi::xml_node inner : node) parts.push_back(formula_text(inner, depth + 1));
  return mathml_text(local_name(node.name()), parts);
}

class OdtReader {
 public:
  OdtReader(const Archive& archive, std::size_t limit) : archive_(archive), limit_(limit) {}

  DocumentText read() {
    learn_styles(child(XmlPart(archive_, "styles.xml", limit_).root(), "styles"));
    const XmlPart content(archive_, "content.xml", limit_, XmlPart::Spaces::kept);
    learn_styles(child(content.root(), "automatic-styles"));
    read_node(child(content.root(), "body"), {}, 0);
    return out_.take();
  }

 private:
  struct Style {
    bool is_struck = false;
    Script script = Script::none;
    bool is_in_paragraph = false;
  };

  void learn_styles(pugi::xml_node styles) {
    for (const pugi::xml_node style : styles) {
      const pugi::xml_node text = child(style, "text-properties");
      const std::string_view line = attribute(text, "text-line-through-style").value();
      const std::string_view place = attribute(text, "text-position").value();
      Style& learnt = styles_[attribute(style, "name").value()];
      learnt.is_struck = !line.empty() && line != "none";
      if (place.starts_with("sub") || place.starts_with('-')) {
        learnt.script = Script::below;
      } else if (!place.empty() && !place.starts_with('0')) {
        learnt.script = Script::above;
      }
    }
  }

  void read_node(pugi::xml_node node, Style style, std::size_t depth) {
    require_xml_depth(depth);
    if (node.type() == pugi::node_pcdata) {
      if (style.is_in_paragraph && !style.is_struck)
        out_.put(replaced(node.value(), "\n", " "), style.script);
      return;
    }
    const std::string_view name = local_name(node.name());
    if (is_one_of(name, {"tracked-changes", "annotation", "note", "desc", "title"})) return;
    if (name == "frame" && !child(node, "object").empty())
      return read_formula(child(node, "object"));
    if (const auto own = styles_.find(attribute(node, "style-name").value());
        own != styles_.end()) {
      style.is_struck = style.is_struck || own->second.is_struck;
      if (own->second.script != Script::none) style.script = own->second.script;
    }
    const bool is_paragraph = name == "p" || name == "h";
    style.is_in_paragraph = style.is_in_paragraph || is_paragraph;

    if (name == "image") out_.note_picture();
    if (name == "s") out_.put(attribute(node, "c").as_uint() > 1 ? "   " : " ");
    if (name == "tab") out_.put("\t");
    if (name == "table-row") out_.begin_row();
    for (const pugi::xml_node inner : node) read_node(inner, style, depth + 1);
    if (is_paragraph || name == "line-break") out_.end_line();
    if (name == "table-cell") end_cell(node, style, depth);
    if (name == "table-row") out_.end_row();
  }

  /// A spreadsheet saves equal neighbours as one cell.
  void end_cell(pugi::xml_node cell, const Style& style, std::size_t depth) {
    const unsigned times = attribute(cell, "number-columns-repeated").as_uint(1);
    out_.end_cell();
    if (times > limits::exercise_size || in_repeat_) return;
    in_repeat_ = true;
    for (unsigned k = 1; k < times; ++k) {
      ++repeats_;
      if (repeats_ >= limits::worksheet_lines) break;
      read_node(child(cell, "p"), style, depth + 1);
      out_.end_cell();
    }
    in_repeat_ = false;
  }

  /// An equation is a document of its own within the archive.
  void read_formula(pugi::xml_node object) {
    constexpr std::size_t largest = 1U << 17U;
    if (++formulas_ > limits::worksheet_values)
      refuse("it passes the limit of {} equations", limits::worksheet_values);
    const std::string folder = replaced(attribute(object, "href").value(), "./", "");
    const XmlPart part(archive_, folder + "/content.xml", largest);
    if (local_name(part.root().name()) != "math") return out_.note_picture();
    out_.put(formula_text(part.root(), 0));
  }

  const Archive& archive_;
  std::size_t limit_;
  std::map<std::string, Style> styles_;
  std::size_t formulas_ = 0;
  std::size_t repeats_ = 0;
  bool in_repeat_ = false;
  DocumentWriter out_;
};

}  // namespace

DocumentText read_odt(const Archive& archive, std::size_t unpacked_limit) {
  return OdtReader(archive, unpacked_limit).read();
}

}  // namespace fftrace
