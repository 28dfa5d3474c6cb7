#pragma once

#include <map>

#include "check/program/source/source.hpp"

namespace fftrace::program {

/// The names that a C or C++ file gives to types, and what they come to.
class TypeNames {
 public:
  void add_alias(const std::string& name, Tokens meaning) { aliases_[name] = std::move(meaning); }
  /// A struct is a complex number if its fields are two real ones.
  void add_struct(const std::string& name, const Tokens& body);

  /// From a declaration such as `const double re[]`, `vector<cd>& a` or `int inverse = 0`.
  [[nodiscard]] Parameter parameter_of(const Tokens& declaration) const;
  [[nodiscard]] Type type_of(const Tokens& tokens) const;

 private:
  void expand(const Tokens& tokens, std::vector<std::string>& open, Tokens& expanded) const;
  [[nodiscard]] std::optional<Type::Element> element_of(const Tokens& tokens) const;

  std::map<std::string, Tokens> aliases_;
  std::map<std::string, std::optional<Type::Element>> structs_;
};

}  // namespace fftrace::program
