#include "read/code/program.hpp"

#include "read/code/arrays.hpp"
#include "read/code/interpreter.hpp"
#include "read/code/program_parser.hpp"

namespace fftrace {
namespace {

class ProgramRunner {
 public:
  ProgramRunner(std::string_view text, Dialect dialect, const Context& context)
      : source_(text), interpreter_(source_, context, dialect) {
    try {
      statements_ = parse_program(source_, dialect);
    } catch (const Error& error) {
      syntax_error_ = error;
    }
    if (const auto size =
            context.sampling->size ? context.sampling->size : context.sampling->length)
      interpreter_.assign({Node::Kind::name, "N"}, Array::of(static_cast<std::int64_t>(*size)));
  }

  [[nodiscard]] const std::optional<Error>& syntax_error() const { return syntax_error_; }

  Operand run() {
    for (const Instruction& statement : statements_) {
      if (const Node* transform = transform_in(statement.value)) return argument_of(*transform);
      run(statement);
    }
    const Array* samples = latest_.empty() ? nullptr : interpreter_.find(latest_);
    if (samples == nullptr || samples->size() < 2) refuse("these lines make no vector");
    for (const std::string& name : others_) {
      if (name != latest_ && latest_ != unnamed && !interpreter_.has_used(name))
        source_.note(fmt::format("took {}, the last vector that these lines make, and not {}",
                                 printable(latest_), printable(name)));
    }
    Operand operand = interpreter_.operand_of(*samples);
    operand.first = first_index(samples->size());
    return operand;
  }

 private:
  static constexpr std::string_view unnamed = "the last value";

  void run(const Instruction& statement) {
    if (statement.kind == Instruction::Kind::function)
      return interpreter_.define(statement.target->text, statement.parameter, statement.value);
    if (statement.value.calls("print") || statement.value.calls("disp")) return;
    Array value = interpreter_.value_of(statement.value);
    if (statement.kind == Instruction::Kind::loop) return run_loop(statement, value);
    if (!statement.target && value.size() == 1) return;
    const std::string name = interpreter_.assign(
        statement.target.value_or(Node{Node::Kind::name, std::string(unnamed)}), std::move(value));
    // In "x = [1 2 3]; n = 0:2" the last vector only numbers the samples.
    const bool is_axis = is_one_of(name, {"n", "k", "t"});
    const bool is_vector = interpreter_.find(name)->size() != 1;
    if (!is_axis && (is_vector || has_signal_)) others_.insert(name);
    if (!is_vector || (is_axis && has_signal_)) return;
    has_signal_ = !is_axis;
    latest_ = name;
  }

  void run_loop(const Instruction& loop, const Array& values) {
    if (!values.is_row())
      source_.fail(loop.value.offset, "a loop runs over a row, and this is a column");
    for (const Scalar& value : values.entries) {
      interpreter_.assign(*loop.target, {{value},
                                         values.type,
                                         values.form == Array::Form::list ? Array::Form::number
                                                                          : Array::Form::row});
      for (const Instruction& statement : loop.body) run(statement);
    }
  }

  /// fft(x, 8) pads x to that length, or cuts it.
  Operand argument_of(const Node& transform) {
    Array samples = interpreter_.value_of(transform.parts[0]);
    if (transform.parts.size() > 1) {
      const Node& length = transform.parts[1];
      if (transform.parts.size() > 2 || (length.calls("keyword") && length.parts[0].text != "n"))
        source_.fail(
            length.offset,
            "only the vector and its length are read from this call; give the rest as options");
      samples.entries.resize(
          sample_count(
              interpreter_.value_of(length.calls("keyword") ? length.parts[1] : length).integer()),
          Scalar::of(0));
    }
    source_.note(fmt::format(
        "took the vector that these lines first give to {}; the rest is not read", transform.text));
    return interpreter_.operand_of(samples);
  }

  /// After n = -2:3 the samples begin at −2. From 1:8 they are entries 0 to 7, as the program has
  /// them.
  [[nodiscard]] std::ptrdiff_t first_index(std::size_t count) const {
    const Array* n = interpreter_.find("n");
    if (n == nullptr || n->size() != count) return 0;
    const std::optional<Rational> first = n->entries[0].exact.constant().to_rational();
    if (!first || !first->to_integer() || first->sign() >= 0) return 0;
    for (std::size_t k = 0; k < n->size(); ++k) {
      if (n->entries[k].exact.constant() != Value(*first + whole(k))) return 0;
    }
    return -static_cast<std::ptrdiff_t>(sample_count(-*first->to_integer()));
  }

  Source source_;
  Interpreter interpreter_;
  std::vector<Instruction> statements_;
  std::optional<Error> syntax_error_;
  std::string latest_;            // the name of the vector that counts
  std::set<std::string> others_;  // which might have been meant
  bool has_signal_ = false;
};

bool has_module(std::string_view text) {
  return contains(text, "np.") || contains(text, "numpy") || contains(text, "math.") ||
         contains(text, "torch.");
}

/// "[1]*4" and "[1, 2] + [0]*2", which only Python would write.
bool joins_lists(Tokens words) {
  for (std::size_t at = 2; at + 1 < words.size(); ++at) {
    const bool adds_list = words[at].is({"+"}) && words[at + 1].is({"["}) &&
                           has_token(words, {"*"}) && has_token(words.first(at), {"]"});
    const bool repeats_number = words[at - 2].is({"["}) && words[at - 1].is_number() &&
                                words[at].is({"]"}) && words[at + 1].is({"*"}) &&
                                (at == 2 || words[at - 3].kind == Token::Kind::sign);
    if (adds_list || repeats_number) return true;
  }
  return false;
}

}  // namespace

Operand read_program(std::string_view text, const Context& context) {
  const std::vector<Token> words = tokens_of(text, Dialect::python);
  const bool seems_python =
      has_module(text) || joins_lists(words) ||
      has_token(words, {"range", "arange", "len", "True", "False", "**", "lambda"});
  ProgramRunner matlab(text, Dialect::matlab, context);
  ProgramRunner python(text, Dialect::python, context);
  const bool is_python = matlab.syntax_error().has_value() == python.syntax_error().has_value()
                             ? seems_python
                             : !python.syntax_error();
  ProgramRunner& taken = is_python ? python : matlab;
  ProgramRunner& other = is_python ? matlab : python;
  if (taken.syntax_error()) throw NoProgram(*taken.syntax_error());

  Operand operand = taken.run();
  try {
    if (!other.syntax_error() && other.run().values != operand.values)
      operand.notes.push_back(fmt::format("read this as {}; {} would give other values",
                                          is_python ? "Python" : "MATLAB",
                                          is_python ? "MATLAB" : "Python"));
  } catch (const Error&) {  // so it has only one meaning
  }
  return operand;
}

bool looks_like_code(Tokens words, std::string_view text) {
  if (has_module(text) || joins_lists(words) || has_token(words, {".*", ".^", "./", "@", "lambda"}))
    return true;
  for (std::size_t at = 0; at + 1 < words.size(); ++at) {
    const Token& word = words[at];
    const Token& next = words[at + 1];
    const bool is_range = word.is({":"}) && at > 0 && !words[at - 1].is({"]"}) &&
                          (!next.spaced || word.spaced || words[at - 1].is_number());
    const bool adds_lists =
        word.is({"+", "-"}) && at > 0 && words[at - 1].is({"]"}) && next.is({"["});
    // A later statement works on what an earlier one made.
    const bool is_used_later =
        word.is_word() && next.is({"="}) && (at == 0 || word.new_line || words[at - 1].is({";"})) &&
        std::any_of(&next, words.data() + words.size(), [&](const Token& later) {
          return later.text == word.text && has_token({&next, &later}, {"["});
        });
    const bool goes_on_below = word.is({"…"}) && next.new_line &&
                               has_token(words.first(at), {"["}) && has_token(words, {"="});
    const bool is_comment =
        word.is({"%"}) && has_token(words, {"["}) && (next.is_word() || at == 0 || word.new_line);
    const bool is_second_statement =
        at > 3 && word.is({"="}) && next.is({"["}) && words[1].is({"="}) && words[2].is_number();
    if (is_range || is_comment || is_second_statement || adds_lists || goes_on_below ||
        is_used_later || (makes_an_array(word.text) && next.opens()))
      return true;
  }
  return false;
}

bool has_python_operator(Tokens words, std::string_view text) {
  const auto is_operator = [](const Token& token) { return token.is({"*", "/"}); };
  if (joins_lists(words)) return true;
  return has_module(text) &&
         (has_token(words, {"^", "//"}) || find_outside(words, is_operator) < words.size() ||
          (contains(text, "]*") || contains(text, "] *") || contains(text, "*[") ||
           contains(text, "* [")));
}

Operand with_note_on_python(Operand list, Tokens words) {
  for (std::size_t at = 1; at + 1 < words.size() && list.is_scaled; ++at) {
    const bool is_after =
        words[at - 1].is({"]"}) && words[at + 1].is_whole() && at + 2 == words.size();
    const bool is_before =
        words[at - 1].is_whole() && words[at + 1].is({"["}) && (at == 1 || words[at - 2].is({"="}));
    if (words[at].is({"*"}) && (is_after || is_before) && has_token(words, {","}))
      list.notes.push_back(
          fmt::format("multiplied each entry, as MATLAB does; to repeat the list, as Python's * "
                      "does, write np.tile(LIST, {})",
                      words[is_after ? at + 1 : at - 1].text));
  }
  return list;
}

}  // namespace fftrace
