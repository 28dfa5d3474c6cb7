#include "core/trace/task.hpp"

#include <fmt/format.h>

#include "core/base/limits.hpp"

namespace fftrace {

std::array<std::size_t, 2> Task::factor_lengths() const {
  return {inputs.at(0).size(),
          operation == Operation::smooth ? 2 * radius + 1 : inputs.at(1).size()};
}

std::size_t Task::product_length() const {
  const auto [a, b] = factor_lengths();
  return a + b - 1;
}

Value Task::number(const Value& value) const {
  if (arithmetic == Arithmetic::modular) return value.to_modular(root.modulus);
  if (arithmetic == Arithmetic::decimal) return value.to_complex();
  return value.to_exact();
}

Value Task::root_power(std::int64_t power) const {
  if (arithmetic == Arithmetic::modular) return root.power(Turn::of(power, size).power);
  const Turn turn = Turn::of(sign * power, size);
  return arithmetic == Arithmetic::decimal ? Value(turn.to_complex()) : Value(turn);
}

std::size_t longest_sum(Algorithm algorithm, std::size_t n) {
  if (algorithm == Algorithm::direct || n == 1) return n;
  return static_cast<std::size_t>(prime_factors(n).back());
}

std::optional<std::string> reason_not_to_trace(const Task& task) {
  std::size_t size = task.size;
  for (const Values& input : task.inputs) size = std::max(size, input.size());
  if (size > limits::traced_size)
    return fmt::format("n = {} passes the limit of {} for recording steps", size,
                       limits::traced_size);
  const std::size_t terms = task.uses_fft() ? longest_sum(task.algorithm, task.size) : 0;
  if (terms > limits::traced_direct_sum) {
    return fmt::format("a direct sum of {} terms passes the limit of {} for recording steps", terms,
                       limits::traced_direct_sum);
  }
  return std::nullopt;
}

std::size_t operand_count(Operation operation) {
  using enum Operation;
  return operation == multiply || operation == convolve || operation == correlate ||
                 operation == match
             ? 2
             : 1;
}

std::ptrdiff_t sliding_start(const Task& task, std::size_t output) {
  if (task.operation != Operation::convolve) return static_cast<std::ptrdiff_t>(output);
  const auto [a, b] = task.factor_lengths();
  const std::size_t skipped =
      task.mode == Mode::full ? 0 : (std::min(a, b) - 1) / (task.mode == Mode::same ? 2 : 1);
  return static_cast<std::ptrdiff_t>(output + skipped + 1) - static_cast<std::ptrdiff_t>(b);
}

}  // namespace fftrace
