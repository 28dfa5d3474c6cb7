#pragma once

#include <map>
#include <string>
#include "core/base/error.hpp"
#include "read/sequence/column.hpp"
#include "read/sequence/syntax.hpp"
#include "read/maths/operand.hpp"

namespace fftrace {

/// A name that has been given no value.
class UnknownName : public Error {
 public:
  UnknownName(std::string name, const Error& error) : Error(error), name_(std::move(name)) {}
  [[nodiscard]] const std::string& name() const { return name_; }

 private:
  std::string name_;
};

/// Works trees out, exactly where it can and within the limits always.
class Evaluator {
 public:
  /// `sign` is that of the task's root.
  Evaluator(std::string_view text, Dialect dialect, int sign)
      : text_(text), dialect_(dialect), sign_(sign) {}

  void set(const std::string& name, Column value) { names_[name] = std::move(value); }
  /// A function of one argument, as from "u = @(n) n >= 0". It may call only earlier ones.
  void define(const std::string& name, std::string parameter, Node body);
  /// Null if it has no value.
  [[nodiscard]] const Column* find(const std::string& name) const;
  /// Told of a long sequence, it spends no time on exact cosines.
  void expect_samples(std::size_t count) { samples_ = count; }

  Column value_of(const Node& node);
  /// The places, counted from 0, that a subscript picks among so many: a number, a range or a mask.
  std::vector<std::size_t> places_of(const Node& subscript, std::size_t length,
                                     bool may_grow = false);

  /// The samples, with what the planner needs to know of how they were written.
  [[nodiscard]] Operand operand_of(const Column& samples) const;

 private:
  Column number(const Node& node);
  [[nodiscard]] Column named(const Node& node) const;
  Column call(const Node& node);
  Column entry_by_entry(const Node& node, const std::vector<Column>& arguments);
  /// The value of `node` while `name` stands for `value`.
  Column value_with(const std::string& name, Column value, const Node& node);
  Column for_each(const Node& counter, const Column& values, const Node& term);
  Column picked(const Column& values, const Node& subscript);
  std::vector<std::size_t> slice(const Node& subscript, std::size_t length);
  void spend(std::size_t operations);

  std::string_view text_;
  Dialect dialect_;
  int sign_;
  std::map<std::string, Column> names_;
  std::map<std::string, std::pair<std::string, Node>> functions_;  // the parameter and the body
  std::size_t samples_ = 0;
  std::size_t work_ = 0;
  bool has_decimals_ = false;
};

}  // namespace fftrace
