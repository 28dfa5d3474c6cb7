#include "check/program/source/adapter.hpp"

#include "check/program/source/meanings.hpp"
#include "core/base/names.hpp"

namespace fftrace::program {
namespace {

/// Stands in a draft for what is not known. It is no name in any file, so a draft cannot pass.
constexpr std::string_view gap = "COMPLETE_THIS";

/// What an adapter looks like in one language. Each # takes a filling.
struct Frame {
  std::string_view comment;
  std::string heading;
  std::string terms;
  std::string_view statement;
  std::string_view ending = {};
};

Frame frame_for(Language language, const Calling& calling) {
  const bool is_product = calling.goal == Goal::multiply;
  const bool is_whole = is_product || calling.is_modular;
  const std::string numbers = is_whole ? "whole numbers" : "complex numbers";
  const std::string given =
      is_product ? "a and b hold coefficients, lowest power first." : "x holds n " + numbers + ".";
  const std::string inputs = is_product ? "a, b" : "x";
  switch (language) {
    case Language::python:
      return {"#", fmt::format("def {}({}):", adapter_function, inputs),
              given + " Return the result as a list.", "return #"};
    case Language::octave:
      return {"%", fmt::format("function y = {}({})", adapter_function, inputs),
              given + " Set y to the result.", "y = #;", "end\n"};
    case Language::cpp: {
      const std::string list =
          is_whole ? "std::vector<long long>" : "std::vector<std::complex<double>>";
      return {"//",
              fmt::format("#include <complex>\n#include <vector>\n\n{0} {1}({0} {2}) {{", list,
                          adapter_function, is_product ? "a, " + list + " b" : "x"),
              given + " Return the result.", "return #;", "}\n"};
    }
    case Language::c: break;
  }
  const std::string_view parameters = is_product
                                          ? "long long a[], long long b[], long long out[], int n"
                                      : is_whole ? "long long x[], int n"
                                                 : "double re[], double im[], int n";
  return {"//", fmt::format("void {}({}) {{", adapter_function, parameters),
          is_product ? "a and b each hold n coefficients. Put the 2n - 1 of the product in out."
          : is_whole ? given + " Leave the result in x."
                     : "re and im hold the parts of n complex numbers. Leave the result in them.",
          "#;", "}\n"};
}

/// The call of the likeliest function, with the gap for each argument that the adapter lacks.
std::string draft_call(const CodeFile& source, const Function& function, const Calling& calling) {
  const bool is_c = source.language == Language::c;
  const std::string input = calling.goal == Goal::multiply ? "a" : "x";
  const std::string length = is_c                                  ? "n"
                             : source.language == Language::cpp    ? input + ".size()"
                             : source.language == Language::python ? "len(" + input + ")"
                                                                   : "numel(" + input + ")";
  const bool has_parts = is_c && !calling.is_modular && calling.goal != Goal::multiply;
  const Meanings meanings = meanings_of(function, calling);
  std::vector<std::string> words;
  for (std::size_t k = 0; k < function.parameters.size(); ++k) {
    const Passed passed = meanings.readings.empty() || (meanings.is_guess && k > 0)
                              ? Passed::literal
                              : meanings.readings[0][k].passed;
    if (passed == Passed::nothing) continue;
    const bool is_at_hand =
        has_parts ? is_one_of(passed, {Passed::re, Passed::im}) : passed == Passed::b;
    words.emplace_back(passed == Passed::n                 ? length
                       : passed == Passed::x && !has_parts ? input
                       : is_at_hand                        ? std::string(name_of(passed))
                                                           : std::string(gap));
  }
  // A call that seems whole is the one that has failed.
  if (!holds(words, gap)) return "";
  if (meanings.readings.empty()) words = {std::string(gap)};
  return fmt::format("{}{}({})", replaced(function.prefix, "#", length), function.name,
                     joined(words, ", "));
}

}  // namespace

std::string_view ending_for(Language language) {
  switch (language) {
    case Language::python: return "py";
    case Language::c: return "c";
    case Language::cpp: return "cpp";
    case Language::octave: break;
  }
  return "m";
}

std::string draft_adapter(const CodeFile& source, const Function* likeliest,
                          const Calling& calling) {
  const Frame frame = frame_for(source.language, calling);
  std::string text = frame.heading + "\n";
  const auto comment = [&](const std::string& words) {
    text += fmt::format("    {} {}\n", frame.comment, words);
  };
  comment(frame.terms);
  comment("fftrace puts this below your own code, so it can use all that is there:");
  constexpr std::size_t most_listed = 16;
  for (std::size_t k = 0; k < std::min(source.functions.size(), most_listed); ++k) {
    const Function& function = source.functions[k];
    const std::string owner = function.prefix.substr(0, function.prefix.find_first_of("(."));
    if (function.name != "main")
      comment(fmt::format("  {}{}{}", printable(owner),
                          owner.empty() || owner.ends_with(':') ? "" : ".", function.signature()));
  }
  comment("Complete the line below. You may add lines above it, as to fill a table.");
  const std::string call = likeliest != nullptr ? draft_call(source, *likeliest, calling) : "";
  return fmt::format("{}    {}\n{}", text,
                     replaced(frame.statement, "#", call.empty() ? gap : call), frame.ending);
}

CodeFile with_adapter(const CodeFile& source, const std::string& adapter,
                      const NeighbourReader& read) {
  if (contains(adapter, gap))
    refuse("the adapter is not finished: put your own code in place of {}", gap);
  CodeFile both{source.name, source.language, source.text + "\n" + adapter};
  both.adapter_offset = source.text.size() + 1;
  find_functions(both, read);
  const auto is_adapter = [](const Function& one) { return one.name == adapter_function; };
  if (!any_of(both.functions, is_adapter))
    refuse("the adapter has no function called {}", adapter_function);
  return both;
}

}  // namespace fftrace::program
