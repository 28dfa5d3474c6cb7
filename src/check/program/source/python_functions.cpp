#include "check/program/source/source.hpp"

namespace fftrace::program {
namespace {

/// Where the block ends whose heading starts at `start`: at the next line that is indented no more.
std::size_t end_of_suite(const CodeTokens& tokens, std::size_t start) {
  for (std::size_t k = start + 1; k < tokens.size(); ++k) {
    if (tokens[k].starts_line && tokens[k].column <= tokens[start].column) return k;
    if (is_one_of(tokens[k].text, {"(", "[", "{"})) k = closing(tokens, k);
  }
  return tokens.size();
}

std::vector<Parameter> python_parameters(const CodeTokens& list) {
  std::vector<Parameter> parameters;
  bool is_by_name = false;
  for (const CodeTokens& part : cut_at_commas(list)) {
    is_by_name = is_by_name || part[0].text == "*";
    if (is_one_of(part[0].text, {"*", "/"})) continue;
    const std::string annotation(text_at(part, 1) == ":" ? text_at(part, 2) : "");
    parameters.push_back({part[0].text,
                          index_of(part, "=") < part.size(),
                          {.element_text = annotation},
                          is_by_name});
  }
  return parameters;
}

/// The functions among the statements from `first` to `end`, which are those of `owner` if named.
void add_python_functions(CodeFile& source, std::size_t first, std::size_t end,
                          const std::string& owner) {
  const CodeTokens& tokens = source.tokens;
  for (std::size_t k = first; k < end; ++k) {
    if (!tokens[k].starts_line || !is_one_of(tokens[k].text, {"def", "class"})) continue;
    const std::size_t last = end_of_suite(tokens, k);
    const std::string name(text_at(tokens, k + 1));
    if (tokens[k].text == "class") {
      if (owner.empty()) add_python_functions(source, k + 1, last, name);
    } else if (text_at(tokens, k + 2) == "(") {
      const std::size_t close = closing(tokens, k + 2);
      Function function{name, owner.empty() ? "" : owner + ".",
                        python_parameters(between(tokens, k + 3, close))};
      std::vector<Parameter>& parameters = function.parameters;
      if (!owner.empty() && !parameters.empty() && is_one_of(parameters[0].name, {"self", "cls"})) {
        if (parameters[0].name == "self") function.prefix = owner + "().";
        parameters.erase(parameters.begin());
      }
      function.body = between(tokens, close, last);
      // As in a notebook, where a later cell mends an earlier one.
      std::erase_if(source.functions, [&](const Function& earlier) {
        return earlier.name == name && earlier.prefix == function.prefix;
      });
      source.functions.push_back(std::move(function));
    }
    k = last - 1;
  }
}

/// In a class that is made from a list, `signal.fft()` is `Signal.fft(Signal(x))`, and so for a
/// product.
void pass_lists_as(const std::string& owner, const std::vector<Parameter>& constructor,
                   CodeFile& source) {
  const auto names_list = [&](std::string_view start) {
    return lowercase(constructor[0].name).starts_with(start);
  };
  if (constructor.empty() || (constructor.size() > 1 && !constructor[1].has_default) ||
      !(any_of(split("coef data val signal sample term arr vec poly", ' '), names_list) ||
        is_one_of(constructor[0].name, {"x", "a", "c"})))
    return;
  for (Function& method : source.functions) {
    const bool is_product = method.parameters.size() == 1 && contains(method.name, "mul");
    if (method.prefix != owner + "()." || !(method.parameters.empty() || is_product)) continue;
    method.parameters.insert(method.parameters.begin(), {"self"});
    method.prefix = owner + ".";
    method.list_class = owner;
  }
}

/// A method that needs nothing of its object can be called on one that was never set up.
void skip_constructor(const std::string& owner, const std::vector<Parameter>& constructor,
                      CodeFile& source) {
  if (all_of(constructor, std::mem_fn(&Parameter::has_default))) return;
  for (Function& method : source.functions) {
    if (method.prefix == owner + "().") method.prefix = fmt::format("{0}.__new__({0}).", owner);
  }
}

}  // namespace

void find_python_functions(CodeFile& source) {
  add_python_functions(source, 0, source.tokens.size(), "");
  for (const Function& function : source.functions) {
    if (function.name != "__init__") continue;
    const std::string owner = function.prefix.substr(0, function.prefix.find('('));
    give_length_to(owner, function.parameters, source);
    pass_lists_as(owner, function.parameters, source);
    skip_constructor(owner, function.parameters, source);
  }
  for (Function& function : source.functions) {
    const std::string wanted =
        function.parameters.empty() ? "" : function.parameters[0].type.element_text;
    if (!wanted.empty() && contains(source.text, "class " + wanted)) function.list_class = wanted;
  }
}

}  // namespace fftrace::program
