#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>

#define FFTRACE_PUBLIC __attribute__((visibility("default")))

namespace fftrace {

/// Where in a text the trouble is.
struct Place {
  std::size_t line = 1;    ///< Counted from 1.
  std::size_t column = 1;  ///< In characters, counted from 1.
  std::string excerpt;     ///< The line, shortened and safe to print.
  std::size_t caret = 0;   ///< Characters of `excerpt` before the trouble.
};

/// Bad input or usage, or a request past a limit. `what()` names the cause.
class FFTRACE_PUBLIC Error : public std::runtime_error {
 public:
  explicit Error(const std::string& cause, std::optional<Place> place = std::nullopt);

  [[nodiscard]] const std::optional<Place>& place() const { return place_; }

  /// The cause and, where there is a place, its line with a caret below.
  [[nodiscard]] std::string describe() const;

 private:
  std::optional<Place> place_;
};

}  // namespace fftrace
