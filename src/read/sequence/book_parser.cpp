#include "read/sequence/book_parser.hpp"

#include <optional>
#include <utility>
#include "core/base/error.hpp"

namespace fftrace {

Node BookParser::value() {
  Node node = sum();
  if (peek().is({"mod"})) {
    const std::size_t offset = take().offset;
    node = Node::call("mod", offset, {std::move(node), product()});
  }
  return node;
}

Node BookParser::bound() {
  is_in_bound_ = true;
  Node node = value();
  is_in_bound_ = false;
  return node;
}

bool BookParser::is_condition_at(std::size_t ahead) const {
  if (peek(ahead).is({"|"})) return peek(ahead + 1).text == index_ && peek(ahead + 3).is_relation();
  const Lexeme& next = peek(ahead + 1);
  return peek(ahead).text == index_ &&
         (next.is_relation() || next.is({"is", "even", "odd", "in", "from", "between"}));
}

/// Copied from a PDF, cases have only spaces between them: "1 -2 ≤ n ≤ 2 -1 3 ≤ n ≤ 5".
bool BookParser::sum_goes_on() const {
  if (peek(1).is({"samples"})) return false;  // "8-point"
  if (brackets_ > 0 || !peek().spaced || peek(1).spaced) return true;
  return is_in_bound_ ? previous().kind != Lexeme::Kind::number : !peek(2).is_relation();
}

bool BookParser::is_function_next() const {
  return peek().is({"cos", "sin", "tan", "cosh", "sinh", "exp", "delta", "u", "U", "R", "log", "ln",
                    "abs", "floor", "ceil", "min", "max", "sum"});
}

bool BookParser::factor_follows(bool after_division) const {
  const Lexeme& next = peek();
  if (next.kind == Lexeme::Kind::number) {
    // "j2π" and "(1/2)3ⁿ" are products, and "n 0 ≤ n" is not.
    if (previous().kind == Lexeme::Kind::number || (next.spaced && brackets_ == 0)) return false;
  } else if (next.kind == Lexeme::Kind::name) {
    if (is_keyword(next.text) || (stops_at_function_ && is_function_next())) return false;
  } else if (!next.opens() && !next.is({"⌊"}) && (!next.is({"|"}) || is_in_bars_)) {
    return false;
  }
  const bool begins_a_clause = is_in_bound_ || is_condition_at(0) || peek(1).is({"="}) ||
                               (peek(1).opens() && peek(4).is({"="}));
  if (brackets_ == 0 && next.spaced && begins_a_clause) return false;
  if (after_division && !next.spaced && !is_function_next())
    fail(
        "this can be read in two ways: is what follows above or below the line? Write (a/b)n or "
        "a/(bn)");
  return true;
}

Node BookParser::exponent_of(const Node& base) {
  const bool is_bracketed = peek().opens();
  Node exponent = signed_power();
  const bool runs_on =
      !is_bracketed && !peek().spaced && !is_function_next() && factor_follows(false);
  if (!runs_on || exponent.mentions(index_)) return exponent;
  if (!base.is_name("e")) fail("where does this exponent end? Put it in brackets, as in 2^(3n)");

  // Nobody means e^j times πn/2.
  const std::size_t offset = peek().offset;
  const bool stopped = std::exchange(stops_at_function_, true);
  exponent = Node::call("*", offset, {std::move(exponent), product()});
  stops_at_function_ = stopped;
  return exponent;
}

Node BookParser::atom() {
  Node node = plain_atom();
  const std::size_t offset = peek().offset;
  if (take({"!"})) return Node::call("factorial", offset, {std::move(node)});
  if (take({"°"})) return Node::call("deg2rad", offset, {std::move(node)});
  if (previous().closes() && take({"_"}))
    return Node::call("mod", offset, {std::move(node), script()});
  return node;
}

Node BookParser::plain_atom() {
  const Lexeme& next = peek();
  if (take({"("})) return bracketed(")");
  if (take({"["})) return bracketed("]");
  if (take({"{"})) return bracketed("}");
  if (take({"|"})) return Node::call("abs", next.offset, {bracketed("|")});
  if (take({"⌊"})) return Node::call("floor", next.offset, {bracketed("⌋")});
  if (next.kind == Lexeme::Kind::number) return {Node::Kind::number, take().text, next.offset};
  if (take({"zero"})) return {Node::Kind::number, "0", next.offset};
  if (next.kind != Lexeme::Kind::name || is_keyword(next.text)) fail_expecting("a number");
  return is_function_next() || next.is({"sqrt"}) ? function(take()) : named(take());
}

/// With several parts between commas, it is their list.
Node BookParser::bracketed(std::string_view closing) {
  const bool was_in_bars = std::exchange(is_in_bars_, closing == "|");
  const bool stopped = std::exchange(stops_at_function_, false);
  ++brackets_;
  Node node = value();
  while (peek().is_relation()) {  // a mask, as in 0.5^n (n ≥ 2)
    const Lexeme& relation = take();
    const bool is_chain = node.calls("≤") || node.calls("<");
    Node link =
        Node::call(relation.text, relation.offset, {is_chain ? node.parts[1] : node, value()});
    node = is_chain ? Node::call("and", relation.offset, {std::move(node), std::move(link)})
                    : std::move(link);
  }
  if (peek().is({","})) node = Node::call(",", peek().offset, {std::move(node)});
  while (take({","})) node.parts.push_back(value());
  expect(closing);
  --brackets_;
  stops_at_function_ = stopped;
  is_in_bars_ = was_in_bars;
  return node;
}

Node BookParser::script() {
  const Lexeme& next = peek();
  if (take({"{"})) return bracketed("}");
  if (next.kind != Lexeme::Kind::number && next.kind != Lexeme::Kind::name)
    fail_expecting("a subscript");
  take();
  return {next.kind == Lexeme::Kind::number ? Node::Kind::number : Node::Kind::name, next.text,
          next.offset};
}

Node BookParser::named(const Lexeme& name) {
  if (name.is({"frac"})) return fraction(name);
  if (name.is({"binom"})) return Node::call("nchoosek", name.offset, {script(), script()});
  if (name.is({"W", "w", "omega"}) && take({"_"}))
    return Node::call(name.is({"W"}) ? "W" : "w", name.offset, {script()});
  return {Node::Kind::name, name.text, name.offset};
}

Node BookParser::fraction(const Lexeme& name) {
  const std::string digits = peek().text;
  if (digits.size() == 2 && all_digits(digits)) {  // \frac12
    take();
    return Node::call("/", name.offset,
                      {{Node::Kind::number, digits.substr(0, 1), name.offset},
                       {Node::Kind::number, digits.substr(1), name.offset}});
  }
  return Node::call("/", name.offset, {script(), script()});
}

Node BookParser::function(const Lexeme& name) {
  if (name.is({"sum"})) return summation(name);
  if (name.is({"sqrt"}))
    return Node::call("sqrt", name.offset, {peek().opens() ? plain_atom() : script()});
  if (name.is({"R"})) {  // R₄(n), the window of four ones
    take({"_"});
    Node width = script();
    if (!peek().opens()) fail_expecting("a bracket");
    return Node::call("R", name.offset, {plain_atom(), std::move(width)});
  }
  const std::string called = name.is({"U"}) ? "u" : name.text;
  const bool is_indexed = name.is({"delta", "u", "U"});
  const std::optional<Node> exponent =
      take({"^"}) ? std::optional(script()) : std::nullopt;  // cos²

  Node argument;
  if (is_indexed && take({"_"})) {
    argument = script();
  } else if (peek().opens()) {
    argument = atom();
  } else if (is_indexed) {
    fail_expecting("a bracket, as in u[n]");
  } else {
    const bool stopped = std::exchange(stops_at_function_, true);
    argument = bare_argument();
    stops_at_function_ = stopped;
  }
  Node call =
      Node::call(called, name.offset, argument.calls(",") ? argument.parts : std::vector{argument});
  return exponent ? Node::call("^", name.offset, {std::move(call), *exponent}) : call;
}

/// That of "cos πn/2". In "cos πn * 2" the last factor may belong to it or not.
Node BookParser::bare_argument() {
  const std::size_t start = position();
  Node argument = product();
  for (std::size_t at = start; at < position();
       at = lexemes()[at].opens() ? partner_of(lexemes(), at) + 1 : at + 1) {
    if (!lexemes()[at].is({"*"}) || !lexemes()[at].spaced) continue;
    go_to(at);
    fail("where does this angle end? Put it in brackets, as in cos(πn/2)");
  }
  return argument;
}

/// \sum_{m=0}^{3} and the product after it.
Node BookParser::summation(const Lexeme& name) {
  expect("_");
  expect("{");
  Node counter = script();
  expect("=");
  Node first = bracketed("}");
  expect("^");
  return Node::call("sum over", name.offset,
                    {std::move(counter), std::move(first), script(), product()});
}

}  // namespace fftrace
