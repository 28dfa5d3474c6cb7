#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

// An enum gets its words from a function `names_of(Enum)` beside it, in the order of its values.
namespace fftrace {

template <class Enum>
std::string_view name_of(Enum value) {
  return names_of(value).at(static_cast<std::size_t>(value));
}

template <class Enum>
std::vector<std::string_view> all_names() {
  const auto names = names_of(Enum{});
  return {names.begin(), names.end()};
}

template <class Enum>
std::optional<Enum> find_named(std::string_view name) {
  const auto names = names_of(Enum{});
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (names[index] == name) return static_cast<Enum>(index);
  }
  return std::nullopt;
}

/// The value called `name`, or an error that lists the choices for `what`.
template <class Enum>
Enum named(std::string_view name, std::string_view what) {
  if (const auto value = find_named<Enum>(name)) return *value;
  refuse("{} cannot be {}; {}", what, in_quotes(name), suggestion(name, all_names<Enum>()));
}

}  // namespace fftrace
