#pragma once

#include <string>
#include <vector>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "read/text/tokens.hpp"

namespace fftrace {

/// An expression in any dialect. Operators are calls too: 2n calls "*" with the parts 2 and n.
struct Node {
  enum class Kind { number, name, call };

  Kind kind = Kind::number;
  std::string text = "0";
  std::size_t offset = 0;  ///< Of the operator, if it has one: that is where an error points.
  std::size_t from = 0;    ///< All of it stands in the source from here to `to`.
  std::size_t to = 0;
  std::vector<Node> parts = {};
  std::size_t depth = 0;

  static Node leaf(const Token& token) {
    return {token.is_number() ? Kind::number : Kind::name, token.text, token.offset, token.offset,
            token.end};
  }
  template <class... Parts>
  static Node call(std::string name, const Token& at, Parts... parts) {
    Node node{Kind::call, std::move(name), at.offset, at.offset, at.end};
    (node.add(std::move(parts)), ...);
    return node;
  }
  void add(Node part) {
    from = std::min(from, part.from);
    to = std::max(to, part.to);
    depth = std::max(depth, part.depth + 1);
    if (depth > limits::formula_terms)
      refuse("this passes the limit of {} operations in one chain", limits::formula_terms);
    parts.push_back(std::move(part));
  }

  [[nodiscard]] bool is_name(std::string_view name) const {
    return kind == Kind::name && text == name;
  }
  [[nodiscard]] bool calls(std::string_view name) const {
    return kind == Kind::call && text == name;
  }
  /// Whether it or any part of it is, or calls, that name.
  [[nodiscard]] bool mentions(std::string_view name) const {
    return text == name || any_of(parts, [&](const Node& part) { return part.mentions(name); });
  }
};

}  // namespace fftrace
