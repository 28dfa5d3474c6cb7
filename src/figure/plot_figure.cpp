#include "base/error.hpp"
#include "figure/chart.hpp"
#include "figure/figures.hpp"

namespace fftrace {
namespace {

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

/// One chart for a real sequence; for a complex one, two on the same scale.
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

}  // namespace

Scene draw_plot(const Subject& subject) {
  const Task& task = subject.trace.task;
  std::size_t slots = subject.trace.result.size();
  for (const Values& input : task.inputs) slots = std::max(slots, input.size());

  std::vector<Chart> charts;
  for (std::size_t k = 0; k < task.inputs.size(); ++k) {
    add_charts(charts,
               task.inputs.size() == 1 ? "Input"
               : k == 0                ? "First input"
                                       : "Second input",
               task.inputs[k], Ink::quiet, slots);
  }
  add_charts(charts, "Result", subject.trace.result, Ink::accent, slots);
  return draw_charts(charts, subject.shows_values());
}

}  // namespace fftrace
