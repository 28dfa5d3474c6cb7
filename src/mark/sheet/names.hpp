#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "operations/interface/fields.hpp"

namespace fftrace {

/// What a student's label says of the fields, which are given by their own labels.
struct Naming {
  std::string own;                     ///< The field whose own label it is, however it was retyped.
  bool is_literal = false;             ///< It is so letter for letter, and not by a synonym.
  std::vector<std::string> suggested;  ///< Those that it may mean, the former among them.
};

/// Knows the fields of one task by all their names.
class Names {
 public:
  explicit Names(const std::vector<Field>& fields);

  [[nodiscard]] Naming of(std::string_view written) const;
  [[nodiscard]] bool is_own(std::string_view label) const { return !of(label).own.empty(); }

  /// Whether a lone number may follow it, as one follows "DC value" or "angle".
  [[nodiscard]] bool names_one_number(std::string_view label) const;

 private:
  using Terms = std::vector<std::string>;
  struct Known {
    std::string label;
    std::string key;
    Terms terms;
    std::vector<Terms> phrases;
    std::vector<std::string> symbols;
    bool has_one_entry;
  };

  [[nodiscard]] std::vector<std::string> by_symbol(std::string_view label,
                                                   bool is_transformed) const;
  [[nodiscard]] std::vector<std::string> by_words(const Terms& terms) const;
  [[nodiscard]] Naming naming_of(const std::string& label) const;
  [[nodiscard]] Terms respelt(Terms terms) const;

  std::vector<Known> fields_;
  mutable std::map<std::string, Naming> seen_;  // a class uses the same labels again and again
};

/// "name", "exercise" or "seed" for a label that stands for one of them, and otherwise "".
std::string header_key(std::string_view label);

/// The label of one entry: "X[3]", "y_1", "A(-i)", "ω^2".
struct EntryLabel {
  std::string vector;    ///< The rest of the label.
  std::string symbol;    ///< Which tells one vector's entries from another's.
  std::string argument;  ///< An index or a point.
  bool may_be_point = false;
};
std::optional<EntryLabel> entry_label(std::string_view written);

}  // namespace fftrace
