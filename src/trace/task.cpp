#include "trace/task.hpp"

namespace fftrace {

std::array<std::size_t, 2> Task::factor_lengths() const {
  return {inputs.at(0).size(), inputs.at(1).size()};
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

std::size_t operand_count(Operation operation) {
  return operation == Operation::multiply || operation == Operation::convolve ? 2 : 1;
}

}  // namespace fftrace
