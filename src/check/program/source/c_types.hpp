#pragma once

#include <map>

#include "check/program/source/source.hpp"

namespace fftrace::program {

/// The names that a C or C++ file gives to types, and what they come to.
class TypeNames {
 public:
  void add_alias(const std::string& name, CodeTokens meaning) {
    aliases_[name] = std::move(meaning);
  }
  /// A struct is a complex number if its fields are two real ones.
  void add_struct(const std::string& name, const CodeTokens& body, const TypeNames& within);

  /// From a declaration such as `const double re[]`, `vector<cd>& a` or `int inverse = 0`.
  [[nodiscard]] Parameter parameter_of(const CodeTokens& declaration) const;
  [[nodiscard]] Type type_of(const CodeTokens& tokens) const;

 private:
  void expand(const CodeTokens& tokens, std::vector<std::string>& open, CodeTokens& expanded) const;
  [[nodiscard]] std::optional<Type::Element> element_of(const CodeTokens& tokens) const;

  std::map<std::string, CodeTokens> aliases_;
  std::map<std::string, std::optional<Type::Element>> structs_;
};

}  // namespace fftrace::program
