#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/names.hpp"

namespace fftrace {

/// Options by name, without dashes, as the command line, an exercise file or a page gives them.
class Options {
 public:
  Options() = default;
  Options(std::initializer_list<std::pair<const std::string, std::string>> values)
      : values_(values) {}

  void set(const std::string& name, std::string value) { values_[name] = std::move(value); }
  void erase(const std::string& name) { values_.erase(name); }
  [[nodiscard]] const std::map<std::string, std::string>& all() const { return values_; }

  [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }
  [[nodiscard]] std::string text(const std::string& name, const std::string& otherwise = "") const;
  /// A flag is on if given bare, or as "yes" or "true".
  [[nodiscard]] bool flag(const std::string& name) const;
  [[nodiscard]] std::optional<std::size_t> count(const std::string& name, std::size_t least,
                                                 std::size_t most) const;
  [[nodiscard]] std::optional<double> positive_number(const std::string& name) const;

  template <class Enum>
  [[nodiscard]] std::optional<Enum> choice(const std::string& name) const {
    if (!has(name)) return std::nullopt;
    return about(name, [&] { return named<Enum>(lowercase(text(name)), "--" + name); });
  }

 private:
  std::map<std::string, std::string> values_;
};

struct OptionSpec {
  std::string_view name;
  std::string_view value;  ///< What it takes; empty for a flag.
  std::string_view help;
  std::string_view excludes = {};  ///< The options that it cannot go with, between spaces.
  std::string_view neutral = {};   ///< A value that is as good as leaving it out.
  bool takes_list = false;         ///< A vector, which a shell may have cut into words.
  /// If not empty, the value when none is given. One that is given must be among those of `value`.
  std::string_view implied = {};
};

using OptionSpecs = std::vector<OptionSpec>;

inline OptionSpecs operator+(OptionSpecs specs, const OptionSpecs& more) {
  specs.insert(specs.end(), more.begin(), more.end());
  return specs;
}

/// The entries of `options` that `specs` names.
Options only(const Options& options, const OptionSpecs& specs);

}  // namespace fftrace
