#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/number/values.hpp"
#include "core/trace/step.hpp"

namespace fftrace {

enum class Operation {
  fft,
  ifft,
  multiply,
  convolve,
  evaluate,
  interpolate,
  roots,
  matrix,
  correlate,
  match,
  smooth,
  spectrum,
  filter,
};
constexpr auto names_of(Operation /*tag*/) {
  return std::to_array<std::string_view>({"fft", "ifft", "multiply", "convolve", "evaluate",
                                          "interpolate", "roots", "matrix", "correlate", "match",
                                          "smooth", "spectrum", "filter"});
}

enum class Algorithm { recursive, iterative, dif, direct };
constexpr auto names_of(Algorithm /*tag*/) {
  return std::to_array<std::string_view>({"recursive", "iterative", "dif", "direct"});
}

/// Which direction of the transform carries the factor 1/n; `ortho` gives each 1/√n.
enum class Norm { backward, ortho, forward };
constexpr auto names_of(Norm /*tag*/) {
  return std::to_array<std::string_view>({"backward", "ortho", "forward"});
}

/// How much of a linear convolution is kept, as in NumPy.
enum class Mode { full, same, valid };
constexpr auto names_of(Mode /*tag*/) {
  return std::to_array<std::string_view>({"full", "same", "valid"});
}

/// How a product of integers that is too long for exact roots of unity stays exact.
enum class IntegerMethod { none, rounding, residues };
constexpr auto names_of(IntegerMethod /*tag*/) {
  return std::to_array<std::string_view>({"none", "rounding", "residues"});
}

enum class Window { average, gaussian };
constexpr auto names_of(Window /*tag*/) {
  return std::to_array<std::string_view>({"average", "gaussian"});
}

enum class Notation { even_odd, clrs, indexed, dsp };
constexpr auto names_of(Notation /*tag*/) {
  return std::to_array<std::string_view>({"even-odd", "clrs", "indexed", "dsp"});
}

/// How the reader likes things written. It changes no value.
struct Display {
  Notation notation = Notation::even_odd;
  int digits = 4;
  char variable = 'x';
};

/// Everything that decides a run, with no choice left open.
struct Task {
  Operation operation = Operation::fft;
  std::vector<Values> inputs;  ///< Before padding, in the task's arithmetic.
  std::size_t size = 1;        ///< Length of the transforms, or the number of points.

  Arithmetic arithmetic = Arithmetic::exact;
  Modular root;  ///< In modular arithmetic, the forward root.
  int sign = 1;  ///< Of the forward exponent.
  Norm norm = Norm::backward;
  Algorithm algorithm = Algorithm::recursive;

  bool via_forward = false;  ///< Invert by the forward transform and a reversal.
  bool inverse = false;      ///< Of the matrix.
  std::size_t period = 0;    ///< Of a cyclic convolution; 0 for a linear one.
  Mode mode = Mode::full;
  Values points;  ///< Ordinary points, in place of roots of unity.
  IntegerMethod integer_method = IntegerMethod::none;
  std::size_t residue_size = 0;  ///< Length of the transforms modulo each prime.

  bool integers = false;              ///< The inputs are the digits of two integers.
  std::array<bool, 2> negative = {};  ///< Their signs.
  Window window = Window::average;
  std::size_t radius = 0;           ///< M: a window has 2M + 1 weights.
  std::optional<double> rate;       ///< Samples a second.
  std::size_t peaks = 5;            ///< The most to list.
  std::array<double, 2> band = {};  ///< What a filter keeps: in Hz with a rate, else in bins.

  Display display;

  [[nodiscard]] bool is_application() const {
    return integers || operation >= Operation::correlate;
  }
  [[nodiscard]] bool is_about_frequencies() const {
    return operation == Operation::spectrum || operation == Operation::filter;
  }

  [[nodiscard]] bool is_transform() const {
    return operation == Operation::fft || operation == Operation::ifft;
  }
  /// Whether two sequences are convolved.
  [[nodiscard]] bool is_product() const {
    return operation == Operation::multiply || operation == Operation::convolve ||
           (is_application() && !is_about_frequencies());
  }
  [[nodiscard]] bool uses_fft() const {
    return (is_transform() || is_product() || is_about_frequencies()) && points.empty();
  }
  /// Lengths of the two sequences that are convolved.
  [[nodiscard]] std::array<std::size_t, 2> factor_lengths() const;
  /// Length of their linear convolution.
  [[nodiscard]] std::size_t product_length() const;
  /// Whether the transforms are too short for a linear product, whose end then wraps round.
  [[nodiscard]] bool wraps() const {
    return is_product() && period == 0 && size < product_length();
  }

  [[nodiscard]] bool is_staged() const {
    return algorithm == Algorithm::iterative || algorithm == Algorithm::dif;
  }

  /// `value` in this task's arithmetic.
  [[nodiscard]] Value number(const Value& value) const;
  /// ω^power for the forward root ω of order `size`.
  [[nodiscard]] Value root_power(std::int64_t power) const;
  /// The root that the call or stage at `site` runs on.
  [[nodiscard]] Value root_at(const Site& site) const {
    const auto power = static_cast<std::int64_t>(size / site.size);
    return root_power(site.runs_backward ? -power : power);
  }
};

/// Terms in the longest direct sum that a transform of length n needs.
std::size_t longest_sum(Algorithm algorithm, std::size_t n);

/// The limit that recording this task's steps would pass, if any.
std::optional<std::string> reason_not_to_trace(const Task& task);

/// How many operands the operation takes; for `roots` and `matrix`, a size is the one operand.
std::size_t operand_count(Operation operation);

/// For entry `output` of a convolution's or a correlation's result: the index of the first input
/// that lies over the start of the second, as that slides along it.
std::ptrdiff_t sliding_start(const Task& task, std::size_t output);

inline bool takes_a_size(Operation operation) {
  return operation == Operation::roots || operation == Operation::matrix;
}

}  // namespace fftrace
