#include "read/sequence/program_parser.hpp"

#include <utility>

namespace fftrace {

Node ProgramParser::expression() {
  Node value = either();
  if (!is_python_ || peek().new_line || !take({"if"})) return value;
  Node test = either();
  expect("else");
  return Node::call("where", test.offset, {test, std::move(value), expression()});
}

bool ProgramParser::sum_goes_on() const {
  return !spaces_part_entries_ || !peek().spaced || peek(1).spaced;
}

Node ProgramParser::atom() {
  Node node = plain_atom();
  while (!peek().spaced) {
    const std::size_t offset = peek().offset;
    if (take({"'"})) {
      node = Node::call("conj", offset, {std::move(node)});
    } else if (is_python_ && take({"["})) {
      node = Node::call("subscript", offset, {std::move(node), subscript()});
    } else if (peek().is({"."}) && peek(1).is({"astype"})) {
      take();
      take();
      expect("(");
      if (peek().text.starts_with("int")) node = Node::call("int", offset, {std::move(node)});
      take();
      expect(")");
    } else if (!take({".'"})) {
      break;
    }
  }
  return node;
}

Node ProgramParser::plain_atom() {
  const Lexeme& next = peek();
  if (next.kind == Lexeme::Kind::number) return {Node::Kind::number, take().text, next.offset};
  if (take({"["})) return items("[", "]");
  if (take({"("})) {
    Node group = items("(", ")");
    return group.calls("(") && group.parts.size() == 1 ? std::move(group.parts[0]) : group;
  }
  if (next.kind != Lexeme::Kind::name) fail_expecting("a number");
  take();
  if (next.is({"r_"}) && take({"["})) {
    Node joined = items("r_", "]");
    for (Node& part : joined.parts) {
      if (part.calls(":")) part.text = "arange";
    }
    return joined;
  }
  const bool is_called =
      !peek().new_line && !(spaces_part_entries_ && peek().spaced) && take({"("});
  if (!is_called) return {Node::Kind::name, next.text, next.offset};
  Node call = items(next.text, ")");
  call.offset = next.offset;
  return call;
}

/// What stands between brackets, as a call of `name`.
Node ProgramParser::items(const std::string& name, std::string_view closing) {
  const bool parted = std::exchange(spaces_part_entries_, !is_python_ && name == "[");
  Node list = Node::call(name, previous().offset, {});
  bool has_rows = false;
  while (!take({closing})) {
    const Lexeme& first = peek();
    if (is_python_ && first.is({"dtype"}) && peek(1).is({"="})) {
      go_to(position() + 2);
      if (peek().text.starts_with("int"))
        fail("leave out this dtype, which would cut the values to integers");
      take();
    } else if (is_python_ && first.kind == Lexeme::Kind::name && peek(1).is({"="})) {
      go_to(position() + 2);
      list.parts.push_back(Node::call(
          "keyword", first.offset, {{Node::Kind::name, first.text, first.offset}, expression()}));
    } else {
      list.parts.push_back(expression());
    }

    if (is_python_ && list.parts.size() == 1 && take({"for"})) {
      const Node counter{Node::Kind::name, take().text, first.offset};
      expect("in");
      list.parts[0] = Node::call("each", first.offset, {counter, either(), list.parts[0]});
    }
    const bool ends_row = spaces_part_entries_ && peek().is({";"});
    if (list.parts.size() > 1 && ends_row != has_rows && !peek().is({closing}))
      fail("this is a matrix, and not a vector");
    has_rows = has_rows || ends_row;
    if (ends_row) take();
    if (!take({","}) && !ends_row && !peek().is({closing}) &&
        !(spaces_part_entries_ && peek().spaced))
      fail_expecting(in_quotes(closing));
  }
  spaces_part_entries_ = parted;
  return list;
}

/// One index, a mask, or a slice whose missing ends are None.
Node ProgramParser::subscript() {
  const std::size_t start = position();
  Node slice = Node::call("slice", peek().offset, {});
  do {
    slice.parts.push_back(peek().is({":", "]"}) ? Node{Node::Kind::name, "None", peek().offset}
                                                : sum());
  } while (slice.parts.size() < 3 && take({":"}));
  if (slice.parts.size() == 1 && !peek().is({"]"})) {
    go_to(start);
    slice.parts[0] = either();
  }
  expect("]");
  return slice.parts.size() == 1 ? std::move(slice.parts[0]) : slice;
}

}  // namespace fftrace
