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

/// The one of `choices` that is `word`, or an error that lists them for `what`.
inline std::string_view one_of(const std::vector<std::string_view>& choices, std::string_view word,
                               std::string_view what) {
  const auto found = std::find(choices.begin(), choices.end(), word);
  if (found == choices.end())
    refuse("{} cannot be {}; {}", what, in_quotes(word), suggestion(word, choices));
  return *found;
}

/// The value called `name`, or that error.
template <class Enum>
Enum named(std::string_view name, std::string_view what) {
  return *find_named<Enum>(one_of(all_names<Enum>(), name, what));
}

}  // namespace fftrace
