#include "read/maths/parser.hpp"

#include <optional>
#include <utility>

#include "read/maths/names.hpp"

namespace fftrace {

Node Parser::whole() {
  Node node = value();
  if (!is_done()) fail_expecting("an operator or a comma");
  return node;
}

Node Parser::value() {
  Node node = sum();
  if (!is_formula() || !take({"mod"})) return node;
  const Token& word = previous();
  return Node::call("mod", word, std::move(node), product());
}

Node Parser::bound() {
  scope_.is_in_bound = true;
  Node node = value();
  scope_.is_in_bound = false;
  return node;
}

bool Parser::is_condition_next() const {
  if (peek().is({"|"})) return peek(1).text == index_ && peek(3).is_relation();
  return peek().text == index_ &&
         (peek(1).is_relation() || peek(1).is({"is", "even", "odd", "in", "from", "between"}));
}

bool Parser::is_at_line_end() const {
  return is_formula() && !scope_.is_bracketed && peek().new_line;
}

bool Parser::is_function_next() const {
  if (is_formula() && peek().is_among("uUR")) return true;
  return is_function(peek()) && !peek().is({"sqrt", "frac", "binom"});
}

/// Copied from a PDF, cases have only spaces between them: "1 -2 ≤ n ≤ 2 -1 3 ≤ n ≤ 5".
bool Parser::sum_goes_on() const {
  if (!peek().is_sign() || is_at_line_end() || peek(1).is({"samples"})) return false;  // "8-point"
  if (!is_formula() || scope_.is_bracketed || !peek().spaced || peek(1).spaced) return true;
  return scope_.is_in_bound ? !previous().is_number() : !peek(2).is_relation();
}

Node Parser::sum() {
  Node first = polar();
  if (!sum_goes_on()) return first;
  // One node for all the terms, so that a long polynomial is no deep tree.
  Node total = Node::call("+", peek(), std::move(first));
  while (sum_goes_on()) {
    const Token& sign = take();
    total.add(sign.text == "-" ? Node::call("-", sign, polar()) : polar());
  }
  return total;
}

Node Parser::polar() {
  Node length = product();
  if (!take({"∠"})) return length;
  const Token& sign = previous();
  return Node::call("∠", sign, std::move(length), product());
}

bool Parser::factor_follows() const {
  const Token& next = peek();
  const bool opens_bars = next.is({"⌊"}) || (next.is({"|"}) && is_formula() && !scope_.is_in_bars);
  if ((!starts_value(next) && !opens_bars) || is_keyword(next.text) ||
      (scope_.stops_at_function && is_function_next()))
    return false;
  if (!is_formula() || scope_.is_bracketed || !next.spaced) return true;
  const bool begins_a_clause = scope_.is_in_bound || is_condition_next() || peek(1).is({"="}) ||
                               (peek(1).opens() && peek(4).is({"="}));
  return !next.is_number() && !begins_a_clause;
}

/// The product began at `first`, and its last sign was a slash if `slash` is beyond that.
void Parser::check_implied_product(std::size_t first, std::size_t slash) {
  const Token& next = peek();
  const auto right = [&] {
    const std::size_t length = is_function(next) ? 1 + peek(1).extent : next.extent;
    return source().of(rest().first(std::min(length, rest().size())));
  };
  if (next.is_number() && previous().is_number()) {
    fail(next.spaced
             ? fmt::format("two numbers stand side by side; write '{}, {}' for two entries, "
                           "or join them with an operator",
                           source().of(since(first)), right())
             : "this number has two decimal points");
  }
  if (next.is({"frac"}) && previous().is_number() && position() == first + 1 &&
      peek(2).is_whole()) {
    fail(fmt::format("{0} and a fraction may be a mixed number or a product; put + or * after {0}",
                     previous().text));
  }
  if (next.is({"("}) && !next.spaced && next.extent == 3 && peek(1).is_whole() &&
      previous().is_number() && contains(previous().text, ".")) {
    fail(
        "this can be read in two ways: write a fraction for a recurring decimal, or * for a "
        "product");
  }
  // In 1/2x the variable cannot be below the line, and in 1/2 i the space shows that i is not.
  const bool is_above = next.spaced || is_function_next() || peek(1).text == list_mark ||
                        (is_variable(next.text) && !is_formula());
  if (slash <= first || is_above) return;
  const Tokens written = since(first);
  source().doubt(next.offset,
                 fmt::format("this can be read in two ways: write ({0}/{1}){2} or {0}/({1}{2})",
                             source().of(written.first(slash - first)),
                             source().of(written.subspan(slash - first + 1)), right()));
}

/// Between two sequences, a book's star is a convolution.
void Parser::check_no_convolution(const Node& product, const Token& sign) {
  const std::string written = source().of(sign);
  const auto is_switched = [](const Node& side) {
    return side.mentions("delta") || side.mentions("u");
  };
  const bool is_star = written == "∗" || written == "\\ast";
  if (!is_formula() || (!is_star && written != "*") ||
      !all_of(product.parts, [&](const Node& side) {
        return side.mentions(index_) && (is_star || is_switched(side));
      }))
    return;
  if (is_star || product.mentions("delta"))
    source().fail(sign.offset,
                  "is this a product or a convolution? Write · for a product, or give "
                  "the two sequences to convolve");
  source().note("read * as a product, and not as a convolution");
}

Node Parser::product() {
  const std::size_t first = position();
  Node left = signed_power();
  for (std::size_t slash = 0; !is_at_line_end();) {
    const Token& joint = peek();
    const bool divides = joint.is({"/", "./"}) || (joint.is({"//"}) && !is_formula());
    if (divides || joint.is({"*", ".*", "//"}) || (joint.is({"%"}) && is_formula())) {
      slash = divides ? position() : 0;
      take();
    } else if (factor_follows()) {
      check_implied_product(first, std::exchange(slash, 0));
    } else {
      break;
    }
    if (divides && joint.is({"//"})) source().note("read // as a fraction, as Julia does");
    const std::string name = divides ? "/" : joint.is({"//", "%"}) ? joint.text : "*";
    left = Node::call(name, joint, std::move(left), signed_power());
    if (joint.is({"*"})) check_no_convolution(left, joint);
  }
  return left;
}

Node Parser::signed_power() {
  if (++depth_ > 2 * limits::nesting)
    fail(fmt::format("this is nested deeper than the limit of {}", limits::nesting));
  const Token& sign = peek();
  Node node = !take({"+", "-"})  ? power()
              : sign.text == "+" ? signed_power()
                                 : Node::call("-", sign, signed_power());
  --depth_;
  return node;
}

Node Parser::power() {
  Node node = atom();
  const auto is_degree_next = [&] {  // LaTeX's ^\circ and ^{\circ}
    return peek(1).is({"°"}) || (peek(1).extent == 3 && peek(2).is({"°"}));
  };
  if (peek().is({"^"}) && is_degree_next()) {
    const Token& hat = take();
    go_to(position() + peek().extent);
    return Node::call("°", hat, std::move(node));
  }
  if (take({"^", "**", ".^"})) {
    const Token& hat = previous();
    const std::size_t start = position();
    Node exponent = exponent_of(node);
    const auto is_hat = [](const Token& token) { return token.is({"^", ".^"}); };
    if (find_outside(since(start), is_hat) < position() - start) {
      if (hat.text == ".^") source().fail(hat.offset, "which power comes first? Add brackets");
      source().note("read a^b^c as a^(b^c), as books do; MATLAB would take (a^b)^c");
    }
    node = Node::call("^", hat, std::move(node), std::move(exponent));
  }
  if (take({"°", "rad"})) return Node::call(previous().text, previous(), std::move(node));
  return node;
}

Node Parser::exponent_of(const Node& base) {
  const bool is_bracketed = peek().opens();
  const std::size_t start = position();
  Node exponent = signed_power();
  if (is_bracketed || peek().spaced || is_function_next()) return exponent;
  const bool runs_on = factor_follows() && !(peek().opens() && exponent.mentions(index_));
  if (!base.is_name("e") || (!runs_on && !peek().is({"/", "*"}))) {
    if (runs_on && is_formula())
      fail("where does this exponent end? Put it in brackets, as in 2^(3n)");
    return exponent;
  }
  if (!runs_on && !exponent.mentions("i") && !exponent.mentions("j")) {
    source().note(fmt::format("read the exponent of e as just {}", source().of(since(start))));
    return exponent;
  }
  // Nobody means e^j times πn/2.
  go_to(start);
  exponent = product_up_to_function();
  source().note(fmt::format("read all of {} as the exponent of e", source().of(since(start))));
  return exponent;
}

Node Parser::product_up_to_function() {
  const bool stopped = std::exchange(scope_.stops_at_function, true);
  Node node = product();
  scope_.stops_at_function = stopped;
  return node;
}

Node Parser::atom() {
  Node node = plain_atom();
  if (!is_formula()) return node;
  const Token& next = peek();
  if (take({"!"})) return Node::call("factorial", next, std::move(node));
  if (previous().closes() && take({"_"})) return Node::call("mod", next, std::move(node), script());
  return node;
}

Node Parser::plain_atom() {
  const Token& next = peek();
  if (take({"(", "[", "{"}))
    return bracketed(next.text == "(" ? ")" : next.text == "[" ? "]" : "}");
  if (take({"|"})) return Node::call("abs", next, bracketed("|"));
  if (take({"⌊"})) return Node::call("floor", next, bracketed("⌋"));
  if (take({"zero"})) return Node::leaf(next.as(Token::Kind::number, "0"));
  if (next.is({"…"})) fail("some entries are left out here; write or print the whole vector");
  if (!starts_value(next) || is_keyword(next.text)) fail_expecting("a number");
  if (is_function_next() || is_function(next)) return function(take());
  // From a PDF, "2e-3n" is more likely 2e^(−3n).
  if (next.is_number() && contains(next.text, "e") && peek(1).text == index_ && is_formula())
    fail("write a power of e with brackets, as in 2e^(-3n)");
  return is_root(next.text) ? root(take()) : Node::leaf(take());
}

/// With several parts between commas, it is their list.
Node Parser::bracketed(std::string_view closing) {
  const Token& opening = previous();
  const Scope outer = std::exchange(scope_, {.is_bracketed = true, .is_in_bars = closing == "|"});
  Node node = value();
  for (Node left = is_formula() && peek().is_relation() ? node : Node();
       is_formula() && peek().is_relation();) {  // a mask, as in 0.5^n (0 ≤ n ≤ 2)
    const bool is_first = left.from == node.from && left.to == node.to;
    const Token& relation = take();
    Node right = value();
    Node link = Node::call(relation.text, relation, std::exchange(left, right), right);
    node =
        is_first ? std::move(link) : Node::call("and", relation, std::move(node), std::move(link));
  }
  if (peek().is({","})) node = Node::call(",", peek(), std::move(node));
  while (take({","})) node.add(value());
  if (!take({closing})) fail_expecting("an operator or a closing bracket");
  node.from = opening.offset;
  node.to = previous().end;
  scope_ = outer;
  return node;
}

Node Parser::script() {
  if (peek().opens()) return plain_atom();
  if (!starts_value(peek())) fail_expecting("a number");
  return is_function(peek()) ? power() : Node::leaf(take());
}

/// "W_N", or with its scripts in the other order, "W^3_8".
Node Parser::root(const Token& name) {
  const bool is_power_first = peek().is({"^"}) && peek(1 + peek(1).extent).is({"_"});
  const std::optional<Node> exponent =
      is_power_first && take({"^"}) ? std::optional(script()) : std::nullopt;
  if (!take({"_"})) return Node::leaf(name);
  Node root = Node::call("root", name, Node::leaf(name), script());
  return exponent ? Node::call("^", name, std::move(root), *exponent) : root;
}

Node Parser::function(const Token& name) {
  if (++depth_ > 2 * limits::nesting)
    fail(fmt::format("this is nested deeper than the limit of {}", limits::nesting));
  Node call = Node::call(name.is({"U"}) ? "u" : name.is({"frac"}) ? "/" : name.text, name);
  std::optional<Node> exponent;
  if (name.is({"sum"})) {
    call = summation(name);
  } else if (name.is({"frac"}) && peek().is_whole() && peek().text.size() == 2) {  // \frac12
    for (const char digit : take().text)
      call.add(Node::leaf(previous().as(Token::Kind::number, {&digit, 1})));
  } else if (name.is({"frac", "binom"})) {
    call.add(script());
    call.add(script());
  } else if (name.is({"sqrt"}) && peek().is({"["}) && peek(peek().extent).is({"{"})) {
    Node order = script();
    call = Node::call("nth root", name, script(), std::move(order));
  } else if (name.is({"sqrt"})) {
    call.add(take({"-"}) ? Node::call("-", previous(), script()) : script());
  } else if (name.is({"R"})) {  // R₄(n), the window of four ones
    take({"_"});
    Node width = script();
    if (!peek().opens()) fail_expecting("a bracket");
    call = Node::call("R", name, plain_atom(), std::move(width));
  } else {
    if (take({"^"})) exponent = script();  // cos²
    if (exponent && !all_digits(exponent->text))
      source().fail(exponent->from,
                    "only a whole power may stand here; inverse functions are not read");
    const bool is_switch = name.is({"delta", "u", "U"});
    if (is_switch && !take({"_"}) && !peek().opens()) fail_expecting("a bracket, as in u[n]");
    Node argument = is_switch || peek().opens() ? script() : bare_argument(name);
    if (!argument.calls(",")) argument = Node::call(",", name, std::move(argument));
    for (Node& part : argument.parts) call.add(std::move(part));
    call.to = previous().end;
  }
  --depth_;
  return exponent ? Node::call("^", name, std::move(call), *exponent) : call;
}

/// That of "cos πn/2". In "cos π/4 · 2" and "sin π/4 i", the last factor may belong to it or not.
Node Parser::bare_argument(const Token& name) {
  const std::size_t start = position();
  Node argument = product_up_to_function();
  const Tokens written = since(start);
  const auto is_loose = [&](const Token& token) {
    return (token.is({"*"}) && token.spaced) ||
           (token.is_i() && token.text != index_ && !name.is({"exp"}));
  };
  const bool goes_past_its_end =
      (argument.calls("*") || argument.calls("/")) && argument.parts[1].kind != Node::Kind::name &&
      (argument.parts[0].mentions("/") || argument.parts[0].mentions("°"));
  const bool has_no_unit =
      name.is({"cos", "sin", "tan"}) && argument.text != "0" &&
      all_of(written, [](const Token& token) { return token.is_number() || token.is_sign(); });
  if (any_of(written, is_loose) || goes_past_its_end || has_no_unit)
    source().fail(name.offset,
                  fmt::format("put the angle in brackets, as in {0}(π/4) or {0}(45°)", name.text));
  return argument;
}

/// \sum_{m=0}^{3} and the product after it.
Node Parser::summation(const Token& name) {
  expect("_");
  expect("{");
  Node call = Node::call("sum over", name, script());
  expect("=");
  call.add(bracketed("}"));
  expect("^");
  call.add(script());
  call.add(product());
  return call;
}

}  // namespace fftrace
