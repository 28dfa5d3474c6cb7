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
  /// It rests on a guess at what was meant, so it may gain marks but not lose them.
  bool is_lenient = false;
};

/// Text that touches a value and may change it, such as "reversed".
struct UnreadSpan {
  std::string text;
  std::size_t offset = 0;
};

/// What a text may mean. Readings differ in length, which lets a task choose among them.
struct Readings {
  std::vector<Reading> all;
  std::optional<Error> error;  ///< Why the text is not plain: always given if there is no reading.
  std::vector<UnreadSpan> unread = {};  ///< While there is any, no reading may get a verdict.
};

Error unread_error(const UnreadSpan& span, std::string_view text);

/// The one reader of answers. It takes what an operand may be; and then what people write by hand:
/// a formula, groups within a list, a missing bracket, and words before or after the values.
Readings read_answer(std::string_view text, const Context& context);

/// Refuses a text whose reading would rest on a guess, for the student is there to be asked.
Operand read_plain_answer(const std::string& text, const Context& context);

}  // namespace fftrace
