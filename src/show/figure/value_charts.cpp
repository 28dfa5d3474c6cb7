#include "show/figure/value_charts.hpp"

#include "core/base/error.hpp"

namespace fftrace {

std::vector<double> parts_of(const Values& values, bool imaginary) {
  std::vector<double> parts;
  parts.reserve(values.size());
  for (const Value& value : values) {
    const Complex z = value.to_complex();
    if (!is_finite(z)) refuse("a value passes 1.8e308, the limit of what can be plotted");
    parts.push_back(imaginary ? z.imag() : z.real());
  }
  return parts;
}

void add_charts(std::vector<Chart>& charts, const Phrase& name, const Values& values, Ink ink,
                std::size_t slots) {
  const std::vector<double> real = parts_of(values, false);
  if (values.is_real()) return charts.push_back({name, real, ink, slots});
  const std::vector<double> imaginary = parts_of(values, true);
  charts.push_back({.name = name + ", real part",
                    .heights = real,
                    .ink = ink,
                    .slots = slots,
                    .same_scale_as = imaginary});
  charts.push_back({.name = name + ", imaginary part",
                    .heights = imaginary,
                    .ink = ink,
                    .slots = slots,
                    .same_scale_as = real});
}

std::vector<Chart> before_and_after(const Trace& trace) {
  const Values& signal = trace.task.inputs[0];
  std::vector<Chart> charts;
  add_charts(charts, "Before", signal, Ink::quiet, signal.size());
  add_charts(charts, "After", trace.result, Ink::accent, signal.size());
  const bool are_real = charts.size() == 2;
  if (are_real) charts[1].same_scale_as = charts[0].heights;
  return charts;
}

std::vector<Chart> usual_charts(const Trace& trace) {
  const std::vector<Values>& inputs = trace.task.inputs;
  std::size_t slots = trace.result.size();
  for (const Values& input : inputs) slots = std::max(slots, input.size());

  std::vector<Chart> charts;
  if (inputs.size() == 1) add_charts(charts, "Input", inputs[0], Ink::quiet, slots);
  if (inputs.size() == 2) {
    add_charts(charts, "First input", inputs[0], Ink::quiet, slots);
    add_charts(charts, "Second input", inputs[1], Ink::quiet, slots);
  }
  add_charts(charts, "Result", trace.result, Ink::accent, slots);
  return charts;
}

}  // namespace fftrace
