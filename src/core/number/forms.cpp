#include "core/number/forms.hpp"

#include <algorithm>

#include "core/number/primes.hpp"

namespace fftrace {
namespace {

/// 4·cos(15°·step), as multiples of 1, √2, √3 and √6.
std::array<int, 4> four_cosines(std::size_t step) {
  constexpr std::array<std::array<int, 4>, 7> first_quadrant = {
      {{4, 0, 0, 0}, {0, 1, 0, 1}, {0, 0, 2, 0}, {0, 2, 0, 0}, {2, 0, 0, 0}, {0, -1, 0, 1}, {}}};
  step = std::min(step % 24, 24 - step % 24);
  if (step <= 6) return first_quadrant.at(step);
  std::array<int, 4> mirrored = first_quadrant.at(12 - step);
  for (int& multiple : mirrored) multiple = -multiple;
  return mirrored;
}

/// The corners of a regular polygon sum to zero, so their commonest coefficient can be taken away.
void thin_polygons(std::vector<Rational>& coefficients, std::size_t corners) {
  const std::size_t side = coefficients.size() / corners;
  for (std::size_t first = 0; first < side; ++first) {
    std::vector<Rational> polygon;
    for (std::size_t k = first; k < coefficients.size(); k += side)
      polygon.push_back(coefficients[k]);
    Rational commonest;
    auto most = std::count(polygon.begin(), polygon.end(), commonest);
    for (const Rational& candidate : polygon) {
      if (2 * static_cast<std::size_t>(most) >= corners) break;
      const auto count = std::count(polygon.begin(), polygon.end(), candidate);
      if (count <= most) continue;
      most = count;
      commonest = candidate;
    }
    for (std::size_t k = first; k < coefficients.size(); k += side) coefficients[k] += -commonest;
  }
}

/// The same number with as few terms as thinning finds.
std::vector<Exact::Term> thinned_terms(const Exact& number) {
  const std::size_t order = number.order();
  if ((order & (order - 1)) == 0) return number.terms();
  std::vector<Rational> coefficients(order);
  for (const Exact::Term& term : number.terms()) coefficients[term.power] = term.coefficient;
  for (const std::uint64_t prime : distinct_prime_factors(order)) {
    if (prime > 2) thin_polygons(coefficients, static_cast<std::size_t>(prime));
  }
  std::vector<Exact::Term> terms;
  for (std::size_t power = 0; power < order; ++power) {
    if (!coefficients[power].is_zero()) terms.push_back({power, coefficients[power]});
  }
  return terms;
}

}  // namespace

std::optional<RadicalForm> radical_form(const Exact& number) {
  if (24 % number.order() != 0) return std::nullopt;
  RadicalForm form;
  for (const Exact::Term& term : number.terms()) {
    const std::size_t step = term.power * (24 / number.order());
    const std::array<int, 4> cosine = four_cosines(step);
    const std::array<int, 4> sine = four_cosines(step + 18);
    for (std::size_t k = 0; k < 4; ++k) {
      if (cosine.at(k) != 0) form.real.at(k) += term.coefficient * Rational(cosine.at(k), 4);
      if (sine.at(k) != 0) form.imag.at(k) += term.coefficient * Rational(sine.at(k), 4);
    }
  }
  return form;
}

PowerForm power_form(const Exact& number, int direction) {
  const std::size_t order = number.order();
  // A complex input to a transform of odd length m reads best in i and m-th roots.
  const bool apart_from_i = order % 8 == 4;
  PowerForm form{apart_from_i ? order / 4 : order, {}};
  form.terms.reserve(number.terms().size());

  std::vector<Exact::Term> terms =
      direction < 0 ? thinned_terms(number.conjugate()) : thinned_terms(number);
  for (Exact::Term& term : terms) {
    bool times_i = false;
    std::size_t power = term.power;
    if (apart_from_i) {
      times_i = power % 4 != 0;
      if (times_i) power = (power + order - form.order) % order;
      if (times_i && direction < 0) term.coefficient = -term.coefficient;
      power /= 4;
    } else if (order % 2 == 0 && power >= order / 2) {
      power -= order / 2;
      term.coefficient = -term.coefficient;
    }
    form.terms.push_back({std::move(term.coefficient), times_i, power});
  }
  const auto by_power = [](const auto& a, const auto& b) { return a.power < b.power; };
  if (!std::is_sorted(form.terms.begin(), form.terms.end(), by_power))
    std::stable_sort(form.terms.begin(), form.terms.end(), by_power);
  return form;
}

}  // namespace fftrace
