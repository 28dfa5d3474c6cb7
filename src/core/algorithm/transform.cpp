#include "core/algorithm/transform.hpp"

#include <bit>

#include "core/algorithm/mixed_radix_fft.hpp"
#include "core/algorithm/noise.hpp"
#include "core/algorithm/observers.hpp"
#include "core/algorithm/recursive_fft.hpp"
#include "core/algorithm/staged_fft.hpp"

namespace fftrace {
namespace {

template <class Number>
Powers<Number> powers_for(const Task& task, Direction direction) {
  const bool forward = direction == Direction::forward;
  if constexpr (std::is_same_v<Number, Modular>) {
    return modular_powers(task.size, forward ? task.root : task.root.inverse());
  } else if constexpr (std::is_same_v<Number, Exact>) {
    return exact_powers(task.size, forward ? task.sign : -task.sign);
  } else {
    return decimal_powers(task.size, forward ? task.sign : -task.sign);
  }
}

template <class Number, class Observer>
Counts run_algorithm(Algorithm algorithm, std::span<Number> a, const Powers<Number>& omega,
                     std::span<Number> y, Observer observer) {
  if (algorithm == Algorithm::direct) {
    direct_sum(a, omega, y, observer);
  } else if (algorithm == Algorithm::iterative) {
    iterative_fft(a, omega, y, observer);
  } else if (algorithm == Algorithm::dif) {
    dif_fft(a, omega, y, observer);
  } else if (std::has_single_bit(a.size())) {
    recursive_fft(a, omega, y, observer);
  } else {
    mixed_radix_fft(a, omega, y, observer);
  }
  return observer.counts();
}

/// Replaces coefficients by their values at the powers of ω, or of ω⁻¹.
void evaluate_at_roots(Values& values, Direction direction, const Task& task, Recorder& recorder) {
  const std::size_t first_step = recorder.steps().size();
  values.visit([&]<class Number>(std::vector<Number>& a) {
    const Powers<Number> omega = powers_for<Number>(task, direction);
    auto y = large<std::vector<Number>>(a.size());
    const Counts counts =
        recorder.keeps_steps()
            ? run_algorithm<Number>(task.algorithm, a, omega, y, Scribe<Number>(recorder))
            : run_algorithm<Number>(task.algorithm, a, omega, y, Tally<Number>());
    recorder.counts().multiplications += counts.multiplications;
    recorder.counts().additions += counts.additions;
    a = std::move(y);
  });
  if (task.arithmetic != Arithmetic::decimal) return;

  const double floor = noise_floor(values.largest_part());
  remove_noise(values, floor);
  remove_noise(std::span(recorder.steps()).subspan(first_step), floor);
  if (recorder.keeps_steps()) recorder.steps().back().outputs = values;
}

}  // namespace

Value scale_factor(const Task& task, Direction direction) {
  const Rational n = whole(task.size);
  if (task.norm == Norm::ortho) {
    if (task.arithmetic == Arithmetic::decimal) return Complex(1 / std::sqrt(n.to_double()));
    return Exact::square_root(task.size) * (1 / n);
  }
  const bool divides = (task.norm == Norm::forward) == (direction == Direction::forward);
  return task.number(divides ? 1 / n : 1);
}

void scale(Values& values, const Value& factor, Recorder& recorder) {
  if (factor.is_one()) return;
  recorder.apply({.kind = StepKind::scale, .size = values.size(), .factor = factor}, values, [&] {
    for (std::size_t k = 0; k < values.size(); ++k) values.set(k, factor * values[k]);
    remove_noise(values, 0);
  });
  recorder.counts().scalings += values.size();
}

Values transform(const Values& input, Direction direction, const Task& task, Recorder& recorder) {
  Values values = input.visit([&]<class Number>(const std::vector<Number>& numbers) {
    std::vector<Number> copy;
    reserve_large(copy, task.size);
    copy.assign(numbers.begin(), numbers.end());
    return Values(std::move(copy));
  });
  if (values.size() < task.size) {
    recorder.apply({.kind = StepKind::pad, .size = task.size}, values,
                   [&] { values.resize(task.size); });
  }
  if (direction == Direction::inverse && task.via_forward) {
    // ω^(−k) = ω^(n−k): the forward transform holds the same values in another order.
    evaluate_at_roots(values, Direction::forward, task, recorder);
    std::vector<std::size_t> order(task.size);
    for (std::size_t k = 1; k < task.size; ++k) order[k] = task.size - k;
    recorder.apply({.kind = StepKind::reverse, .positions = order}, values,
                   [&] { values = values.picked(order); });
  } else {
    evaluate_at_roots(values, direction, task, recorder);
  }
  scale(values, scale_factor(task, direction), recorder);
  return values;
}

}  // namespace fftrace
