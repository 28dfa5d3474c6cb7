#include "operations/roots/matrix_factors.hpp"

#include "core/number/primes.hpp"

namespace fftrace {

Phrase power_in_matrix(const Writer& write, int direction, std::size_t power) {
  const Task& task = write.task();
  const std::size_t n = task.size;
  if (task.arithmetic == Arithmetic::modular || 4 * power % n == 0)
    return write.value(task.root_power(direction * static_cast<std::int64_t>(power)));
  const bool is_negative = n % 2 == 0 && power > n / 2;
  return math(is_negative ? "-#" : "#",
              write.root(n, is_negative ? power - n / 2 : power, direction < 0, true));
}

MatrixFactors::MatrixFactors(const Task& task, int direction)
    : task_(task),
      direction_(direction),
      parts_(static_cast<std::size_t>(prime_factors(task.size).front())),
      part_size_(task.size / parts_) {}

std::optional<std::size_t> MatrixFactors::power_at(std::size_t factor, std::size_t place) const {
  const std::size_t n = task_.size;
  const std::size_t row = place / n;
  const std::size_t column = place % n;
  const std::size_t m = part_size_;
  if (factor == 0 && row % m == column % m) return row * (column / m) % n;
  if (factor == 1 && row / m == column / m) return parts_ * (row % m) * (column % m) % n;
  if (factor == 2 && column == row % m * parts_ + row / m) return 0;
  return std::nullopt;
}

Values MatrixFactors::entries(std::size_t factor) const {
  Values values;
  for (std::size_t place = 0; place < task_.size * task_.size; ++place) {
    const std::optional<std::size_t> power = power_at(factor, place);
    values.push_back(power ? task_.root_power(direction_ * static_cast<std::int64_t>(*power))
                           : task_.number(Value()));
  }
  return values;
}

Phrase MatrixFactors::description(std::size_t factor) const {
  const bool halves = parts_ == 2;
  if (factor == 0)
    return halves ? "the butterflies, which join the two halves"
                  : say("the sums that join the # parts", parts_);
  if (factor == 1)
    return say("# transforms of size #, down the diagonal", halves ? Phrase("two") : Phrase(parts_),
               part_size_);
  return halves ? "the permutation that puts the even entries first"
                : say("the permutation that sorts the entries by index mod #", parts_);
}

std::vector<Block> MatrixFactors::explain(const std::vector<Values>& factors) const {
  const Writer write(task_);
  const std::size_t n = task_.size;
  Explanation text;
  text.heading(say("$M(#) = B*T*P$", write.root(n, 1, direction_ < 0, true)));
  text.paragraph(
      say("Read from the right, this is one level of the FFT. Of the # entries, $B$ has only # "
          "that are not 0, and $T$ can be factored in the same way.",
          n * n, parts_ * n));
  for (std::size_t factor = 0; factor < factors.size(); ++factor) {
    text.paragraph(say("$#$, #:", math(std::string(1, "BTP"[factor])), description(factor)));
    text.blocks.emplace_back(
        matrix_table(n, n, [&](std::size_t place) { return write.value(factors[factor][place]); }));
  }
  return text.blocks;
}

std::vector<MatrixPanel> MatrixFactors::panels() const {
  const std::size_t n = task_.size;
  std::vector<MatrixPanel> panels;
  for (std::size_t factor = 0; factor < names.size(); ++factor) {
    const auto entry = [self = *this, factor](const Writer& write, std::size_t place) {
      const std::optional<std::size_t> power = self.power_at(factor, place);
      return power ? power_in_matrix(write, self.direction_, *power) : Phrase();
    };
    const Phrase name =
        factor == 1 ? say("transforms of size #", part_size_) : Phrase(names.at(factor));
    const Phrase whole = math("M(#) =", Writer(task_).root(n, 1, direction_ < 0, true));
    panels.push_back({factor == 0 ? whole : "×", name, n, n, entry});
  }
  return panels;
}

}  // namespace fftrace
