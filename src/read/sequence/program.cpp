#include "read/sequence/program.hpp"

#include <utility>
#include "read/sequence/evaluator.hpp"
#include "read/sequence/program_parser.hpp"

namespace fftrace {
namespace {

/// The first call of a transform within `node`; null if there is none.
const Node* transform_in(const Node& node) {
  if (node.kind == Node::Kind::call && is_one_of(node.text, {"fft", "ifft"}) && !node.parts.empty())
    return &node;
  for (const Node& part : node.parts) {
    if (const Node* found = transform_in(part)) return found;
  }
  return nullptr;
}

class ProgramRunner {
 public:
  ProgramRunner(std::string_view text, Dialect dialect, const Context& context)
      : text_(text),
        source_(text),
        parser_(source_, lexemes_of(text, dialect), dialect),
        evaluator_(text, dialect, context.sign) {
    const Sampling& asked = *context.sampling;
    if (asked.size || asked.length)
      evaluator_.set(
          "N", Column::of(static_cast<std::int64_t>(asked.size ? *asked.size : *asked.length)));
  }

  Operand run() {
    while (!parser_.is_done() && transform_met_.empty()) {
      if (!parser_.take({";", ",", ">"})) run_statement();
    }
    if (!latest_) refuse("these lines make no vector");
    Operand operand = evaluator_.operand_of(*latest_);
    operand.first = first_index();
    if (!transform_met_.empty())
      operand.notes.push_back(
          fmt::format("took the vector that these lines first give to {}; the rest is not read",
                      transform_met_));
    return operand;
  }

 private:
  void run_statement() {
    if (parser_.peek().is({"import", "from", "clc", "clear", "close", "figure", "subplot", "stem",
                           "plot", "title", "xlabel", "ylabel", "grid", "hold", "axis", "show",
                           "format"}))
      return skip_statement();

    if (parser_.take({"for"})) return run_loop();
    if (parser_.peek(1).is({"="}) && parser_.peek(2).is({"@", "lambda"})) return define_function();
    run(read_statement());
  }

  struct Instruction {
    std::optional<Node> target;
    Node value;
  };

  Instruction read_statement() {
    if (parser_.peek().is({"for", "while", "if", "def", "function"}))
      parser_.fail(fmt::format("{} is not understood here; write the values by a formula or a mask",
                               in_quotes(parser_.peek().text)));
    Instruction statement{std::nullopt, parser_.expression()};
    if (parser_.take({"="}))
      statement.target = std::exchange(statement.value, parser_.expression());
    if (!parser_.is_done() && !parser_.peek().new_line && !parser_.peek().is({";", ","}))
      parser_.fail_expecting("an operator or a new statement");

    return statement;
  }

  void run(const Instruction& statement) {
    if (const Node* transform = transform_in(statement.value)) return take_argument_of(*transform);
    if (statement.value.calls("print") || statement.value.calls("disp")) return;
    Column value = evaluator_.value_of(statement.value);
    if (statement.target) value = assign(*statement.target, std::move(value));
    if (value.size() == 1) return;
    // In "x = [1 2 3]; n = 0:2" the last vector only numbers the samples.
    const bool is_axis = statement.target && statement.target->kind == Node::Kind::name &&
                         is_one_of(statement.target->text, {"n", "k", "t"});
    if (is_axis && has_signal_) return;
    has_signal_ = !is_axis;
    latest_ = std::move(value);
  }

  void define_function() {
    const std::string name = parser_.take().text;
    parser_.take();
    const bool is_matlab = parser_.take().text == "@";
    if (is_matlab) parser_.expect("(");
    const std::string parameter = parser_.take().text;
    parser_.expect(is_matlab ? ")" : ":");
    evaluator_.define(name, parameter, parser_.expression());
  }

  /// MATLAB's "for n = 0:7, x(n+1) = 2^n; end"; or Python's, with one statement.
  void run_loop() {
    const std::string counter = parser_.take().text;
    const bool is_python = parser_.take({"in"});
    if (!is_python) parser_.expect("=");
    const Column values = evaluator_.value_of(is_python ? parser_.sum() : parser_.expression());
    std::vector<Instruction> body;
    if (is_python) {
      parser_.expect(":");
      body.push_back(read_statement());
      if (!parser_.is_done() && is_indented_at(parser_.peek().offset))
        parser_.fail("a loop of Python's is read only if it has one statement");
    }
    while (!is_python && !parser_.take({"end", "endfor"})) {
      if (!parser_.take({";", ","})) body.push_back(read_statement());
    }
    for (const Quantity& value : values.entries) {
      evaluator_.set(counter, {{value}});
      for (const Instruction& statement : body) run(statement);
    }
  }

  [[nodiscard]] bool is_indented_at(std::size_t offset) const {
    return offset > 0 && text_[offset - 1] != '\n';
  }

  void skip_statement() {
    do {
      parser_.take();
    } while (!parser_.is_done() && !parser_.peek().new_line && !parser_.peek().is({";"}));
  }

  /// Returns all of the variable, of which perhaps only a part is set.
  Column assign(const Node& target, Column value) {
    if (target.kind == Node::Kind::name) {
      evaluator_.set(target.text, value);
      return value;
    }
    const bool is_python = target.calls("subscript");
    const std::string& name = is_python ? target.parts[0].text : target.text;
    if ((is_python && evaluator_.find(name) == nullptr) || target.kind != Node::Kind::call ||
        target.parts.size() != (is_python ? 2U : 1U))
      source_.fail(target.offset,
                   "only a name, or a part of a vector that has been made, can be given a value");
    Column whole = evaluator_.find(name) != nullptr
                       ? evaluator_.value_of({Node::Kind::name, name, target.offset})
                       : Column();
    // In MATLAB a vector grows, with zeros, to hold whatever entry is set.
    const std::vector<std::size_t> places =
        evaluator_.places_of(target.parts.back(), whole.size(), !is_python);
    for (const std::size_t place : places)
      whole.entries.resize(std::max(whole.size(), place + 1), Quantity::of(Rational()));
    if (value.size() != 1 && value.size() != places.size())
      source_.fail(target.offset, fmt::format("{} cannot take {}", counted(places.size(), "place"),
                                              counted(value.size(), "value")));
    for (std::size_t k = 0; k < places.size(); ++k) whole.entries[places[k]] = value.at(k);
    evaluator_.set(name, whole);
    return whole;
  }

  /// fft(x, 8) pads x to that length, or cuts it.
  void take_argument_of(const Node& transform) {
    transform_met_ = transform.text;
    latest_ = evaluator_.value_of(transform.parts[0]);
    if (transform.parts.size() == 1) return;
    const Node& length = transform.parts[1];
    if (transform.parts.size() > 2 || (length.calls("keyword") && length.parts[0].text != "n"))
      source_.fail(
          length.offset,
          "only the vector and its length are read from this call; give the rest as options");
    const std::size_t count = sample_count(
        evaluator_.value_of(length.calls("keyword") ? length.parts[1] : length).integer());
    latest_->entries.resize(count, Quantity::of(Rational()));
  }

  /// After n = -2:3 the samples begin at −2. From 1:8 they are entries 0 to 7, as the program has
  /// them.
  [[nodiscard]] std::ptrdiff_t first_index() const {
    const Column* n = evaluator_.find("n");
    if (!transform_met_.empty() || n == nullptr || n->size() != latest_->size()) return 0;
    const std::optional<Rational> first = n->entries[0].constant().to_rational();
    if (!first || !first->to_integer() || first->sign() >= 0) return 0;
    for (std::size_t k = 0; k < n->size(); ++k) {
      if (n->entries[k].constant() != Value(*first + whole(k))) return 0;
    }
    return -static_cast<std::ptrdiff_t>(sample_count(-*first->to_integer()));
  }

  std::string_view text_;
  Source source_;
  ProgramParser parser_;
  Evaluator evaluator_;
  std::optional<Column> latest_;
  bool has_signal_ = false;
  std::string transform_met_;  // "fft" or "ifft"
};

}  // namespace

Operand read_program(std::string_view text, Dialect dialect, const Context& context) {
  return ProgramRunner(text, dialect, context).run();
}

}  // namespace fftrace
