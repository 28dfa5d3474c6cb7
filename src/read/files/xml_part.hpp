#pragma once

#include <pugixml.hpp>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"
#include "read/files/archive.hpp"

namespace fftrace {

/// One XML part of an Office file.
class XmlPart {
 public:
  /// Whether white space between two elements is text.
  enum class Spaces { dropped, kept };

  XmlPart(const Archive& archive, const std::string& name, std::size_t limit,
          Spaces spaces = Spaces::dropped)
      : bytes_(archive.read(name, limit).value_or("")) {
    if (bytes_.empty()) return;
    if (static_cast<std::size_t>(std::count(bytes_.begin(), bytes_.end(), '<')) > limit / 8) {
      refuse("its part {} passes the limit of {} XML tags", in_quotes(name), limit / 8);
    }
    const unsigned space_rule =
        spaces == Spaces::kept ? pugi::parse_ws_pcdata : pugi::parse_ws_pcdata_single;
    const auto parsed = document_.load_buffer_inplace(bytes_.data(), bytes_.size(),
                                                      pugi::parse_default | space_rule);
    if (!parsed)
      refuse("its part {} is damaged: {}", in_quotes(name), lowercase(parsed.description()));
  }

  [[nodiscard]] pugi::xml_node root() const { return document_.document_element(); }

 private:
  std::string bytes_;
  pugi::xml_document document_;
};

inline void require_xml_depth(std::size_t depth) {
  if (depth > limits::nesting) refuse("it is nested deeper than the limit of {}", limits::nesting);
}

/// Some writers put a namespace prefix on every name.
inline std::string_view local_name(std::string_view name) {
  return name.substr(name.find(':') + 1);
}

inline pugi::xml_node child(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node node) { return local_name(node.name()) == name; });
}

inline pugi::xml_attribute attribute(pugi::xml_node node, std::string_view name) {
  return node.find_attribute(
      [&](pugi::xml_attribute one) { return local_name(one.name()) == name; });
}

}  // namespace fftrace
