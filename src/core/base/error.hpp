#pragma once

#include <fmt/format.h>

#include <string_view>

#include "fftrace/error.hpp"

namespace fftrace {

/// The place of the byte at `offset` in `text`.
Place place_in(std::string_view text, std::size_t offset);

/// `error`, with "`where`: " before its cause.
Error within(std::string_view where, const Error& error);

template <class... Arguments>
[[noreturn]] void refuse(fmt::format_string<Arguments...> cause, Arguments&&... arguments) {
  throw Error(fmt::format(cause, std::forward<Arguments>(arguments)...));
}

/// An error in one part of a request: an option by its name, or the operand "a" or "b".
class FieldError : public Error {
 public:
  FieldError(std::string_view field, const Error& error) : Error(error), field_(field) {}

  [[nodiscard]] const std::string& field() const { return field_; }

 private:
  std::string field_;
};

template <class... Arguments>
[[noreturn]] void refuse_at(std::string_view field, fmt::format_string<Arguments...> cause,
                            Arguments&&... arguments) {
  throw FieldError(field, Error(fmt::format(cause, std::forward<Arguments>(arguments)...)));
}

/// Does `action`. Any error that it throws is about `field`.
template <class Action>
auto about(std::string_view field, Action action) {
  try {
    return action();
  } catch (const Error& error) {
    throw FieldError(field, error);
  }
}

}  // namespace fftrace
