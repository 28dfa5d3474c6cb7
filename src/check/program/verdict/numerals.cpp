#include "check/program/verdict/numerals.hpp"

#include <set>

#include "check/program/verdict/matrix.hpp"

namespace fftrace::program {
namespace {

/// A small whole number, over a power of two no larger than noise leaves in sight.
std::optional<Rational> simple_fraction(double number, double noise) {
  constexpr double largest_numerator = 8192;
  for (std::int64_t denominator = 1; denominator <= 1 << 24; denominator *= 2) {
    const auto over = static_cast<double>(denominator);
    const double numerator = std::round(number * over);
    if (!(std::abs(numerator) <= (denominator == 1 ? largest_numerator : 16))) break;
    // The finer the fractions, the likelier that one is near by chance.
    if (std::abs(number - numerator / over) <= (denominator <= 4 ? noise : 1e-4 * std::abs(number)))
      return Rational(static_cast<std::int64_t>(numerator), denominator);
  }
  return std::nullopt;
}

/// Mod a small prime every residue is some fraction, so only whole numbers are.
std::optional<Rational> simple_fraction(Modular number) {
  const bool is_small_prime = number.modulus < 100000;
  const std::uint64_t largest_numerator = is_small_prime ? 1 : 128;
  for (std::int64_t denominator = 1; denominator <= (is_small_prime ? 1 : 4096); denominator *= 2) {
    const Modular numerator = number * Modular::of(denominator, number.modulus);
    if (numerator.residue <= largest_numerator)
      return Rational(static_cast<std::int64_t>(numerator.residue), denominator);
    if ((-numerator).residue <= largest_numerator)
      return Rational(-static_cast<std::int64_t>((-numerator).residue), denominator);
  }
  return std::nullopt;
}

}  // namespace

Numerals::Numerals(const Brief& brief, std::size_t n)
    : brief_(brief), order_(brief.is_product() ? 2 * n : n), spelling_{"i", "ω", brief.sign} {
  if (brief.display.notation == Notation::dsp)
    spelling_ = {
        .imaginary_unit = "j", .root = "W", .root_direction = -1, .brackets_indices = true};
}

Value Numerals::root(std::size_t order) const {
  if (brief_.is_modular()) return brief_.forward_root(order);
  return Turn::of(spelling_.root_direction, order).to_complex();
}

std::optional<Phrase> Numerals::as_fraction(const Value& measured, double noise,
                                            Value& exact) const {
  if (const Modular* residue = measured.modular()) {
    const std::optional<Rational> fraction = simple_fraction(*residue);
    exact = measured;
    return fraction ? std::optional(spell(*fraction, spelling_)) : std::nullopt;
  }
  const std::optional<Rational> real = simple_fraction(measured.to_complex().real(), noise);
  const std::optional<Rational> imaginary = simple_fraction(measured.to_complex().imag(), noise);
  if (!real || !imaginary) return std::nullopt;
  exact = Complex(real->to_double(), imaginary->to_double());
  return spell(Exact(*real) + Exact::i() * Exact(*imaginary), spelling_);
}

Numeral Numerals::coefficient(const Value& measured, double noise) const {
  if (is_near(measured, brief_.number(0), noise)) return {brief_.number(0), {}};
  Value exact;
  if (const auto text = as_fraction(measured, noise, exact)) return {exact, *text};

  // An angle of π/n for 2π/n gives a root of twice the order.
  const bool runs_backward = !is_near(brief_.own_root(4), root(4), 0.5);
  for (const std::size_t order : {order_, 2 * order_}) {
    if (order > brief_.largest) break;
    const Value step = runs_backward ? root(order).inverse() : root(order);
    for (std::size_t k = 1; k < order / 2; ++k) {
      const auto factor = as_fraction(measured / step.power(k), noise, exact);
      if (!factor || !exact.is_real()) continue;
      const Phrase power =
          Symbol{Symbol::Kind::variable, spelling_.root, std::to_string(order),
                 k == 1 && !runs_backward ? "" : fmt::format("{}{}", runs_backward ? "−" : "", k)};
      return {exact * step.power(k), spell_combination({*factor}, {power})};
    }
  }
  const bool is_negative =
      measured.modular() != nullptr &&
      (-measured).modular()->residue < std::min<std::uint64_t>(measured.modular()->residue, 128);
  return {measured, is_negative ? math("-#", value(-measured)) : value(measured)};
}

Phrase Numerals::value(const Value& value) const {
  if (value.modular() != nullptr) return spell(value, spelling_);
  const Complex z = value.to_complex();
  if (!is_finite(z)) return "not a number";
  const auto tidy = [&](double part) {
    return std::abs(part) < 1e-9 + 1e-6 * std::abs(z) ? 0 : part;
  };
  return spell_decimal({tidy(z.real()), tidy(z.imag())}, spelling_);
}

Phrase Numerals::vector(const Vector& values) const {
  constexpr std::size_t longest = 16;
  std::vector<Phrase> entries;
  for (std::size_t k = 0; k < std::min(values.size(), longest); ++k)
    entries.push_back(value(values[k]));
  if (values.size() > longest) entries.push_back(math("…"));
  return tuple_of(entries);
}

Phrase Numerals::indexed(std::string_view letter, std::size_t k) const {
  const Phrase name = Symbol{Symbol::Kind::variable, std::string(letter)};
  return math(spelling_.brackets_indices ? "#[#]" : "#_#", name, k);
}

std::vector<Phrase> Numerals::all_indexed(std::string_view letter, std::size_t count) const {
  std::vector<Phrase> names;
  while (names.size() < count) names.push_back(indexed(letter, names.size()));
  return names;
}

Phrase Numerals::sum(const std::vector<Numeral>& coefficients, const std::vector<Phrase>& names) {
  std::vector<Phrase> factors;
  std::vector<Phrase> units;
  for (std::size_t k = 0; k < names.size(); ++k) {
    const Phrase& factor = coefficients[k].text;
    if (factor.empty()) continue;
    factors.push_back(factor);
    units.push_back(factor == Phrase(1) || factor == Phrase(-1) ? names[k] : math("*#", names[k]));
  }
  return factors.empty() ? Phrase(0) : spell_combination(factors, units);
}

std::vector<Phrase> Numerals::roots_in(const std::vector<Phrase>& formulas) const {
  std::set<std::size_t> orders;
  for (const Phrase& formula : formulas) {
    for (const Symbol& symbol : formula.symbols()) {
      if (symbol.text == spelling_.root && all_digits(symbol.below))
        orders.insert(std::stoul(symbol.below));
    }
  }
  std::vector<Phrase> definitions;
  for (const std::size_t order : orders) {
    const Phrase name = Symbol{Symbol::Kind::variable, spelling_.root, std::to_string(order)};
    const std::string exponent = fmt::format("{}2π{}/{}", spelling_.root_direction < 0 ? "−" : "",
                                             spelling_.imaginary_unit, order);
    definitions.push_back(brief_.is_modular() ? math("# = #", name, value(root(order)))
                                              : math("# = e^#", name, exponent));
  }
  return definitions;
}

}  // namespace fftrace::program
