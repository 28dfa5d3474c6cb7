#include "core/algorithm/noise.hpp"

#include <set>

#include "core/base/error.hpp"

namespace fftrace {

void remove_noise(Values& values, double floor) {
  if (values.decimals() == nullptr) return;
  const auto clean = [floor](double part) { return std::abs(part) <= floor ? 0 : part; };
  for (Complex& z : *values.decimals()) {
    if (!is_finite(z)) {
      throw Error(
          "overflow: a value passes 1.8e308, the limit of decimals; scale the input down or use "
          "--exact");
    }
    z = {clean(z.real()), clean(z.imag())};
  }
}

void remove_noise(std::span<Step> steps, double floor) {
  if (steps.empty()) return;
  std::set<double> given;
  for (const Value& value : steps.front().inputs) {
    given.insert({std::abs(value.to_complex().real()), std::abs(value.to_complex().imag())});
  }
  const auto clean_part = [&](double part) {
    return std::abs(part) <= floor && !given.contains(std::abs(part)) ? 0 : part;
  };
  const auto clean = [&](Complex z) { return Complex(clean_part(z.real()), clean_part(z.imag())); };

  for (Step& step : steps) {
    for (Values* values : {&step.inputs, &step.outputs}) {
      if (values->decimals() == nullptr) continue;
      for (Complex& z : *values->decimals()) z = clean(z);
    }
    if (step.product) step.product = clean(step.product->to_complex());
    if (step.difference) step.difference = clean(step.difference->to_complex());
  }
}

}  // namespace fftrace
