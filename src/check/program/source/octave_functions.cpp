#include "check/program/source/source.hpp"

namespace fftrace::program {
namespace {

/// The index of the `end` that closes the function at `start`; or the number of tokens, as in a
/// file whose functions have none.
std::size_t end_of_function(const CodeTokens& tokens, std::size_t start) {
  std::size_t depth = 0;
  for (std::size_t k = start; k < tokens.size(); ++k) {
    const std::string& word = tokens[k].text;
    const bool opens_statement =
        tokens[k].starts_line || is_one_of(text_at(tokens, k - 1), {";", ",", ")", "else"});
    if (is_one_of(word, {"(", "[", "{"})) {
      k = closing(tokens, k);  // an `end` in here is an index
    } else if (is_one_of(word, {"function", "if", "for", "parfor", "while", "switch", "try",
                                "unwind_protect"}) ||
               (word == "arguments" && opens_statement && text_at(tokens, k + 1) != "=")) {
      ++depth;
    } else if (is_one_of(word, {"end", "endfunction", "endif", "endfor", "endparfor", "endwhile",
                                "endswitch", "end_try_catch", "end_unwind_protect"})) {
      --depth;
      if (depth == 0) return k;
    }
  }
  return tokens.size();
}

/// Whether the function asks if it was given this argument, the `place`th.
bool may_lack(const Function& function, std::size_t place) {
  return place > 1 && function.mentions("nargin");
}

/// From `function [re, im] = name(x, n)`, without its first word.
Function octave_function(const CodeTokens& tokens) {
  std::size_t line_end = 1;
  while (line_end < tokens.size() && !tokens[line_end].starts_line) ++line_end;
  const std::size_t equals = index_of(tokens, "=");
  const std::size_t name = equals < std::min(line_end, index_of(tokens, "(")) ? equals + 1 : 0;
  Function function{std::string(text_at(tokens, name))};
  for (const CodeToken& token : between(tokens, 0, name)) {
    if (token.is_name()) function.outputs.push_back(token.text);
  }
  const std::size_t close = text_at(tokens, name + 1) == "(" ? closing(tokens, name + 1) : name;
  function.body = between(tokens, close + 1, tokens.size());
  for (const CodeTokens& part : cut_at_commas(between(tokens, name + 2, close))) {
    if (part[0].text == "varargin") continue;
    const bool has_default = part.size() > 1 || may_lack(function, function.parameters.size() + 1);
    function.parameters.push_back({part[0].text, has_default});
  }
  return function;
}

}  // namespace

void find_octave_functions(CodeFile& source) {
  const CodeTokens& tokens = source.tokens;
  for (std::size_t k = index_of(tokens, "function"); k < tokens.size();) {
    const std::size_t end = end_of_function(tokens, k);
    const std::size_t next = end < tokens.size() ? end + 1 : index_of(tokens, "function", k + 1);
    Function function = octave_function(between(tokens, k + 1, next));
    function.begin = tokens[k].offset;
    function.end = next < tokens.size() ? tokens[next].offset : source.text.size();
    source.functions.push_back(std::move(function));
    k = index_of(tokens, "function", next);
  }
}

}  // namespace fftrace::program
