#pragma once

#include "read/sequence/syntax.hpp"

namespace fftrace {

/// The expressions of MATLAB and Python: calls, lists, subscripts and comprehensions.
class ProgramParser : public FormulaParser {
 public:
  ProgramParser(const Source& source, std::vector<Lexeme> lexemes, Dialect dialect)
      : FormulaParser(source, std::move(lexemes)), is_python_(dialect == Dialect::python) {}

  /// With Python's "a if test else b".
  Node expression();

 private:
  Node atom() override;
  [[nodiscard]] bool sum_goes_on() const override;

  Node plain_atom();
  Node items(const std::string& name, std::string_view closing);
  Node subscript();

  bool is_python_;
  bool spaces_part_entries_ = false;  // as in MATLAB's [1 -2]
};

}  // namespace fftrace
