#pragma once

#include "read/code/array.hpp"
#include "read/text/lexer.hpp"

namespace fftrace {

/// Holds the variables of a MATLAB or Python program, and works its expressions out as that
/// language would. What it cannot do so, it refuses.
class Interpreter {
 public:
  Interpreter(Source& source, const Context& context, Dialect dialect)
      : source_(source),
        dialect_(dialect),
        evaluator_(source, context, Evaluator::Setting::formula) {}

  Array value_of(const Node& node);
  /// To a name, or to some entries of one. Returns that name.
  std::string assign(const Node& target, Array value);
  /// A function of one argument, as from "u = @(n) n >= 0". It may call only earlier ones.
  void define(const std::string& name, std::string parameter, Node body);

  /// Null if it has no value.
  [[nodiscard]] const Array* find(const std::string& name) const;
  /// Whether it has been used since it was last given a value.
  [[nodiscard]] bool has_used(const std::string& name) const { return used_.contains(name); }
  [[nodiscard]] Operand operand_of(const Array& samples) const;

 private:
  using Variables = std::map<std::string, Array>;
  struct Function {
    std::string parameter;
    Node body;
    Variables captured;  ///< MATLAB keeps the values that they had when it was made.
  };

  Array number(const Node& node);
  Array named(const Node& node);
  Array call(const Node& node);
  std::optional<Array> lazy_call(const Node& node);
  Array call_of_library(const Node& node);
  Array value_among(Variables locals, const Node& node);
  Array picked(const Array& values, const Node& subscript);
  /// Counted from 0, for a number, a range, a slice or a mask.
  std::vector<std::size_t> places_of(const Node& subscript, std::size_t length,
                                     bool may_grow = false);
  std::vector<std::size_t> slice(const Node& subscript, std::size_t length);
  [[nodiscard]] bool is_python() const { return dialect_ == Dialect::python; }

  Source& source_;
  Dialect dialect_;
  Evaluator evaluator_;
  Variables globals_;
  Variables locals_;
  std::map<std::string, Function> functions_;
  std::set<std::string> used_;
  std::set<std::string> changed_unseen_;  // through another name for the same entries
  std::size_t storages_ = 0;
};

}  // namespace fftrace
