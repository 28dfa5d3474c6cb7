#include "check/program/source/source.hpp"

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "read/markup/notebook.hpp"
#include "read/text/encoding.hpp"

namespace fftrace::program {

bool Function::mentions(std::string_view word) const { return index_of(body, word) < body.size(); }

std::string Function::signature() const {
  std::vector<std::string> names;
  names.reserve(parameters.size());
  for (const Parameter& parameter : parameters) names.push_back(parameter.name);
  return printable(fmt::format("{}({})", name, joined(names, ", ")));
}

std::vector<const Function*> CodeFile::reached_from(const Function& function) const {
  std::vector<const Function*> reached = {&function};
  for (std::size_t k = 0; k < reached.size(); ++k) {
    for (const Function& other : functions) {
      if (!holds(reached, &other) && reached[k]->mentions(other.name)) reached.push_back(&other);
    }
  }
  return reached;
}

std::string CodeFile::place_of(std::size_t line) const {
  const std::string_view own = std::string_view(text).substr(0, adapter_offset);
  const auto own_lines = static_cast<std::size_t>(std::count(own.begin(), own.end(), '\n'));
  if (adapter_offset == std::string::npos || line <= own_lines) return fmt::format("line {}", line);
  return fmt::format("the adapter's line {}", line - own_lines);
}

bool CodeFile::mentions(std::string_view word) const {
  return index_of(tokens, word) < tokens.size();
}

bool CodeFile::reaches(const Function& function, std::string_view words) const {
  return any_of(reached_from(function), [&](const Function* one) {
    return any_of(split(words, ' '), [&](std::string_view word) { return one->mentions(word); });
  });
}

std::optional<Language> language_of(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  const std::string ending = dot == std::string_view::npos ? "" : lowercase(name.substr(dot + 1));
  if (is_one_of(ending, {"py", "ipynb"})) return Language::python;
  if (is_one_of(ending, {"cpp", "cc", "cxx", "c++", "hpp", "hh", "h"})) return Language::cpp;
  if (ending == "c") return Language::c;
  if (ending == "m") return Language::octave;
  return std::nullopt;
}

void give_length_to(const std::string& owner, const std::vector<Parameter>& constructor,
                    CodeFile& source) {
  if (constructor.empty() || (constructor.size() > 1 && !constructor[1].has_default) ||
      !is_one_of(lowercase(replaced(constructor[0].name, "_", "")), {"n", "size", "length", "len"}))
    return;
  for (Function& function : source.functions)
    function.prefix = replaced(function.prefix, owner + "().", owner + "(#).");
}

CodeFile read_source(const std::string& name, std::string bytes, const NeighbourReader& read) {
  const std::optional<Language> language = language_of(name);
  if (!language) {
    refuse(
        "only a .py, .ipynb, .c, .cpp or .m file can be called; --command runs any other program");
  }
  CodeFile source{name, *language, decode_text(std::move(bytes))};
  if (lowercase(name).ends_with(".ipynb")) source.text = notebook_code(source.text);
  if (source.text.size() > limits::program_bytes)
    refuse("it passes the limit of {} bytes for a program", limits::program_bytes);
  find_functions(source, read);
  return source;
}

void find_functions(CodeFile& source, const NeighbourReader& read) {
  const CodeTokens& tokens = source.tokens = tokens_of(source.text, source.language);
  // Such a file was built with a C++ compiler, whatever its name.
  if (source.language == Language::c && (source.mentions("::") || source.mentions("namespace") ||
                                         source.mentions("iostream") || source.mentions("cmath")))
    source.language = Language::cpp;
  for (std::size_t k = 2; k < tokens.size(); ++k) {
    const bool ends =
        k + 1 == tokens.size() || tokens[k + 1].starts_line || tokens[k + 1].text == ";";
    const std::optional<std::size_t> value = whole_number(tokens[k].text);
    if (value && ends && tokens[k - 1].text == "=") source.constants[tokens[k - 2].text] = *value;
  }
  switch (source.language) {
    case Language::python: find_python_functions(source); break;
    case Language::octave: find_octave_functions(source); break;
    case Language::c:
    case Language::cpp: find_c_functions(source, read); break;
  }
  if (source.functions.size() > limits::program_functions)
    refuse("it passes the limit of {} functions for a program", limits::program_functions);
}

}  // namespace fftrace::program
