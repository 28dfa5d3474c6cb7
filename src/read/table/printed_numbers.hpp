#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include "core/number/turn.hpp"

namespace fftrace {

/// What a word before a number, or above its column, says that it is.
enum class Role { none, real, imaginary, magnitude, phase };

/// One number of a program's output.
struct Printed {
  Complex value;  ///< NaN for "nan" and "inf".
  Complex slack;  ///< As in Operand.
  Role role = Role::none;
  bool is_complex = false;  ///< It has an i.
  bool in_degrees = false;
  std::optional<std::int64_t> index = {};  ///< That of the label before it: 3 for "X[3] =".

  [[nodiscard]] bool is_whole() const { return !is_complex && slack == Complex(); }
  /// The number that is written, with or without an i.
  [[nodiscard]] Printed as_part() const;
};

struct PrintedLine {
  std::vector<Printed> numbers;
  std::vector<Role> roles;         ///< Each that a word names, in turn.
  std::vector<std::string> words;  ///< The others, in lower case.
  std::size_t number;              ///< Counted from 1.
  bool may_change_values = false;  ///< It has a word such as "divided".
  bool is_altered = false;         ///< Its numbers are not its values: see touched_values.hpp.
};

/// The numbers on each line. None if there is arithmetic among them, or words that may change them,
/// or some are left out: that is no program's output, and must not be taken apart as one.
std::optional<std::vector<PrintedLine>> printed_lines(std::string_view text, char decimal_mark);

}  // namespace fftrace
