#include "read/sequence/syntax.hpp"

#include <optional>
#include "core/base/error.hpp"
#include "core/base/limits.hpp"

namespace fftrace {
namespace {

template <class Reader>
Node binary(const std::string& name, const Lexeme& sign, Node left, Reader read_right) {
  Node node = Node::call(name, sign.offset, {});
  node.parts.push_back(std::move(left));
  node.parts.push_back(read_right());
  return node;
}

}  // namespace

const Lexeme& FormulaParser::take() {
  const Lexeme& next = peek();
  if (!is_done()) ++at_;
  return next;
}

bool FormulaParser::take(std::initializer_list<std::string_view> texts) {
  if (!peek().is(texts)) return false;
  take();
  return true;
}

void FormulaParser::expect(std::string_view text) {
  if (!take({text})) fail_expecting(in_quotes(text));
}

void FormulaParser::fail_expecting(std::string_view what) const {
  fail(is_done() ? fmt::format("expected {} at the end", what)
                 : fmt::format("expected {} here, not {}", what, in_quotes(peek().text)));
}

Node FormulaParser::either() {
  Node left = both();
  while (peek().is({"|", "or"}))
    left = binary("or", take(), std::move(left), [&] { return both(); });
  return left;
}

Node FormulaParser::both() {
  Node left = comparison();
  while (peek().is({"&", "and"}))
    left = binary("and", take(), std::move(left), [&] { return comparison(); });
  return left;
}

/// In MATLAB "0 <= n <= 3" is always true, and in NumPy an error; it is read as it is meant.
Node FormulaParser::comparison() {
  Node left = range();
  std::optional<Node> chain;
  while (peek().is_relation() && peek().text != "=") {
    const Lexeme& relation = take();
    Node right = range();
    Node link = Node::call(relation.text, relation.offset, {std::move(left), right});
    chain = chain ? Node::call("and", relation.offset, {std::move(*chain), std::move(link)})
                  : std::move(link);
    left = std::move(right);
  }
  return chain ? std::move(*chain) : left;
}

Node FormulaParser::range() {
  Node first = sum();
  if (!peek().is({":"})) return first;
  Node range = Node::call(":", peek().offset, {std::move(first)});
  while (range.parts.size() < 3 && take({":"})) range.parts.push_back(sum());
  return range;
}

Node FormulaParser::sum() {
  Node left = product();
  while (peek().is({"+", "-"}) && !peek().new_line && sum_goes_on()) {
    const Lexeme& sign = take();
    left = binary(sign.text, sign, std::move(left), [&] { return product(); });
  }
  return left;
}

Node FormulaParser::product() {
  Node left = signed_power();
  for (bool after_division = false; !peek().new_line;) {
    const Lexeme& joint = peek();
    const bool is_written = take({"*", "/", "//", "%"});
    if (!is_written && !factor_follows(after_division)) break;
    after_division = joint.is({"/"});
    left = binary(is_written ? joint.text : "*", joint, std::move(left),
                  [&] { return signed_power(); });
  }
  return left;
}

Node FormulaParser::signed_power() {
  if (++depth_ > limits::nesting)
    fail(fmt::format("this is nested deeper than the limit of {}", limits::nesting));
  // Each operand of a chain makes its tree one deeper.
  if (++operands_ > limits::formula_terms)
    fail(fmt::format("this passes the limit of {} terms for a formula", limits::formula_terms));
  const Lexeme& sign = peek();
  Node node = take({"+", "-", "~", "not"})
                  ? Node::call(sign.text == "~" ? "not" : sign.text, sign.offset, {signed_power()})
                  : power();
  --depth_;
  return node;
}

Node FormulaParser::power() {
  Node base = atom();
  if (!peek().is({"^"})) return base;
  const std::size_t offset = take().offset;
  Node exponent = exponent_of(base);
  return Node::call("^", offset, {std::move(base), std::move(exponent)});
}

}  // namespace fftrace
