#include "check/program/source/ways.hpp"

#include "check/program/source/meanings.hpp"
#include "core/base/names.hpp"

namespace fftrace::program {
namespace {

ArgumentList arguments_as_typed(const Function& function, const std::string& text) {
  ArgumentList arguments;
  for (const std::string_view part : split(text, ',')) {
    const std::string word(trimmed(part));
    const std::optional<Passed> passed = word == "a" ? Passed::x : find_named<Passed>(word);
    if (word.empty()) refuse_at("arguments", "--arguments has an empty place");
    const CodeTokens tokens = tokens_of(word, Language::python);
    if (!passed && index_of(tokens, "x") < tokens.size())
      refuse_at("adapter", "--arguments takes x only by itself, and not in {}", in_quotes(word));
    arguments.push_back({passed.value_or(Passed::literal), word});
  }
  const std::vector<Parameter>& parameters = function.parameters;
  const std::size_t given = arguments.size();
  if (given > parameters.size() || (given < parameters.size() && !parameters[given].has_default)) {
    refuse_at("arguments", "{} takes {}, and --arguments has {}", function.signature(),
              counted(parameters.size(), "argument"), given);
  }
  arguments.resize(parameters.size(), {Passed::nothing});
  return arguments;
}

std::vector<Form> forms_for(const CodeFile& source, const Function& function, const Way& way) {
  std::vector<Form> forms = {Form::usual};
  if (source.language == Language::octave) forms.push_back(Form::other);
  if (source.language == Language::python) {
    if (source.mentions("numpy") || source.mentions("pylab")) forms.push_back(Form::other);
    const bool has_own_numbers =
        (source.mentions("class") || source.mentions("namedtuple")) &&
        (contains(lowercase(source.text), "class complex") ||
         any_of(split("im img imag imaginary", ' '),
                [&](std::string_view word) { return source.mentions(word); }));
    if (has_own_numbers) forms.push_back(Form::own_class);
    const bool has_complex = contains(source.text, "cmath.") ||
                             contains(source.text, "from cmath") || source.mentions("complex") ||
                             source.mentions("1j") || source.mentions("2j") ||
                             holds(forms, Form::other);
    if (!has_complex && way.passes(Passed::x)) forms.push_back(Form::tuples);
  }
  for (std::size_t k = 0; k < way.arguments.size(); ++k) {
    const bool may_grow = function.parameters[k].type.holder == Type::Holder::vector;
    if (may_grow && way.arguments[k].passed == Passed::out) forms.push_back(Form::other);
  }
  const auto is_real_array = [](const Parameter& one) {
    return one.type.holder == Type::Holder::pointer && one.type.element == Type::Element::real;
  };
  if (any_of(function.parameters, is_real_array) &&
      (way.passes(Passed::pairs) || way.passes(Passed::re)))
    forms.push_back(Form::from_one);
  return forms;
}

/// Whether some index ends in "+ 1", as that of an imaginary part after its real one does.
bool reads_in_pairs(const CodeFile& source, const Function& function) {
  return any_of(source.reached_from(function), [](const Function* one) {
    const CodeTokens& body = one->body;
    for (std::size_t k = index_of(body, "]"); k < body.size(); k = index_of(body, "]", k + 1)) {
      if (text_at(body, k - 1) == "1" && is_one_of(text_at(body, k - 2), {"+", "|"})) return true;
    }
    return false;
  });
}

/// Whether the function treats a flag or a root as something other than its name suggests: as a
/// word, a key, a function, or an angle.
bool belies_its_name(const CodeFile& source, const Function& function, const Parameter& parameter,
                     Passed passed) {
  const bool is_root = is_one_of(passed, {Passed::w, Passed::inverse_w});
  if (parameter.type.holder != Type::Holder::undeclared || (!is_root && passed != Passed::flag))
    return false;
  if (is_root && source.reaches(function, "exp cos")) return true;
  const CodeTokens& body = function.body;
  for (std::size_t k = index_of(body, parameter.name); k < body.size();
       k = index_of(body, parameter.name, k + 1)) {
    const bool is_key = text_at(body, k - 1) == "[" && text_at(body, k + 1) == "]";
    const bool is_word = text_at(body, k + 2) == "\"" || text_at(body, k + 3) == "\"";
    if (text_at(body, k + 1) == "(" || (!is_root && (is_key || is_word))) return true;
  }
  return false;
}

bool belies_any_name(const CodeFile& source, const Function& function,
                     const ArgumentList& reading) {
  for (std::size_t k = 0; k < reading.size(); ++k) {
    if (belies_its_name(source, function, function.parameters[k], reading[k].passed)) return true;
  }
  return false;
}

/// An Octave function may return several things.
std::vector<std::size_t> outputs_for(const Function& function) {
  const std::vector<std::string>& outputs = function.outputs;
  if (outputs.size() < 2) return {0};
  if (name_parts(outputs[0], outputs[1])) return {outputs.size()};
  return {0, 1};
}

/// With what follows from its arguments.
Way way_of(const Function& function, ArgumentList arguments, const Calling& calling) {
  Way way{std::move(arguments)};
  for (std::size_t k = 0; k < way.arguments.size(); ++k) {
    const Parameter& parameter = function.parameters[k];
    const Passed passed = way.arguments[k].passed;
    const bool is_in_pairs = passed == Passed::pairs || passed == Passed::out_pairs;
    if (is_in_pairs && parameter.type.holder == Type::Holder::undeclared)
      refuse_at("arguments", "pairs is for arrays of C and C++; write x for a list of values");
    if (passed == Passed::flag) way.sense = sense_of_flag(parameter.name);
    if (!is_list(passed) || !parameter.type.is_list()) continue;
    const bool is_whole = parameter.type.element == Type::Element::integer;
    if (passed == Passed::x) way.takes_only_reals = !parameter.type.is_complex();
    if (calling.is_modular && !is_whole)
      refuse("with --mod, {} must take lists of whole numbers", function.signature());
  }
  way.has_flag = way.passes(Passed::flag);
  way.is_inverse_by_flag = calling.goal == Goal::ifft && !names_inverse(function.name);
  way.takes_one_length = !way.passes(Passed::nb) && !way.passes(Passed::last_b) &&
                         (way.passes(Passed::n) || way.passes(Passed::last) || way.takes_root());
  return way;
}

std::string argument_text(const Argument& argument, const Way& way, Goal goal) {
  if (argument.passed == Passed::literal) return argument.literal;
  if (argument.passed == Passed::flag) return std::to_string(way.flag);
  if (argument.passed == Passed::x && goal == Goal::multiply) return "a";
  return std::string(name_of(argument.passed));
}

std::string call_text(const Function& function, const Way& way, Goal goal) {
  std::vector<std::string> words;
  for (const Argument& argument : way.arguments) {
    if (argument.passed == Passed::nothing) continue;
    words.push_back(argument_text(argument, way, goal));
  }
  return printable(fmt::format("{}({})", function.name, joined(words, ", ")));
}

void require_callable(const CodeFile& source, const Function& function, const Calling& calling) {
  if (source.language == Language::octave && function.outputs.empty())
    refuse_at("adapter", "{} returns nothing", function.signature());
  if (function.parameters.empty() && function.list_class.empty())
    refuse_at("adapter", "{} has no parameter for the input", function.signature());
  const auto takes_integers = [](const Parameter& one) {
    return one.type.is_list() && one.type.element == Type::Element::integer;
  };
  const bool is_whole = !function.parameters.empty() && takes_integers(function.parameters[0]) &&
                        !(function.result.is_list() && function.result.is_complex()) &&
                        !any_of(function.parameters, [](const Parameter& one) {
                          return one.type.is_list() && one.type.element != Type::Element::integer;
                        });
  if (is_whole && !calling.is_modular && calling.goal != Goal::multiply) {
    refuse("{} works on whole numbers; name its prime with --mod, as in --mod 998244353",
           function.signature());
  }
}

}  // namespace

std::string ask_for_arguments(const Function& function) {
  return fmt::format(
      "cannot tell what to pass to {}; say it with --arguments, as in --arguments \"x, n, 1\". "
      "Each is a value or one of {}",
      function.signature(), "x, re, im, pairs, b, out, out_re, out_im, n, log2n, w, roots and mod");
}

std::vector<Way> ways_to_call(const CodeFile& source, const Function& function,
                              const Calling& calling) {
  require_callable(source, function, calling);
  const Meanings meanings = calling.arguments.empty()
                                ? meanings_of(function, calling)
                                : Meanings{{arguments_as_typed(function, calling.arguments)}};
  std::vector<Way> ways;
  for (const ArgumentList& reading : meanings.readings) {
    Way way = way_of(function, reading, calling);
    const bool doubts_pairs =
        calling.arguments.empty() && way.passes(Passed::pairs) && !reads_in_pairs(source, function);
    // A method may keep its result anywhere in its object.
    const bool doubts_result = !function.list_class.empty() && !function.mentions("return");
    // A table may be laid out in many ways, and ours is only one of them.
    const bool doubts_table = calling.arguments.empty() &&
                              (way.passes(Passed::roots) || way.passes(Passed::inverse_roots));
    const bool doubts_names =
        calling.arguments.empty() && belies_any_name(source, function, reading);
    way.is_guess =
        meanings.is_guess || doubts_pairs || doubts_result || doubts_table || doubts_names;
    for (const Form form : forms_for(source, function, way)) {
      for (const std::size_t output : outputs_for(function)) {
        for (const int flag : way.has_flag ? std::vector{0, 1, -1} : std::vector{0}) {
          way.form = form;
          way.output = output;
          way.flag = flag;
          way.text = call_text(function, way, calling.goal);
          ways.push_back(way);
        }
      }
    }
  }
  // Python's types do not say whether a function can take complex numbers.
  if (source.language == Language::python && calling.goal == Goal::fft && !calling.is_modular) {
    for (Way way : std::vector(ways)) {
      way.takes_only_reals = way.is_real_by_trial = true;
      if (way.passes(Passed::x) && is_one_of(way.form, {Form::usual, Form::other}))
        ways.push_back(std::move(way));
    }
  }
  if (ways.empty()) refuse_at("arguments", "{}", ask_for_arguments(function));
  return ways;
}

}  // namespace fftrace::program
