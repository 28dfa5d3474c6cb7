#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "check/program/source/tokens.hpp"

namespace fftrace::program {

/// What C or C++ declares a parameter or a result to be. The other languages leave it `undeclared`.
struct Type {
  enum class Holder { undeclared, nothing, scalar, pointer, vector, valarray, other };
  /// `swapped` is a complex number whose imaginary part comes first.
  enum class Element { truth, integer, real, complex, swapped };

  Holder holder = Holder::undeclared;
  Element element = Element::complex;
  std::string element_text = {};  ///< As C spells it, but for a pair's [2]; Python's annotation.
  bool is_pair = false;
  bool is_const = false;
  bool is_reference = false;
  bool is_by_address = false;  ///< A pointer to a container.

  [[nodiscard]] bool is_list() const {
    return holder == Holder::pointer || holder == Holder::vector || holder == Holder::valarray;
  }
  [[nodiscard]] bool is_complex() const {
    return element == Element::complex || element == Element::swapped;
  }
};

struct Parameter {
  std::string name;
  bool has_default = false;
  Type type = {};
  bool is_by_name = false;  ///< Python takes it only as name=value.
};

struct Function {
  std::string name;
  /// Of a call from outside, such as "dsp::"; or "Solver(#).", with n for #.
  std::string prefix = {};
  std::vector<Parameter> parameters = {};
  Type result = {};
  std::vector<std::string> outputs = {};  ///< Octave names them.
  std::vector<std::string> namespaces = {};
  CodeTokens body = {};
  std::size_t begin = 0;  ///< Its offsets in the text.
  std::size_t end = 0;
  std::string list_class = {};  ///< In Python, if its lists are objects of the file's own class.

  [[nodiscard]] bool mentions(std::string_view word) const;
  /// "fft(x, n)"
  [[nodiscard]] std::string signature() const;
};

/// One file of a student's code.
struct CodeFile {
  std::string name;  ///< Without its folder.
  Language language = Language::python;
  std::string text;  ///< Of a notebook, its code.
  CodeTokens tokens = {};
  std::vector<Function> functions = {};
  std::vector<Parameter> variables = {};  ///< Those of C that are global and start without a value.
  std::vector<std::string> headers = {};  ///< Those that it includes from its project.
  std::map<std::string, std::size_t> constants = {};  ///< Names that are given a whole number.
  std::filesystem::path path = {};
  std::size_t adapter_offset = std::string::npos;  ///< Where an adapter was added to the text.

  /// "line 7", or "the adapter's line 2".
  [[nodiscard]] std::string place_of(std::size_t line) const;

  /// The function and all of this file's that it calls, however indirectly.
  [[nodiscard]] std::vector<const Function*> reached_from(const Function& function) const;
  [[nodiscard]] bool mentions(std::string_view word) const;
  /// Whether any of those functions mentions one of the words, which spaces part.
  [[nodiscard]] bool reaches(const Function& function, std::string_view words) const;
};

/// By the ending of a file's name.
std::optional<Language> language_of(std::string_view name);

/// The text of another file of the same folder, if there is one.
using NeighbourReader = std::function<std::optional<std::string>(const std::string& name)>;

CodeFile read_source(const std::string& name, std::string bytes, const NeighbourReader& read = {});

/// Gives the length to each call of a constructor that takes just that.
void give_length_to(const std::string& owner, const std::vector<Parameter>& constructor,
                    CodeFile& source);

/// Fills in all that follows from a source's text.
void find_functions(CodeFile& source, const NeighbourReader& read);

// Each fills in the functions of a source that has its tokens.
void find_python_functions(CodeFile& source);
void find_c_functions(CodeFile& source, const NeighbourReader& read);
void find_octave_functions(CodeFile& source);

}  // namespace fftrace::program
