#include <charconv>

#include "read/files/office.hpp"
#include "read/files/xml_part.hpp"

namespace fftrace {
namespace {

/// Writes a document's body as lines of text, with its equations in the form that one would type.
class DocxReader {
 public:
  DocumentText read(pugi::xml_node body) {
    walk(body, 0);
    return out_.take();
  }

 private:
  void put(std::string_view text) { out_.put(text, script_); }

  void walk(pugi::xml_node parent, std::size_t depth) {
    require_xml_depth(depth);
    for (const pugi::xml_node node : parent) read_node(node, depth + 1);
  }

  void around(std::string_view before, pugi::xml_node node, std::string_view after,
              std::size_t depth) {
    put(before);
    walk(node, depth);
    put(after);
  }

  static std::string_view setting(pugi::xml_node properties, std::string_view name,
                                  std::string_view otherwise) {
    const pugi::xml_attribute value = attribute(child(properties, name), "val");
    return value.empty() ? otherwise : value.value();
  }

  void read_node(pugi::xml_node node, std::size_t depth) {
    const std::string_view name = local_name(node.name());
    // Properties, and text that has been deleted or that is only a fallback.
    if (name.ends_with("Pr") || is_one_of(name, {"del", "moveFrom", "Fallback", "instrText"}))
      return;
    if (is_one_of(name, {"drawing", "blip", "imagedata", "object"})) out_.note_picture();

    if (name == "t") {
      put_characters(decode_utf8(node.child_value()), is_in_symbol_font_);
    } else if (name == "sym") {
      read_symbol(node);
    } else if (is_one_of(name, {"tab", "br", "cr", "noBreakHyphen"})) {
      put(name == "tab" ? "\t" : name == "noBreakHyphen" ? "-" : "\n");
    } else if (name == "r") {
      read_run(node, depth);
    } else if (name == "p") {
      around("", node, "\n", depth);
    } else if (name == "tc") {
      walk(node, depth);
      out_.end_cell();
    } else if (name == "tr") {
      out_.begin_row();
      walk(node, depth);
      out_.end_row();
    } else {
      read_equation_part(node, name, depth);
    }
  }

  void put_characters(std::u32string characters, bool are_symbols) {
    for (char32_t& c : characters) {
      if (are_symbols || (c >= 0xF020 && c <= 0xF0FF)) c = in_symbol_font(c);
    }
    put(encode_utf8(characters));
  }

  /// A character of any other font, such as Wingdings, is not understood.
  void read_symbol(pugi::xml_node symbol) {
    const std::string_view digits = attribute(symbol, "char").value();
    std::uint16_t code = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), code, 16);
    const bool is_known = std::string_view(attribute(symbol, "font").value()) == "Symbol";
    put(encode_utf8(is_known ? in_symbol_font(code & 0xFFU) : replacement_character));
  }

  void read_run(pugi::xml_node run, std::size_t depth) {
    // A run in an equation has two sets of properties.
    const auto property = [&](std::string_view name) {
      const auto has_it = [&](pugi::xml_node set) { return !child(set, name).empty(); };
      return child(run.find_child(has_it), name);
    };
    for (const std::string_view removal : {"strike", "dstrike", "vanish"}) {
      const std::string_view value = attribute(property(removal), "val").value();
      if (!property(removal).empty() && !is_one_of(value, {"0", "false", "off"})) return;
    }
    const std::string_view level = attribute(property("vertAlign"), "val").value();
    script_ = level == "superscript" ? Script::above
              : level == "subscript" ? Script::below
                                     : Script::none;
    is_in_symbol_font_ =
        std::string_view(attribute(property("rFonts"), "ascii").value()) == "Symbol";
    walk(run, depth);
    script_ = Script::none;
  }

  void read_equation_part(pugi::xml_node node, std::string_view name, std::size_t depth) {
    if (name == "f") {
      around("\\frac{", child(node, "num"), "}", depth);
      around("{", child(node, "den"), "}", depth);
    } else if (name == "rad") {
      const bool has_degree = !child(child(node, "deg"), "r").empty();
      around(has_degree ? "\\sqrt[n]{" : "\\sqrt{", child(node, "e"), "}", depth);
    } else if (name == "sup" || name == "sub") {
      around(name == "sup" ? "^{" : "_{", node, "}", depth);
    } else if (name == "d" || name == "m" || name == "mr" || name == "eqArr") {
      const bool has_brackets = name == "d";
      put(has_brackets ? setting(child(node, "dPr"), "begChr", "(") : "");
      bool first = true;
      for (const pugi::xml_node item : node) {
        if (local_name(item.name()).ends_with("Pr")) continue;
        if (!first) put(",");
        first = false;
        read_node(item, depth + 1);
      }
      put(has_brackets ? setting(child(node, "dPr"), "endChr", ")") : "");
    } else {
      walk(node, depth);
    }
  }

  DocumentWriter out_;
  Script script_ = Script::none;
  bool is_in_symbol_font_ = false;
};

/// The package says which part is the document: Word Online has called it document2.xml.
std::string main_part(const Archive& archive, std::size_t unpacked_limit) {
  const XmlPart relations(archive, "_rels/.rels", unpacked_limit);
  for (const pugi::xml_node relation : relations.root()) {
    const std::string target = relation.attribute("Target").value();
    if (std::string_view(relation.attribute("Type").value()).ends_with("/officeDocument"))
      return target.substr(target.starts_with('/') ? 1 : 0);
  }
  return "word/document.xml";
}

}  // namespace

bool is_docx(const Archive& archive) {
  return any_of(archive.names(), [](const std::string& name) { return name.starts_with("word/"); });
}

DocumentText read_docx(const Archive& archive, std::size_t unpacked_limit) {
  const XmlPart document(archive, main_part(archive, unpacked_limit), unpacked_limit);
  const pugi::xml_node body = child(document.root(), "body");
  if (body.empty()) refuse("it is a Word file without its text");
  return DocxReader().read(body);
}

}  // namespace fftrace
