#include "read/files/office.hpp"
#include "read/files/xml_part.hpp"

namespace fftrace {
namespace {

/// Writes a document's body as lines of text, with its equations in the form that one would type.
class DocxReader {
 public:
  DocumentText read(pugi::xml_node body) {
    walk(body, 0);
    return std::move(document_);
  }

 private:
  void put(std::string_view text) { document_.text += text; }

  void walk(pugi::xml_node parent, std::size_t depth) {
    if (depth > limits::nesting)
      refuse("it is nested deeper than the limit of {}", limits::nesting);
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
    if (is_one_of(name, {"drawing", "blip", "imagedata", "object"})) document_.has_pictures = true;

    if (name == "t") {
      put(node.child_value());
    } else if (is_one_of(name, {"tab", "br", "cr", "noBreakHyphen", "sym"})) {
      put(name == "tab" ? "\t" : name == "noBreakHyphen" ? "-" : name == "sym" ? "\uFFFD" : "\n");
    } else if (name == "r") {
      read_run(node, depth);
    } else if (name == "tc") {
      const std::size_t start = document_.text.size();
      walk(node, depth);
      const std::string cell(trimmed(std::string_view(document_.text).substr(start)));
      document_.text.replace(start, std::string::npos, cell + "\t");
    } else if (name == "p" || name == "tr") {
      around("", node, "\n", depth);
    } else {
      read_equation_part(node, name, depth);
    }
  }

  void read_run(pugi::xml_node run, std::size_t depth) {
    const pugi::xml_node properties = child(run, "rPr");
    if (!child(properties, "strike").empty() &&
        !is_one_of(setting(properties, "strike", "1"), {"0", "false"}))
      return;
    const std::string_view level = setting(properties, "vertAlign", "baseline");
    if (level == "baseline") return walk(run, depth);
    const std::string opening = level == "superscript" ? "^{" : "_{";
    // Word may cut one exponent into several runs.
    const bool goes_on = script_end_ == document_.text.size() && script_opening_ == opening;
    if (goes_on) document_.text.pop_back();
    around(goes_on ? "" : opening, run, "}", depth);
    script_end_ = document_.text.size();
    script_opening_ = opening;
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
        if (!std::exchange(first, false)) put(",");
        read_node(item, depth + 1);
      }
      put(has_brackets ? setting(child(node, "dPr"), "endChr", ")") : "");
    } else {
      walk(node, depth);
    }
  }

  DocumentText document_;
  std::size_t script_end_ = SIZE_MAX;
  std::string script_opening_;
};

}  // namespace

DocumentText read_docx(const Archive& archive, std::size_t unpacked_limit) {
  return DocxReader().read(
      child(XmlPart(archive, "word/document.xml", unpacked_limit).root(), "body"));
}

}  // namespace fftrace
