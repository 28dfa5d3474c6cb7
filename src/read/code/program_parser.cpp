#include "read/code/program_parser.hpp"

#include <utility>

namespace fftrace {
namespace {

/// The operators of each level, between spaces, from the loosest binding to the tightest. Signs
/// before a value, and then powers, bind tighter than them all.
constexpr auto matlab_levels = std::to_array<std::string_view>(
    {" && ", " | ", " & ", " < ≤ > ≥ == ≠ ~= ", " : ", " + - ", " * / .* ./ "});
constexpr auto python_levels = std::to_array<std::string_view>(
    {" or ", " and ", " < ≤ > ≥ == ≠ ", " | ", " ^ ", " & ", " + - ", " * / // % "});
constexpr std::size_t python_comparisons = 2;

class ProgramParser : Cursor {
 public:
  ProgramParser(Source& source, Tokens tokens, Dialect dialect)
      : Cursor(source, tokens), is_python_(dialect == Dialect::python) {}

  std::vector<Instruction> program() {
    std::vector<Instruction> statements;
    while (!is_done() && (statements.empty() || transform_in(statements.back().value) == nullptr)) {
      if (take({";"}) || (!is_python_ && take({","})) || skip_idle_statement()) continue;
      statements.push_back(take({"for"}) ? loop() : statement());
    }
    return statements;
  }

 private:
  bool skip_idle_statement() {
    const bool imports = is_python_ && peek().is({"import", "from"});
    const bool draws =
        peek().is({"clc", "clear", "close", "figure", "subplot", "stem", "plot", "title", "xlabel",
                   "ylabel", "grid", "hold", "axis", "show", "format"});
    if ((!imports && !draws) || peek(1).is({"="}) || peek(1 + peek(1).extent).is({"="}))
      return false;
    do {
      go_to(position() + peek().extent);
    } while (!is_done() && !peek().new_line && !peek().is({";"}) && (imports || !peek().is({","})));
    return true;
  }

  Instruction statement() {
    if (peek().is({"for", "while", "if", "def", "function"}))
      fail(fmt::format("{} is not understood here; write the values by a formula or a mask",
                       in_quotes(peek().text)));
    Instruction read{.value = expression()};
    if (take({"="})) {
      read.target = std::move(read.value);
      if (take({is_python_ ? "lambda" : "@"})) {
        if (!is_python_) expect("(");
        read.kind = Instruction::Kind::function;
        read.parameter = take().text;
        expect(is_python_ ? ":" : ")");
      }
      read.value = expression();
    }
    if (!is_done() && !peek().new_line && !peek().is({";"}) && (is_python_ || !peek().is({","})))
      fail_expecting("an operator or a new statement");
    return read;
  }

  /// MATLAB's "for n = 0:7, x(n+1) = 2^n; end"; or Python's, with one statement.
  Instruction loop() {
    Instruction read{Instruction::Kind::loop, Node::leaf(take())};
    expect(is_python_ ? "in" : "=");
    read.value = expression();
    if (is_python_) {
      expect(":");
      read.body.push_back(statement());
      if (!is_done() && source().text()[peek().offset - 1] != '\n')
        fail("a loop of Python's is read only if it has one statement");
    }
    while (!is_python_ && !take({"end", "endfor"})) {
      if (!take({";", ","})) read.body.push_back(statement());
    }
    return read;
  }

  /// With Python's "a if test else b".
  Node expression() {
    if (++depth_ > limits::nesting)
      fail(fmt::format("this is nested deeper than the limit of {}", limits::nesting));
    Node value = operation(0);
    if (is_python_ && is_on_this_line() && take({"if"})) {
      const Token& word = previous();
      Node test = operation(0);
      expect("else");
      value = Node::call("if", word, std::move(test), std::move(value), expression());
    }
    --depth_;
    return value;
  }

  [[nodiscard]] bool is_on_this_line() const {
    return !peek().new_line || (is_bracketed_ && !spaces_part_entries_);
  }

  [[nodiscard]] bool is_operator_of(std::size_t level) const {
    const std::string_view operators =
        is_python_ ? python_levels.at(level) : matlab_levels.at(level);
    const bool begins_entry =
        spaces_part_entries_ && peek().is_sign() && peek().spaced && !peek(1).spaced;
    return !is_done() && is_on_this_line() && !begins_entry &&
           contains(operators, " " + peek().text + " ");
  }

  Node operation(std::size_t level) {
    if (level == (is_python_ ? python_levels.size() : matlab_levels.size())) return signed_value();
    if (is_python_ && level == python_comparisons && take({"not"})) {
      const Token& word = previous();
      return Node::call("not", word, operation(level + (peek().is({"not"}) ? 1 : 0)));
    }
    Node left = operation(level + 1);
    for (std::size_t count = 1; is_operator_of(level); ++count) {
      const Token& sign = take();
      Node right = operation(level + 1);
      if (count > 1 && (sign.is_relation() || sign.is({"~="}))) {
        left = chained(std::move(left), sign, std::move(right));
      } else if (count == 2 && sign.is({":"})) {
        left.add(std::move(right));
      } else {
        left =
            Node::call(sign.is({"~="}) ? "≠" : sign.text, sign, std::move(left), std::move(right));
      }
    }
    return left;
  }

  /// "0 <= n <= 3"
  Node chained(Node left, const Token& sign, Node right) {
    if (!is_python_ || left.calls("chain")) return Node::call("chain", sign);
    Node middle = (left.calls("both") ? left.parts[1] : left).parts[1];
    if (middle.calls("&") || middle.calls("|")) return Node::call("chain", sign);
    return Node::call("both", sign, std::move(left),
                      Node::call(sign.text, sign, std::move(middle), std::move(right)));
  }

  Node signed_value() {
    std::vector<const Token*> signs;
    while (take({"+", "-", "~"}) || (!is_python_ && take({"!"}))) signs.push_back(&previous());
    Node value = power();
    for (; !signs.empty(); signs.pop_back())
      value = Node::call(signs.back()->is({"!"}) ? "~" : signs.back()->text, *signs.back(),
                         std::move(value));
    return value;
  }

  /// Python takes powers from the right, and MATLAB from the left.
  Node power() {
    Node value = subscripted();
    while (is_on_this_line()) {
      const Token& sign = peek();
      if (!is_python_ && !sign.spaced && take({"'", ".'"})) {
        value = Node::call(sign.text, sign, std::move(value));
      } else if (is_python_ && take({"**"})) {
        if (++depth_ > limits::nesting) fail("there are too many powers of powers here");
        value = Node::call("**", sign, std::move(value), signed_value());
        --depth_;
      } else if (!is_python_ && take({"^", ".^", "**"})) {
        const Token& minus = peek();
        Node exponent =
            take({"-", "+"}) ? Node::call(minus.text, minus, subscripted()) : subscripted();
        if (minus.is_sign() && peek().is({"^", ".^", "**"}))
          fail("which power comes first? Add brackets");
        value =
            Node::call(sign.is({"^"}) ? "^" : "**", sign, std::move(value), std::move(exponent));
      } else {
        break;
      }
    }
    return value;
  }

  Node subscripted() {
    Node value = atom();
    while (is_python_ && is_on_this_line()) {
      const Token& mark = peek();
      if (take({"["})) {
        value = Node::call("subscript", mark, std::move(value), slice());
        expect("]");
      } else if (mark.is({"."}) && peek(1).is({"astype", "copy"}) && peek(2).is({"("})) {
        go_to(position() + 3);
        value = items(Node::call(previous(2).text, mark, std::move(value)), ")");
      } else {
        break;
      }
    }
    return value;
  }

  Node atom() {
    const Token& next = peek();
    if (take({"["})) return is_python_ ? items(Node::call("list", next), "]") : rows(next);
    if (take({"("})) {
      Node group = items(Node::call("list", next), ")");
      if (group.parts.size() == 1 && !previous(2).is({","}))
        return Node::call("(", next, std::move(group.parts[0]));
      if (!is_python_) source().fail(next.offset, "in MATLAB a vector stands in square brackets");
      return group;
    }
    if (!is_python_ && next.is({":"}) && peek(1).is({")"})) return Node::leaf(take());
    if (!next.is_number() && !next.is_word()) fail_expecting("a number");
    take();
    if (is_python_ && next.is({"r_"}) && take({"["})) {
      Node joined = Node::call("r_", next);
      do joined.add(slice());
      while (take({","}));
      expect("]");
      return joined;
    }
    const bool is_called = next.is_word() && !peek().new_line &&
                           !(spaces_part_entries_ && peek().spaced) && take({"("});
    return is_called ? items(Node::call(next.is({"list"}) ? "as list" : next.text, next), ")")
                     : Node::leaf(next);
  }

  /// Adds what stands before the closing bracket to `list`.
  Node items(Node list, std::string_view closing) {
    const bool parted = std::exchange(spaces_part_entries_, false);
    const bool was_bracketed = std::exchange(is_bracketed_, true);
    while (!take({closing})) {
      const Token& first = peek();
      const bool is_named = is_python_ && first.is_word() && peek(1).is({"="});
      if (is_named) go_to(position() + 2);
      Node item =
          is_named ? Node::call("keyword", first, Node::leaf(first), expression()) : expression();
      if (is_python_ && list.parts.empty() && take({"for"})) {
        item = Node::call("each", first, std::move(item), Node::leaf(take()));
        expect("in");
        item.add(operation(0));
        expect(closing);
        list = list.calls("list") ? Node::call("(", first, std::move(item))
                                  : Node::call(list.text, first, std::move(item));
        break;
      }
      list.add(std::move(item));
      if (!take({","}) && !peek().is({closing})) fail_expecting(in_quotes(closing));
    }
    spaces_part_entries_ = parted;
    is_bracketed_ = was_bracketed;
    return list;
  }

  /// MATLAB's [1 2, 3; 4 5 6], in which a line break ends a row too.
  Node rows(const Token& opening) {
    const bool parted = std::exchange(spaces_part_entries_, true);
    Node all = Node::call("vertcat", opening);
    while (!take({"]"})) {
      if (take({";"})) continue;
      Node row = Node::call("horzcat", peek());
      do row.add(expression());
      while ((take({","}) || peek().spaced) && !peek().new_line && !peek().is({";", "]"}));
      if (!peek().new_line && !peek().is({";", "]"})) fail_expecting("']'");
      all.add(std::move(row));
    }
    spaces_part_entries_ = parted;
    return all;
  }

  /// One index, a mask, or a slice whose missing ends are None.
  Node slice() {
    Node ends = Node::call("slice", peek());
    do
      ends.add(peek().is({":", "]"}) ? Node::leaf(peek().as(Token::Kind::word, "None"))
                                     : expression());
    while (ends.parts.size() < 3 && take({":"}));
    return ends.parts.size() == 1 ? std::move(ends.parts[0]) : ends;
  }

  bool is_python_;
  bool is_bracketed_ = false;
  bool spaces_part_entries_ = false;  // as in MATLAB's [1 -2]
  std::size_t depth_ = 0;
};

}  // namespace

std::vector<Instruction> parse_program(Source& source, Dialect dialect) {
  const std::vector<Token> tokens = tokens_of(source.text(), dialect);
  const auto doubled = std::adjacent_find(
      tokens.begin(), tokens.end(),
      [](const Token& a, const Token& b) { return a.is_sign() && b.text == a.text && !b.spaced; });
  if (dialect == Dialect::matlab && doubled != tokens.end())
    source.fail(doubled->offset,
                "Octave and MATLAB differ on ++ and --; put a space between the signs");
  return ProgramParser(source, tokens, dialect).program();
}

const Node* transform_in(const Node& node) {
  if ((node.calls("fft") || node.calls("ifft")) && !node.parts.empty()) return &node;
  for (const Node& part : node.parts) {
    if (const Node* found = transform_in(part)) return found;
  }
  return nullptr;
}

}  // namespace fftrace
