#include "check/program/verdict/trials.hpp"

namespace fftrace::program {
namespace {

/// 0.01 if the program rounds its results to two places, and so on; else 0.
double rounding_in(const Batch& batch, const Records& records) {
  for (const double place : {1e-1, 1e-2, 1e-3, 1e-4}) {
    const auto is_rounded = [&](double part) {
      return std::abs(std::remainder(part, place)) < 1e-9;
    };
    const auto fits = [&](const auto& entry) {
      return all_of(entry.second.values, [&](const Value& value) {
        return is_rounded(value.to_complex().real()) && is_rounded(value.to_complex().imag());
      });
    };
    const bool has_surds = any_of(batch.calls, [&](const Call& call) {
      return call.size >= 8 && records.contains(call.id) && records.at(call.id).has_values();
    });
    if (has_surds && all_of(records, fits)) return place;
  }
  return 0;
}

double tolerance_for(const Brief& brief, const Call& call, double rounding) {
  if (brief.is_modular()) return 0;
  // A product of whole numbers must round to the right ones.
  if (brief.is_product()) return std::min(1e-4 * length_of(call.a) * length_of(call.b), 0.45);
  // Rounding at each level adds up; but with more slack than 0.1, whole numbers would pass.
  return allowed_error * std::max(length_of(call.a), 1.0) * size_of(brief.scale(call.size)) +
         std::min(rounding * std::sqrt(static_cast<double>(call.size)), 0.1);
}

/// The result for the unit vector with its 1 at `index`; null if there is none.
const Vector* unit_result(const Batch& batch, const Records& records, std::size_t n,
                          std::size_t index) {
  for (const Call& call : batch.calls) {
    if (call.kind != Call::Kind::unit || call.size != n || call.index != index) continue;
    const auto found = records.find(call.id);
    return found != records.end() && found->second.values.size() > 1 ? &found->second.values
                                                                     : nullptr;
  }
  return nullptr;
}

/// One size alone cannot tell another scale from a mistake, such as 1/n at every level.
Norm norm_practised(Brief brief, const Batch& batch, const Records& records) {
  const Norm usual = brief.norm;
  // For (1, 0, 0, …) every entry should be the scale itself.
  const auto entries_fitting = [&](Norm norm, std::size_t n) -> std::ptrdiff_t {
    brief.norm = norm;
    const Vector* result = unit_result(batch, records, n, 0);
    if (result == nullptr || (norm == Norm::ortho && brief.is_modular())) return 0;
    return std::count_if(result->begin(), result->end(), [&](const Value& value) {
      return is_near(value, brief.scale(n), std::min(0.01, 0.1 / static_cast<double>(n)));
    });
  };
  // No slip in a division by n brings a square root.
  if (entries_fitting(Norm::ortho, 2) == 2) return Norm::ortho;
  std::vector<std::size_t> sizes = brief.sizes();
  std::erase_if(sizes, [&](std::size_t n) { return unit_result(batch, records, n, 0) == nullptr; });
  if (sizes.empty()) return usual;
  const std::size_t first = sizes[0];
  const std::size_t second = first == 2 && brief.size == 0 ? 4 : first;
  Norm best = usual;
  for (const Norm norm : {Norm::backward, Norm::forward, Norm::ortho}) {
    if (entries_fitting(norm, first) > 0 &&
        entries_fitting(norm, second) > std::max<std::ptrdiff_t>(entries_fitting(best, second), 1))
      best = norm;
  }
  return best;
}

/// For how many sizes on end the second column is right; and then, how many entries of all are.
std::pair<std::size_t, std::size_t> fit_of(const Brief& brief, const Batch& batch,
                                           const Records& records) {
  std::pair<std::size_t, std::size_t> fit;
  bool is_unbroken = true;
  for (const std::size_t n : brief.sizes()) {
    const Vector* second = unit_result(batch, records, n, 1);
    if (n < 4 || (second == nullptr && fit.first == 0)) continue;
    const auto right = [&](std::size_t j) {
      Vector unit(n, brief.number(0));
      unit[j] = brief.number(1);
      return right_result(brief, {Call::Kind::unit, n, unit});
    };
    const double tolerance = 0.05 * size_of(brief.scale(n)) + (n <= 64 ? 0.005 : 0);
    is_unbroken = is_unbroken && second != nullptr && is_near(*second, right(1), tolerance);
    fit.first += is_unbroken ? 1 : 0;
    for (std::size_t j = 0; j < n && n <= 8; ++j) {
      const Vector* column = unit_result(batch, records, n, j);
      const Vector wanted = right(j);
      for (std::size_t k = 0; column != nullptr && k < std::min(n, column->size()); ++k)
        fit.second += is_near((*column)[k], wanted[k], tolerance) ? 1U : 0U;
    }
  }
  return fit;
}

}  // namespace

bool Trial::gave_numbers() const {
  return record.has_values() &&
         all_of(given(), [](const Value& value) { return is_finite(value.to_complex()); });
}

bool Trial::gave(Vector values, double slack) const {
  if (!record.has_values()) return false;
  Vector own = given();
  if (!call.b.empty()) {
    const Value zero = call.a[0].like(Rational(0));
    own.resize(std::max(own.size(), values.size()), zero);
    values.resize(own.size(), zero);
  }
  return is_near(own, values, tolerance + slack);
}

bool Trial::gave_roughly(const Vector& values) const {
  if (call.a[0].modular() != nullptr) return gave(values);
  const double growth = length_of(values) / std::max(length_of(right), 1e-9);
  return gave(values, (std::max(growth, 1e-4) - 1) * tolerance);
}

Vector right_result(const Brief& brief, const Call& call) {
  const std::size_t n = call.a.size();
  Vector result(brief.is_product() ? n + call.b.size() - 1 : n, brief.number(0));
  for (std::size_t j = 0; j < n; ++j) {
    if (call.a[j].is_zero()) continue;
    if (brief.is_product()) {
      for (std::size_t k = 0; k < call.b.size(); ++k)
        result[j + k] = result[j + k] + call.a[j] * call.b[k];
      continue;
    }
    const Value step = brief.own_root(n).power(j);
    Value term = call.a[j] * brief.scale(n);
    for (Value& sum : result) {
      sum = sum + term;
      term = term * step;
    }
  }
  return result;
}

Trials trials_of(const Batch& batch, const Records& records, const Brief& brief) {
  const double rounding = brief.is_modular() ? 0 : rounding_in(batch, records);
  Trials trials;
  for (const Call& call : batch.calls) {
    if (!records.contains(call.id) || call.kind == Call::Kind::counted) continue;
    Trial trial{call, records.at(call.id), right_result(brief, call),
                tolerance_for(brief, call, rounding)};
    trial.is_right = trial.gave(trial.right) && trial.record.unreduced.empty();
    trials.push_back(std::move(trial));
  }
  return trials;
}

Trials of_size(const Trials& trials, std::size_t size) {
  Trials some;
  std::copy_if(trials.begin(), trials.end(), std::back_inserter(some),
               [&](const Trial& trial) { return trial.call.size == size; });
  return some;
}

Trials of_kind(const Trials& trials, Call::Kind kind) {
  Trials some;
  std::copy_if(trials.begin(), trials.end(), std::back_inserter(some),
               [&](const Trial& trial) { return trial.call.kind == kind; });
  return some;
}

Brief as_practised(const Brief& brief, const Batch& batch, const Records& records) {
  Brief best = brief;
  if (brief.is_product()) return best;
  if (!brief.names_scale) best.norm = norm_practised(brief, batch, records);
  if (brief.names_sign) return best;
  auto best_fit = fit_of(best, batch, records);
  for (const Brief& other : best.with_each_root()) {
    const auto fit = fit_of(other, batch, records);
    if (fit > best_fit) best = other;
    best_fit = std::max(best_fit, fit);
  }
  return best;
}

}  // namespace fftrace::program
