#include "read/sequence/sequence.hpp"

#include "core/base/limits.hpp"
#include "read/sequence/arrays.hpp"
#include "read/sequence/caption.hpp"
#include "read/sequence/definition.hpp"
#include "read/sequence/evaluator.hpp"
#include "read/sequence/marked_list.hpp"
#include "read/sequence/program.hpp"
#include "read/sequence/sampler.hpp"
#include "read/maths/vector_text.hpp"

namespace fftrace {
namespace {

/// What a first look at a text finds.
struct Signs {
  bool has_formula = false;  ///< Something that no list of numbers has, such as n or a range.
  bool has_clause = false;   ///< "for n = 0, 1": the reader of lists would take it for working.
  bool has_heading = false;
  bool ends_in_bracket = false;
  bool may_be_marked = false;
  bool may_repeat = false;  ///< "[1, 0]*2" scales in MATLAB, and repeats in Python.
  std::optional<Dialect> program = {};
};

bool contains_any(std::string_view text, std::initializer_list<std::string_view> parts) {
  return any_of(parts, [&](std::string_view part) { return contains(text, part); });
}

std::optional<Dialect> dialect_of_program(std::string_view text, const std::vector<Lexeme>& words) {
  const auto has = [&](std::initializer_list<std::string_view> texts) {
    return any_of(words, [&](const Lexeme& word) { return word.is(texts); });
  };
  if (contains_any(text, {"np.", "numpy", "math.", "]*", "] *"}) || has({"range", "arange"}))
    return Dialect::python;
  if (contains_any(text, {".*", ".^", "./"}) || has({":", "fft", "@", "lambda"}) ||
      any_of(words, [](const Lexeme& word) { return makes_an_array(word.text); }))
    return Dialect::matlab;
  return std::nullopt;
}

/// Letters that are run together, as in "jn", "npi" and "cosnpi".
bool has_index_within(const Lexeme& word) {
  if (word.kind != Lexeme::Kind::name || word.is({"tan", "nan", "NaN"})) return false;
  const std::string rest = replaced(replaced(replaced(word.text, "cos", ""), "sin", ""), "pi", "");
  return rest.size() <= 3 && rest.ends_with('n');
}

Signs signs_in(std::string_view text) {
  Signs signs;
  signs.may_be_marked =
      contains_any(text, {"↑", "↓", "\u0332", "arrow", "\\underline", "origin"}) ||
      trimmed(text).ends_with('^');
  std::vector<Lexeme> words;
  try {
    words = lexemes_of(text, Dialect::python);
  } catch (const Error&) {  // the reader of lists says what is wrong with it
    return signs;
  }
  signs.program = dialect_of_program(text, words);
  const auto is_index = [](const Lexeme& word) { return word.is({"n", "k", "m"}); };
  for (std::size_t at = 0; at + 1 < words.size(); ++at) {
    const Lexeme& word = words[at];
    const Lexeme& next = words[at + 1];
    const auto is_subscript = [&](std::size_t place) {
      return place + 1 < at && words[place].kind == Lexeme::Kind::name &&
             words[place].text.size() == 1 && words[place].text == word.text;
    };
    const bool is_own_index = is_subscript(2) || (at > 0 && word.kind == Lexeme::Kind::name &&
                                                  words[0].text.ends_with("_" + word.text));
    const bool numbers_below_zero = at > 0 && word.is({"-"}) && words[at - 1].opens() &&
                                    at + 3 < words.size() && words[at + 2].closes() &&
                                    words[at + 3].is({"="});
    const bool opens_clause = at > 0 && words[at - 1].is({"for", ",", ";", "with", "where"});
    const bool follows_heading =
        std::any_of(words.begin(), words.begin() + static_cast<std::ptrdiff_t>(at),
                    [](const Lexeme& one) { return one.is({"="}); });
    const bool is_in_heading = !follows_heading && at + 2 < words.size() && words[at + 2].is({"="});
    const bool repeats_list = word.is({"]"}) && next.is({"*"}) && at + 4 < words.size() &&
                              words[at + 3].is({"+"}) && words[at + 4].is({"["});
    const bool works_on_array = signs.program == Dialect::python && word.is({"]"}) &&
                                next.is({")"}) && words[at + 2].is({"*", "/", "^", "+", "-"});
    signs.has_clause = signs.has_clause || repeats_list || numbers_below_zero ||
                       ((is_index(word) || is_own_index) && next.is({"=", "≤", "<", "in"}) &&
                        (follows_heading || opens_clause)) ||
                       (opens_clause && word.is({"N", "L"}) && next.is({"="}));
    signs.has_formula =
        signs.has_formula || ((is_index(word) || has_index_within(word)) && !is_in_heading) ||
        word.is({"delta", "otherwise", "≤", "fft", "for"}) ||
        (makes_an_array(word.text) && next.opens()) || works_on_array ||
        (word.is({":"}) && at > 0 && !words[at - 1].is({"]"}) && (!next.spaced || word.spaced));
  }
  // A later line works on what an earlier one made.
  for (std::size_t at = 2; at + 1 < words.size() && words[1].is({"="}); ++at) {
    if (words[at].text != words[0].text || words[at + 1].is({"="})) continue;
    signs.has_formula = true;
    if (!signs.program) signs.program = words[at + 1].is({"["}) ? Dialect::python : Dialect::matlab;
  }
  signs.may_be_marked = signs.may_be_marked || ((signs.has_clause || signs.has_formula) &&
                                                (!signs.program || begins_with_heading(words)));
  signs.has_heading = begins_with_heading(words);
  signs.ends_in_bracket = words.size() > 1 && words[words.size() - 2].is({"}", "]"});
  const std::size_t count = words.size();
  signs.may_repeat = count > 4 && words[count - 4].is({"]"}) && words[count - 3].is({"*"}) &&
                     all_digits(words[count - 2].text);
  return signs;
}

std::optional<Operand> attempt(std::string_view text, const Context& context) {
  try {
    return read_vector(text, context);
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// "n (n − 1)" is a formula that went wrong, and not two values in the letter n.
bool has_other_letters(const Values& values) {
  return any_of(values, [](const Value& value) {
    return any_of(value.to_linear().terms(), [](const auto& term) {
      return term.first != Letter() && !is_one_of(term.first.text(), {"n", "k", "m", "N"});
    });
  });
}

/// Books borrow from programs: "x[n] = 0.8.^n, n = 0:7" is neither's alone.
Operand read_formula(std::string_view text, const Signs& signs, const Context& context) {
  if (!signs.program || signs.has_heading) return read_printed(text, context);
  try {
    return read_program(text, *signs.program, context);
  } catch (const Error& error) {
    try {
      return read_printed(text, context);
    } catch (const Error&) {
      const auto* unknown = dynamic_cast<const UnknownName*>(&error);
      if (unknown != nullptr && is_one_of(unknown->name(), {"n", "k"})) throw;
    }
    throw;
  }
}

}  // namespace

Operand read_sequence(std::string_view text, const Context& context) {
  if (!context.sampling || context.form != Context::Form::vector ||
      text.size() > limits::formula_bytes)
    return read_vector(text, context);

  const Signs signs = signs_in(text);
  if (signs.may_be_marked) {
    if (std::optional<Operand> list = read_marked_list(text, context)) return std::move(*list);
  }
  std::optional<Operand> plain = attempt(text, context.for_numbers());
  if (plain && signs.may_repeat)
    plain->notes.emplace_back(
        "multiplied each entry; to repeat the list, as Python's * does, write np.tile([1, 0], 4)");
  if (plain && !signs.has_clause) {
    // "x[n] = 1" is a constant sequence, if something says how long.
    const bool is_one_number =
        plain->values.size() == 1 && plain->variable == '\0' && !signs.ends_in_bracket;
    if (!is_one_number ||
        !(context.sampling->length || (context.sampling->size && signs.has_heading)))
      return *plain;
  } else if (!signs.has_clause && !signs.has_formula) {
    return read_vector(text, context);
  }

  try {
    Operand operand = read_formula(text, signs, context);
    operand.formula = caption_of_formula(text);
    // A worksheet has nothing else to say how many samples there are.
    if (context.sampling->length == operand.values.size())
      operand.formula += ", " + counted(operand.values.size(), "sample");
    return operand;
  } catch (const Error&) {
    if (plain && contains(text, ": ")) return *plain;  // "for n = 4: 1 2 3 4" has only a label
    std::optional<Operand> letters = plain ? std::nullopt : attempt(text, context);
    if (letters && has_other_letters(letters->values)) return std::move(*letters);
    throw;
  }
}

}  // namespace fftrace
