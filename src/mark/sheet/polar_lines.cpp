#include "mark/sheet/polar_lines.hpp"

#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// The magnitudes and the phases. A number from 0 up needs no angle.
std::optional<std::array<Operand, 2>> parts_of(const Operand& polar) {
  constexpr double same_value = 1e-9;
  if (polar.polar.empty() || polar.values.size() < 2 || polar.slack.size() != polar.values.size())
    return std::nullopt;
  std::array<Operand, 2> parts;
  for (std::size_t k = 0; k < polar.values.size(); ++k) {
    const Complex z = polar.values[k].to_complex();
    const auto written = std::find_if(
        polar.polar.begin(), polar.polar.end(),
        [&](const PolarForm& form) { return extent(form.value() - z) <= same_value * extent(z); });
    if (written == polar.polar.end() && (z.imag() != 0 || z.real() < 0)) return std::nullopt;
    const PolarForm form =
        written != polar.polar.end() ? *written : PolarForm{z.real(), 0, polar.slack[k].real(), 0};
    parts[0].append({{Complex(form.size)}, true, {form.size_slack}});
    parts[1].append({{Complex(form.angle)}, true, {form.angle_slack}});
  }
  parts[1].has_degrees = true;
  return parts;
}

}  // namespace

void add_parts_of_polar_values(std::vector<Statement>& statements, const Names& names) {
  const std::array<std::string, 2> fields = {"magnitudes", "phases"};
  for (std::size_t part = 0; part < fields.size() && names.is_own(fields.at(part)); ++part) {
    const auto names_it = [&](const std::string& label) {
      return holds(names.of(label).suggested, fields.at(part));
    };
    if (any_of(statements, [&](const Statement& one) {
          return one.is_readable() && any_of(one.labels, names_it);
        }))
      continue;
    for (std::size_t k = 0, count = statements.size(); k < count; ++k) {
      const Statement whole = statements[k];
      const auto parts = whole.is_readable() && !whole.is_remark()
                             ? parts_of(whole.in_polar_form.value_or(whole.value()))
                             : std::nullopt;
      if (!parts) continue;
      statements.push_back(
          {{fields.at(part)},
           "",
           whole.text,
           whole.line,
           {{{parts->at(part), whole.readings.all[0].is_lenient}}, {}, whole.readings.unread}});
      statements.back().corrections_before = whole.corrections_before;
    }
  }
}

}  // namespace fftrace
