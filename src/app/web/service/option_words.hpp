#pragma once

#include <string_view>
#include <utility>
#include <vector>

namespace fftrace::web {

/// What the page calls an option of the command line, and each of its values.
struct OptionWords {
  std::string_view name;
  std::string_view label;
  std::string_view by_default = {};  ///< What holds while it is left alone.
  std::vector<std::pair<std::string_view, std::string_view>> choices = {};

  /// The value itself, if it needs no words.
  [[nodiscard]] std::string_view words_for(std::string_view value) const;
};

/// Null for an option that the page has no field for.
const OptionWords* words_of_option(std::string_view name);

}  // namespace fftrace::web
