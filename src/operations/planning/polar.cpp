#include "operations/planning/polar.hpp"

#include <cmath>
#include <numbers>

#include "core/number/polar.hpp"

namespace fftrace {
namespace {

using std::numbers::pi;

const char* const quadrant_words =
    "An angle is in the wrong quadrant. The arctangent of b/a cannot tell a + bi from its "
    "negative, so sketch the point: where the real part is negative, add or take off half a turn.";

template <class Measure>
Values measured(const Values& values, Measure measure) {
  Values measures;
  for (const Value& value : values) measures.push_back(Complex(measure(value.to_complex())));
  return measures;
}

/// A rule that takes, of the `ways` to write each value, the one nearest to what was written.
template <class Ways>
auto nearest_of(Ways ways) {
  return [ways](const Values& read, const Values& given) {
    Values chosen;
    for (std::size_t k = 0; k < read.size() && read.size() == given.size(); ++k) {
      const Complex written = given[k].to_complex();
      const std::vector<Complex> each = ways(read[k].to_complex(), written.real());
      chosen.push_back(*std::min_element(each.begin(), each.end(), [&](Complex a, Complex b) {
        return std::abs(a - written) < std::abs(b - written);
      }));
    }
    return chosen;
  };
}

/// `angle`, moved by whole turns as near to `other` as it can be.
double turned_towards(double angle, double other, double half_turn) {
  return angle - 2 * half_turn * std::round((angle - other) / (2 * half_turn));
}

/// In the task's unit, and each by whole turns as near to the right one as it can be.
Operand as_phases(Operand answer, const Values& right, double half_turn) {
  if (answer.values.size() != right.size() || answer.values.arithmetic() == Arithmetic::letters ||
      !answer.values.is_real())
    return answer;
  Values phases;
  for (std::size_t k = 0; k < right.size(); ++k) {
    // In "0, 135, 180 degrees" only the last was read as an angle, but all are in that unit.
    const double read = answer.values[k].to_complex().real();
    const double written_half_turn = !answer.has_degrees       ? half_turn
                                     : std::abs(read) > 2 * pi ? 180
                                                               : pi;
    const double unit = half_turn / written_half_turn;
    if (k < answer.slack.size()) answer.slack[k] *= unit;
    const double angle = unit * read;
    const double due = right[k].to_complex().real();
    const double nearest = turned_towards(angle, due, half_turn);
    // In radians, some number of turns brings any angle in degrees near.
    const bool is_near =
        std::abs(nearest - due) < half_turn / 20 && std::abs(angle) < 5 * half_turn;
    phases.push_back(Complex(is_near ? nearest : angle));
  }
  answer.values = std::move(phases);
  answer.has_degrees = false;
  return answer;
}

std::vector<Misstep> magnitude_missteps(const Cells& values) {
  const auto misstep = [&](MistakeId id, const char* what, double (*measure)(Complex)) {
    return Misstep{
        id, say("#. The magnitude of $a + bi$ is the square root of $a^2 + b^2$.", what), values,
        [measure](const Values& read, const Values&) { return measured(read, measure); }};
  };
  const char* const added = "You added the real and imaginary parts together";
  return {misstep(MistakeId::parts_added, added,
                  [](Complex z) { return std::abs(z.real()) + std::abs(z.imag()); }),
          misstep(MistakeId::parts_added, added,
                  [](Complex z) { return std::abs(z.real() + z.imag()); }),
          misstep(MistakeId::magnitudes, "You left out the square root",
                  [](Complex z) { return std::norm(z); }),
          misstep(MistakeId::imaginary_lost, "You dropped the imaginary parts",
                  [](Complex z) { return std::abs(z.real()); }),
          misstep(MistakeId::i_squared, "You squared the imaginary unit too", [](Complex z) {
            return std::sqrt(std::abs(z.real() * z.real() - z.imag() * z.imag()));
          })};
}

std::vector<Misstep> phase_missteps(const Cells& values, double half_turn) {
  const bool wants_degrees = half_turn != pi;
  const auto in_other_unit = [other = wants_degrees ? pi : 180](Complex z, double written) {
    return std::vector<Complex>{turned_towards(phase_of(z) / pi * other, written, other)};
  };
  const auto in_any_quadrant = [half_turn](Complex z, double written) {
    const double angle = phase_of(z) / pi * half_turn;
    return std::vector<Complex>{turned_towards(angle, written, half_turn / 2),
                                turned_towards(-angle, written, half_turn / 2)};
  };
  return {{MistakeId::angle_unit,
           wants_degrees ? say("These are the right angles in radians, and the task asks for "
                               "degrees. Multiply each by $180/π$.")
                         : say("These are the right angles in degrees, and the task asks for "
                               "radians. Multiply each by $π/180$."),
           values, nearest_of(in_other_unit)},
          {MistakeId::quadrant, quadrant_words, values, nearest_of(in_any_quadrant)}};
}

}  // namespace

void add_polar_fields(FieldList& fields) {
  const Display& display = fields.trace().task.display;
  if (!display.is_polar) return;
  const double half_turn = display.in_degrees ? 180 : pi;
  const Values& result = fields.trace().result;
  const auto each = [count = result.size()](const Values& values, const auto& measure) {
    return values.size() == count ? measured(values, measure) : Values();
  };
  const auto magnitudes = [each](const Values& values) {
    return each(values, [](Complex z) { return std::abs(z); });
  };
  const auto phases = [each, half_turn](const Values& values) {
    return each(values, [&](Complex z) { return phase_of(z) / pi * half_turn; });
  };

  const auto spelled_by = [&result](Phrase (*spell_one)(const Value&, const Spelling&)) {
    return [result, spell_one](const Spelling& spelling) {
      std::vector<Phrase> entries;
      for (const Value& value : result) entries.push_back(spell_one(value, spelling));
      return entries;
    };
  };

  Field& magnitude = fields.add_fixed("magnitudes", "the magnitude of each value",
                                      magnitudes(result), Asked::usually);
  magnitude.called("r mag", "magnitude, abs, amplitude, modulus, moduli, absolute, lengths")
      .written("|X| |X[k]| |y| |Y|")
      .derivation = {"result", magnitudes};
  magnitude.missteps = magnitude_missteps(fields.flow().result);
  magnitude.spell_entries = spelled_by(spell_magnitude);
  Field& phase = fields.add_fixed(
      "phases",
      say("the phase of each, in #; that of 0 is 0", display.in_degrees ? "degrees" : "radians"),
      phases(result), Asked::usually);
  phase.called("θ φ ϕ ∠", "phase, angle, angles, argument, arguments, arg, theta, phi")
      .written("∠X ∠y <X")
      .derivation = {"result", phases};
  phase.missteps = phase_missteps(fields.flow().result, half_turn);
  phase.period = 2 * half_turn;
  phase.spell_entries = spelled_by(spell_phase);
  phase.in_usual_form = [right = phase.expected, half_turn](Operand answer) {
    return as_phases(std::move(answer), right, half_turn);
  };
}

std::vector<Misstep> polar_missteps(const Cells& cells) {
  const auto with_angles_times = [](double factor) {
    return nearest_of([factor](Complex z, double /*written*/) {
      // An angle below 0 may have been written a turn higher, and half a turn with either sign.
      const double angle = phase_of(z);
      const double other = angle < 0 ? angle + 2 * pi : angle == pi ? -pi : angle;
      return std::vector{std::polar(std::abs(z), factor * angle),
                         std::polar(std::abs(z), factor * other)};
    });
  };
  const auto by_arctangent = [](Complex z, double /*written*/) {
    return std::vector{z, z.real() < 0 ? -z : z};
  };
  return {{MistakeId::angle_unit,
           "Your angles are right in radians, but count as degrees here. Multiply each by 180/π.",
           cells, with_angles_times(pi / 180)},
          {MistakeId::angle_unit,
           "Your angles are right in degrees, but count as radians here. Write ° after each.",
           cells, with_angles_times(180 / pi)},
          {MistakeId::quadrant, quadrant_words, cells, nearest_of(by_arctangent)}};
}

}  // namespace fftrace
