#include "core/base/error.hpp"
#include "show/figure/chart.hpp"
#include "show/figure/figures.hpp"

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

/// The upper half of a real signal's spectrum only mirrors the lower.
Chart spectrum_chart(const Trace& trace) {
  const Task& task = trace.task;
  const std::size_t bins = task.inputs[0].is_real() ? task.size / 2 + 1 : task.size;
  Chart chart{"Magnitude", parts_of(trace.result.slice(0, bins), false)};
  const bool in_hertz = task.rate && bins < task.size;
  chart.x_name = in_hertz ? "frequency (Hz)" : "bin";
  if (in_hertz) chart.x_unit = *task.rate / static_cast<double>(task.size);
  for (const Peak& peak : trace.peaks) {
    if (peak.amplitude < trace.peaks[0].amplitude / 2) continue;
    chart.marks.push_back(
        {peak.bin, in_hertz ? say("# Hz", Phrase::signed_number(decimal_text(peak.frequency, 2)))
                            : Phrase(peak.bin)});
  }
  std::sort(chart.marks.begin(), chart.marks.end(),
            [](const Chart::Mark& a, const Chart::Mark& b) { return a.index < b.index; });
  return chart;
}

std::vector<Chart> application_charts(const Trace& trace) {
  const Task& task = trace.task;
  const std::size_t slots = task.inputs[0].size();
  std::vector<Chart> charts;
  if (task.operation != Operation::match)
    add_charts(charts,
               task.operation == Operation::spectrum || !trace.best.empty() ? "Signal" : "Before",
               task.inputs[0], Ink::quiet, slots);
  if (task.operation == Operation::spectrum) {
    charts.push_back(spectrum_chart(trace));
  } else if (trace.best.empty()) {
    add_charts(charts, "After", trace.result, Ink::accent, slots);
    if (charts.size() == 2) charts[1].same_scale_as = charts[0].heights;
  } else {
    add_charts(charts,
               task.operation == Operation::match ? "Agreements at each offset"
                                                  : "Dot product at each offset",
               trace.result, Ink::accent, slots);
    for (std::size_t k = 0; k < std::min<std::size_t>(trace.best.size(), 50); ++k)
      charts.back().marks.push_back({trace.best[k], say("best: #", trace.best[k])});
  }
  return charts;
}

}  // namespace

Scene draw_plot(const Subject& subject) {
  const Task& task = subject.trace.task;
  if (task.is_application() && !task.integers)
    return draw_charts(application_charts(subject.trace), subject.shows_values());
  std::size_t slots = subject.trace.result.size();
  for (const Values& input : task.inputs) slots = std::max(slots, input.size());

  std::vector<Chart> charts;
  if (task.operation == Operation::evaluate || task.operation == Operation::interpolate) {
    const bool evaluates = task.operation == Operation::evaluate;
    add_charts(charts, "Coefficients, by power", evaluates ? task.inputs[0] : subject.trace.result,
               evaluates ? Ink::quiet : Ink::accent, slots);
    add_charts(charts, "Values, by the point's place in the list",
               evaluates ? subject.trace.result : task.inputs[0],
               evaluates ? Ink::accent : Ink::quiet, slots);
    return draw_charts(charts, subject.shows_values());
  }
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
