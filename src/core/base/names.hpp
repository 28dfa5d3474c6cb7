#pragma once

#include <optional>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "core/base/error.hpp"
#include "core/base/named.hpp"
#include "core/base/text.hpp"

// From the values of an enum to their names, and back.
namespace fftrace {

template <class Enum>
std::string_view name_of(Enum value) {
  for (const Named<Enum>& named : names_of(value)) {
    if (named.value == value) return named.name;
  }
  throw std::logic_error("a value is missing from its names_of");
}

template <class Enum>
std::vector<std::string_view> all_names() {
  std::vector<std::string_view> names;
  for (const Named<Enum>& named : names_of(Enum{})) names.push_back(named.name);
  return names;
}

template <class Enum>
std::optional<Enum> find_named(std::string_view name) {
  for (const Named<Enum>& named : names_of(Enum{})) {
    if (named.name == name) return named.value;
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
