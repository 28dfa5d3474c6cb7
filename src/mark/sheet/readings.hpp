#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "fftrace/error.hpp"
#include "read/maths/operand.hpp"

namespace fftrace {

/// One way to read a value.
struct Reading {
  Operand operand;
  bool is_lenient =
      false;  ///< It rests on a guess at what was meant, so it may gain marks but not lose them.
  std::vector<std::size_t> gaps = {};  ///< Entries left as "?", which read as 0.
};

/// What a text may mean. Readings differ in length, which lets a field choose among them.
struct Readings {
  std::vector<Reading> all;
  std::optional<Error> error;  ///< Why there is none.
};

/// Reads a value as the command line would, and then as people write by hand: with groups within a
/// vector, a bracket missing, W8^1 or cos π/4.
Readings readings_of(std::string_view text, const Context& context);

}  // namespace fftrace
