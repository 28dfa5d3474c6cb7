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

}  // namespace fftrace
