#include <map>

#include "check/program/source/choice.hpp"

namespace fftrace::program {
namespace {

constexpr auto library_functions = std::to_array<std::string_view>(
    {"fft", "ifft", "rfft", "conv", "convolve", "fftconvolve", "polymul"});

bool is_library(const CodeFile& source, std::string_view module) {
  // A student's own fft.py is a module of that name too.
  return is_one_of(module, {"fft", "fftpack", "signal", "np", "numpy"}) &&
         (source.mentions("numpy") || source.mentions("scipy"));
}

/// The names that call a library's function with no module before them, and which each calls.
std::map<std::string, std::string> bare_library_names(const CodeFile& source) {
  std::map<std::string, std::string> names;
  if (source.language == Language::octave) {
    for (const std::string_view name : library_functions) names.emplace(name, name);
  }
  const CodeTokens& tokens = source.tokens;
  bool is_import = false;
  for (std::size_t k = 0; k < tokens.size(); ++k) {
    const std::string& word = tokens[k].text;
    if (tokens[k].starts_line)
      is_import = word == "from" && is_one_of(text_at(tokens, k + 1), {"numpy", "scipy", "sympy"});
    if (is_import && holds(library_functions, word) && text_at(tokens, k - 1) != ".")
      names.emplace(text_at(tokens, k + 1) == "as" ? text_at(tokens, k + 2) : word, word);
  }
  for (const Function& own : source.functions) {
    if (own.prefix.empty()) names.erase(own.name);
  }
  return names;
}

}  // namespace

std::string library_called(const CodeFile& source, const Function& function) {
  const std::map<std::string, std::string> bare_names = bare_library_names(source);
  for (const Function* reached : source.reached_from(function)) {
    const CodeTokens& body = reached->body;
    for (std::size_t k = index_of(body, "(", 1); k < body.size(); k = index_of(body, "(", k + 1)) {
      const std::string& name = body[k - 1].text;
      const bool is_member = text_at(body, k - 2) == ".";
      if (!is_member && bare_names.contains(name)) return bare_names.at(name);
      if (is_member && holds(library_functions, name) && is_library(source, text_at(body, k - 3)))
        return name;
    }
  }
  return "";
}

}  // namespace fftrace::program
