#include "operations/points/ordinary_points.hpp"

#include "core/algorithm/convolution.hpp"
#include "core/algorithm/noise.hpp"
#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/trace/step_record.hpp"

namespace fftrace {
namespace {

/// Powers of a point grow without bound; this stops them while they are still quick to compute.
void require_writable(const Value& value) {
  constexpr std::size_t most_digits = 10 * limits::digits;
  constexpr std::size_t most_bits = most_digits * 10 / 3;  // 2^10 is about 10^3
  if (value.exact() != nullptr && value.exact()->bits() > most_bits) {
    refuse_at("at", "the values at these points pass the limit of {} digits; use smaller points",
              most_digits);
  }
}

/// Row j says that c₀ + c₁·x + c₂·x² + … = value at x = points[j]; the value is its last entry.
std::vector<Values> vandermonde_rows(const Values& values, const Values& points,
                                     Recorder& recorder) {
  std::vector<Values> rows;
  for (std::size_t j = 0; j < points.size(); ++j) {
    Values row;
    for (std::size_t power = 0; power < points.size(); ++power)
      row.push_back(points[j].power(power));
    require_writable(row.back());
    row.push_back(values[j]);
    recorder.add(step::Equation{j, points[j], row});
    rows.push_back(std::move(row));
  }
  return rows;
}

/// With distinct points no pivot is zero, so rows never change places.
void eliminate(std::vector<Values>& rows, Recorder& recorder) {
  const std::size_t n = rows.size();
  for (std::size_t pivot = 0; pivot < n; ++pivot) {
    const Value reciprocal = rows[pivot][pivot].inverse();
    for (std::size_t j = pivot + 1; j < n; ++j) {
      Values& row = rows[j];
      const Value factor = row[pivot] * reciprocal;
      recorder.apply(step::Eliminate{j, pivot, factor}, row, [&] {
        for (std::size_t k = pivot; k <= n; ++k) row.set(k, row[k] - factor * rows[pivot][k]);
      });
      require_writable(row.back());
      recorder.counts().multiplications += n - pivot + 1;
      recorder.counts().additions += n - pivot;
    }
  }
}

Values substitute_back(const std::vector<Values>& rows, Recorder& recorder) {
  const std::size_t n = rows.size();
  Values coefficients = rows[0].slice(0, n);
  for (std::size_t j = n; j-- > 0;) {
    Value rest = rows[j][n];
    for (std::size_t k = j + 1; k < n; ++k) rest = rest - rows[j][k] * coefficients[k];
    coefficients.set(j, rest / rows[j][j]);
    recorder.add(
        step::Substitute{j, rows[j], coefficients.slice(j + 1, n - j - 1), coefficients[j]});
    recorder.counts().multiplications += n - j;
    recorder.counts().additions += n - j - 1;
  }
  return coefficients;
}

/// Runs `work` on exact copies of decimal operands, and turns all that it makes back to decimals.
template <class Work>
Values worked_exactly(Arithmetic arithmetic, Recorder& recorder, Work work) {
  if (arithmetic != Arithmetic::decimal) return work([](const Values& values) { return values; });
  const std::size_t first_step = recorder.steps().size();
  Values result = work([](const Values& values) { return values.converted(Arithmetic::exact); });

  const auto to_decimals = [](Values& values) {
    values = values.converted(Arithmetic::decimal);
    remove_noise(values, 0);
  };
  for (Step& step : std::span(recorder.steps()).subspan(first_step))
    change_values(step, to_decimals);
  to_decimals(result);
  return result;
}

}  // namespace

Values evaluate(const Values& coefficients, const Values& points, Recorder& recorder) {
  Values values;
  for (const Value& x : points) {
    Values running = {coefficients.back()};
    for (std::size_t j = coefficients.size() - 1; j-- > 0;) {
      running.push_back(running.back() * x + coefficients[j]);
      require_writable(running.back());
    }
    remove_noise(running, 0);
    Values value = {running.back()};
    if (x.arithmetic() == Arithmetic::decimal) {
      remove_noise(
          value, noise_floor(std::max(extent(coefficients[0].to_complex()), value.largest_part())));
      running.set(running.size() - 1, value[0]);
    }
    recorder.add(step::Horner{values.size(), x, coefficients, running});
    recorder.counts().multiplications += coefficients.size() - 1;
    recorder.counts().additions += coefficients.size() - 1;
    values.push_back(value[0]);
  }
  return values;
}

Values interpolate(const Values& values, const Values& points, Recorder& recorder) {
  return worked_exactly(values.arithmetic(), recorder, [&](auto exactly) {
    std::vector<Values> rows = vandermonde_rows(exactly(values), exactly(points), recorder);
    eliminate(rows, recorder);
    return substitute_back(rows, recorder);
  });
}

Values multiply_at(const Values& a, const Values& b, const Values& points, Recorder& recorder) {
  return worked_exactly(a.arithmetic(), recorder, [&](auto exactly) {
    recorder.add(step::ChooseSize{
        .size = points.size(), .factor_lengths = {a.size(), b.size()}, .points = points});
    recorder.enter(Part::a);
    Values a_values = evaluate(exactly(a), exactly(points), recorder);
    recorder.enter(Part::b);
    const Values b_values = evaluate(exactly(b), exactly(points), recorder);
    recorder.enter(Part::none);
    const Values products =
        multiply_pointwise({.is_at_roots = false}, std::move(a_values), b_values, recorder);
    recorder.enter(Part::product);
    Values c = interpolate(products, exactly(points), recorder);
    recorder.enter(Part::none);
    keep({step::Trim::Keeps::product, 0}, c, a.size() + b.size() - 1, recorder);
    return c;
  });
}

}  // namespace fftrace
