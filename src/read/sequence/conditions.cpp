#include "read/sequence/conditions.hpp"

#include <utility>
#include "core/base/error.hpp"

namespace fftrace {
namespace {

class ConditionReader {
 public:
  ConditionReader(Parser& parser, const std::string& index)
      : parser_(parser),
        start_(parser.peek()),
        index_(Node::leaf(start_.as(Token::Kind::word, index))) {}

  std::optional<Node> read() {
    const std::size_t start = parser_.position();
    const bool names_index = parser_.take({index_.text});
    parser_.take({"is"});
    if (parser_.peek().is({"even", "odd"})) return parity(names_index);
    if (parser_.take({"from", "between"})) return from_to();
    if (parser_.take({"starting"})) return of("≥", {index_, end_of_range()});
    if (names_index && parser_.take({"in"})) return set();
    if (names_index && parser_.take({"=", "=="})) return list_in_any_brackets();
    if (names_index && parser_.take({"≠"})) return of("not", {list()});
    parser_.go_to(start);

    // Only what follows an expression shows whether it begins a comparison.
    parser_.value();
    const bool compares = parser_.peek().is_relation() && !parser_.peek().new_line;
    parser_.go_to(start);
    return compares ? std::optional(comparison()) : std::nullopt;
  }

 private:
  [[nodiscard]] Node of(const std::string& name, std::vector<Node> parts) const {
    Node call = Node::call(name, start_);
    for (Node& part : parts) call.add(std::move(part));
    return call;
  }
  [[nodiscard]] Node number(std::string_view digits) const {
    return Node::leaf(start_.as(Token::Kind::number, digits));
  }
  /// A value of the index, which is refused later unless it is whole.
  Node member() { return of("index", {parser_.bound()}); }

  [[nodiscard]] Node within(const Node& first, const Node& last) const {
    return of("and", {of("≥", {index_, first}), of("≤", {index_, last})});
  }
  [[nodiscard]] Node in_steps(const Node& first, const Node& step) const {
    return of("=", {of("mod", {of("-", {index_, first}), step}), number("0")});
  }

  Node parity(bool names_index) {
    const bool is_even = parser_.take().text == "even";
    while (parser_.take({"values", "of"})) {
    }
    if (!names_index && !parser_.is_condition_next()) parser_.take({index_.text});
    return in_steps(number(is_even ? "0" : "1"), number("2"));
  }

  /// "3", or "n = 3".
  Node end_of_range() {
    if (parser_.take({index_.text})) parser_.expect("=");
    return member();
  }

  Node from_to() {
    const Node first = end_of_range();
    if (!parser_.take({"to", "through", "and", "…"})) parser_.fail_expecting("'to'");
    return within(first, end_of_range());
  }

  Node comparison() {
    Node left = parser_.value();
    std::optional<Node> chain;
    while (parser_.peek().is_relation() && !parser_.peek().new_line &&
           !(chain && parser_.peek().is({"="}))) {
      const std::string relation = parser_.take().text;
      Node right = contains(parser_.peek().text, ".") ? member() : parser_.bound();
      Node link = of(relation, {std::move(left), right});
      chain = chain ? of("and", {std::move(*chain), std::move(link)}) : std::move(link);
      left = std::move(right);
    }
    if (!chain->mentions(index_.text))
      parser_.fail(fmt::format("the condition before this says nothing of {}", index_.text));
    return std::move(*chain);
  }

  /// {0, 1, 2}, [0, 7], [0, 8) or range(8).
  Node set() {
    if (parser_.take({"Z"}) || (parser_.peek(1).is({"Z"}) && parser_.take({"{"}) &&
                                parser_.take({"Z"}) && parser_.take({"}"})))
      return number("1");
    while (parser_.take({"the", "interval"})) {
    }
    const bool is_python = parser_.take({"range"}) && parser_.take({"("});
    if (parser_.take({"from"})) return from_to();
    if (parser_.peek().is({"{"})) return list_in_any_brackets();
    if (!is_python && !parser_.take({"["}))
      return parser_.peek(1).is_relation() ? comparison() : list();
    Node first = number("0");
    Node last = parser_.bound();
    if (parser_.take({",", "…", ":"})) first = std::exchange(last, parser_.bound());
    if (!parser_.peek().is({"]", ")"})) parser_.fail_expecting("a closing bracket");
    return within(first, parser_.take().text == "]" ? last : of("-", {last, number("1")}));
  }

  /// Whether the comma that is next goes on with the list. In "n = 0, 2, n = 1" the 2 is a value.
  bool list_goes_on() {
    if (!parser_.peek().is({",", "or", "and"}) || parser_.peek(1).new_line) return false;
    if (parser_.peek(1).is({"…", "±"})) return true;
    const bool may_be_member =
        parser_.peek(1).is_number() || parser_.peek(1).is({"-", "N", "L", "M", "("});
    if (!may_be_member) return false;

    const std::size_t start = parser_.position();
    parser_.take();
    const bool is_constant = !parser_.bound().mentions(index_.text) &&
                             (parser_.peek().new_line || !parser_.peek().is_relation());
    const bool ends_line = parser_.peek().new_line;
    parser_.take({","});
    const bool has_own_condition =
        parser_.peek().is({"for", "if", "when", "otherwise", "else", "elsewhere", "&"}) ||
        parser_.is_condition_next() ||
        (parser_.peek(1).is_relation() && !parser_.peek(1).is({"="}));
    parser_.go_to(start);
    return is_constant && (ends_line || !has_own_condition);
  }

  Node list_in_any_brackets() {
    if (!parser_.take({"{", "["})) return list();
    Node members = list();
    if (!parser_.take({"}", "]"})) parser_.fail_expecting("a closing bracket");
    return members;
  }

  /// "0, 1, 2", "0, 2, …, 8", "0 to 7", "0:2:8" or "±1".
  Node list() {
    if (parser_.peek().is_number() && parser_.peek(1).is({"("}) && parser_.peek(3).is({")"}))
      return as_tables_have_it();
    std::vector<Node> members;
    do {
      if (parser_.peek().is({"…"}) && !members.empty()) break;
      const bool has_both_signs = parser_.take({"±"});
      members.push_back(member());
      if (has_both_signs) members.push_back(of("-", {members.back()}));
    } while (list_goes_on() && parser_.take({",", "or", "and"}));

    if (members.size() == 1 && parser_.take({"to", "through", ":"})) {
      const Node second = member();
      if (!parser_.take({":"})) return within(members[0], second);
      return of("and", {within(members[0], parser_.bound()), in_steps(members[0], second)});
    }
    if (parser_.take({"…"})) return run_from(members);
    Node any = of("=", {index_, members[0]});
    for (std::size_t k = 1; k < members.size(); ++k)
      any = of("or", {std::move(any), of("=", {index_, members[k]})});
    return any;
  }

  /// "0(2)8": from 0 in steps of 2.
  Node as_tables_have_it() {
    const Node first = number(parser_.take().text);
    parser_.take();
    const Node step = parser_.bound();
    parser_.take();
    return of("and", {within(first, parser_.bound()), in_steps(first, step)});
  }

  /// What follows the dots of a list that begins with `members`.
  Node run_from(const std::vector<Node>& members) {
    while (parser_.take({"…", "."})) {
    }
    std::optional<Node> last;
    if (parser_.peek().is_number() || parser_.peek().is({"N", "L", "M", "("}))
      last = parser_.bound();
    while (list_goes_on() && parser_.take({","})) last = parser_.bound();
    Node run = last ? within(members[0], *last) : of("≥", {index_, members[0]});
    if (members.size() == 1) return run;

    const Node step = of("-", {members[1], members[0]});
    const auto literal = [&](std::size_t k) { return whole_number(members[k].parts[0].text); };
    for (std::size_t k = 2; k < members.size(); ++k) {
      if (literal(k) && literal(k - 1) && literal(k - 2) &&
          *literal(k) + *literal(k - 2) != 2 * *literal(k - 1))
        parser_.source().fail(members[k].parts[0].offset,
                              "these values do not go on in equal steps");
    }
    const bool counts_by_one = literal(0) && literal(1) == *literal(0) + 1;
    return counts_by_one ? run : of("and", {std::move(run), in_steps(members[0], step)});
  }

  Parser& parser_;
  Token start_;
  Node index_;
};

}  // namespace

std::optional<Node> read_condition(Parser& parser, const std::string& index) {
  ConditionReader reader(parser, index);
  std::optional<Node> condition = reader.read();
  // "At k = 2 and k = 6" cannot mean both at once.
  const auto names_another_place = [&] {
    return parser.peek().is({"and"}) && (condition->calls("=") || condition->calls("or")) &&
           parser.peek(1).text == index && parser.peek(2).is({"="});
  };
  while (condition && (parser.peek().is({"or"}) || names_another_place())) {
    const Token& word = parser.take();
    const std::optional<Node> other = reader.read();
    if (!other) parser.fail_expecting("a second condition");
    condition = Node::call("or", word, std::move(*condition), *other);
  }
  return condition;
}

}  // namespace fftrace
