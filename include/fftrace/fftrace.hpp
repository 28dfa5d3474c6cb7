#pragma once

#include <complex>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "fftrace/error.hpp"

// The whole of the library's promise: what is declared here keeps working in every later release.
// Operations, operands and options are those of the command line, and bad ones throw
// fftrace::Error.
namespace fftrace {

/// Options without their dashes, such as {{"convention", "dsp"}}. A flag takes "yes".
using Settings = std::map<std::string, std::string>;

/// One finished run. Copies share it, and it never changes.
class FFTRACE_PUBLIC Solution {
 public:
  /// solve("fft", {"0 18 -15 3"}). Operands are text, never file names. Steps are recorded if the
  /// size allows it, unless the settings hold {"view", "result"}.
  static Solution solve(std::string_view operation, const std::vector<std::string>& operands,
                        const Settings& settings = {});

  /// Opens a saved trace, and refuses one that is wrong.
  static Solution from_json(std::string_view json);

  [[nodiscard]] std::vector<std::complex<double>> result() const;
  /// Such as "7+4*sqrt(2)". Empty if the result is in decimals.
  [[nodiscard]] std::vector<std::string> exact_result() const;
  /// What the program would have said on standard error.
  [[nodiscard]] std::vector<std::string> notes() const;

  /// The text or bytes of any view and format: render({{"format", "svg"}}).
  [[nodiscard]] std::string render(const Settings& settings = {}) const;

 private:
  struct State;
  explicit Solution(std::shared_ptr<const State> state);
  std::shared_ptr<const State> state_;
};

}  // namespace fftrace
