#include "core/algorithm/convolution.hpp"

#include "core/algorithm/integer_product.hpp"
#include "core/algorithm/noise.hpp"
#include "core/algorithm/transform.hpp"

namespace fftrace {
namespace {

/// The cyclic convolution of length `task.size`.
Values convolve_by_transforms(const Values& a, const Values& b, const Task& task,
                              Recorder& recorder) {
  recorder.add({.kind = StepKind::size, .size = task.size, .lengths = {a.size(), b.size()}});
  recorder.enter(Part::a);
  Values values = transform(a, Direction::forward, task, recorder);
  recorder.enter(Part::b);
  Values other = transform(b, Direction::forward, task, recorder);

  recorder.enter(Part::none);
  values = multiply_pointwise(std::move(values), std::exchange(other, {}), recorder);
  // Each factor was scaled on its way here, and the inverse undoes only one of the two.
  if (task.norm != Norm::backward) {
    scale(values, scale_factor(task, Direction::inverse) * whole(task.size), recorder);
  }

  recorder.enter(Part::product);
  values = transform(values, Direction::inverse, task, recorder);
  recorder.enter(Part::none);

  if (task.integer_method == IntegerMethod::rounding) {
    recorder.apply({.kind = StepKind::round}, values, [&] { values = nearest_integers(values); });
  } else if (values.decimals() != nullptr && a.is_real() && b.is_real()) {
    for (Complex& z : *values.decimals()) z.imag(0);
  }
  return values;
}

/// Adds together the entries whose indices agree mod `period`.
void fold(Values& values, std::size_t period, Recorder& recorder) {
  recorder.apply({.kind = StepKind::fold, .size = period}, values, [&] {
    for (std::size_t k = period; k < values.size(); ++k) {
      values.set(k % period, values[k % period] + values[k]);
      ++recorder.counts().additions;
    }
    values.resize(period);
  });
}

}  // namespace

Values multiply_pointwise(Values a, const Values& b, Recorder& recorder) {
  Step step{.kind = StepKind::pointwise, .size = a.size()};
  if (recorder.keeps_steps()) step.weights = b;
  recorder.apply(std::move(step), a, [&] {
    for (std::size_t k = 0; k < a.size(); ++k) a.set(k, a[k] * b[k]);
    remove_noise(a, 0);
    if (a.decimals() == nullptr) return;
    for (Complex& z : *a.decimals()) {
      const double floor = noise_floor(extent(z));
      z = {std::abs(z.real()) < floor ? 0 : z.real(), std::abs(z.imag()) < floor ? 0 : z.imag()};
    }
  });
  recorder.counts().multiplications += a.size();
  return a;
}

void keep(Values& values, std::size_t first, std::size_t count, Recorder& recorder) {
  if (count == values.size()) return;
  recorder.apply({.kind = StepKind::trim, .size = count, .k = first}, values, [&] {
    if (first == 0) {
      values.resize(count);
    } else {
      values = values.slice(first, count);
    }
  });
}

Values convolve(const Values& a, const Values& b, const Task& task, Recorder& recorder) {
  Values c = task.integer_method == IntegerMethod::residues
                 ? convolve_by_residues(a, b, task, recorder.counts())
                 : convolve_by_transforms(a, b, task, recorder);
  if (task.period == c.size()) return c;

  keep(c, 0, std::min(c.size(), a.size() + b.size() - 1), recorder);
  const std::size_t shorter = std::min(a.size(), b.size());
  const std::size_t longer = std::max(a.size(), b.size());
  if (task.period > 0) fold(c, task.period, recorder);
  // The primes' transforms may have been longer than the size at which the product is to wrap.
  if (c.size() > task.size) fold(c, task.size, recorder);
  if (task.mode == Mode::same) keep(c, (shorter - 1) / 2, longer, recorder);
  if (task.mode == Mode::valid) keep(c, shorter - 1, longer - shorter + 1, recorder);
  return c;
}

}  // namespace fftrace
