#include "check/program/verdict/known.hpp"

namespace fftrace::program {
namespace {

/// Entry k of a wrong product, from the trial and the length that its transforms have.
using WrongEntry = std::function<Value(const Trial&, std::size_t k, std::size_t points)>;

/// Programs pad to different lengths, and cut their results to different ones.
bool gave_entries(const Trial& trial, const WrongEntry& entry) {
  const std::size_t n = trial.call.size;
  const double rounding = Values(trial.given()).is_whole() ? 0.5 : 0;
  return !trial.given().empty() &&
         any_of(std::array{n == 1 ? 1 : 2 * n, 2 * n, 4 * n}, [&](std::size_t points) {
           Vector values;
           while (values.size() < trial.given().size())
             values.push_back(entry(trial, values.size(), points));
           return trial.gave(values, rounding);
         });
}

/// Whether each coefficient is right, or is what `other` makes of the right one.
bool is_right_or(const Trial& trial, double (*other)(double)) {
  return trial.given().size() >= trial.right.size() &&
         std::equal(trial.right.begin(), trial.right.end(), trial.given().begin(),
                    [&](const Value& right, const Value& given) {
                      return is_near(given, right, 1e-6) ||
                             is_near(given, Complex(other(right.to_complex().real())), 1e-6);
                    });
}

}  // namespace

std::vector<Known> known_in_products(const Brief& brief) {
  using enum MistakeId;
  std::vector<Known> known;
  const auto add = [&](MistakeId id, const char* effect, const char* advice,
                       const WrongEntry& entry) {
    known.push_back(
        {id, effect, advice, [entry](const Trial& trial) { return gave_entries(trial, entry); }});
  };
  const auto at = [&brief](const Vector& values, std::size_t k) {
    return k < values.size() ? values[k] : brief.number(0);
  };
  const auto number = [&brief](std::size_t n) {
    return brief.number(static_cast<std::int64_t>(n));
  };

  known.push_back({length, "It gives only the start of the right product.",
                   "Factors of $n$ and $m$ coefficients have a product of $n + m - 1$.",
                   [](const Trial& trial) {
                     Vector start = trial.right;
                     start.resize(std::min(start.size(), trial.given().size()));
                     return trial.gave(start);
                   }});
  known.push_back(
      {zero_dropped, "It leaves out coefficients that are 0, so that the others move down.",
       "Only zeros above the highest power may be dropped.", [](const Trial& trial) {
         Vector nonzero = trial.right;
         std::erase_if(nonzero, std::mem_fn(&Value::is_zero));
         const auto first = std::find(trial.right.begin(), trial.right.end(), nonzero.at(0));
         return trial.gave(nonzero) || trial.gave({first, trial.right.end()});
       }});
  add(zeros, "Every coefficient is 0.",
      "The result is never stored, or is multiplied by a 0 such as `1 / n` in whole numbers.",
      [=](const Trial&, std::size_t, std::size_t) { return number(0); });
  add(padding, "The product wraps round: the top coefficients are added to the bottom ones.",
      "Pad both factors to at least $n + m - 1$ entries before you transform them.",
      [=](const Trial& trial, std::size_t k, std::size_t) {
        const std::size_t n = trial.call.size;
        return k < n ? at(trial.right, k) + at(trial.right, k + n) : number(0);
      });
  add(scale, "It gives the right product times the length of the transforms.",
      "The inverse transform must divide by that length.",
      [=](const Trial& trial, std::size_t k, std::size_t points) {
        return at(trial.right, k) * number(points);
      });
  add(scale, "It gives the right product divided by the length of the transforms.",
      "Divide by that length only once.",
      [=](const Trial& trial, std::size_t k, std::size_t points) {
        return at(trial.right, k) / number(points);
      });
  add(root_direction,
      "After the first, the coefficients run backwards from the end of the padding.",
      "The inverse transform must use $ω^{-1}$.",
      [=](const Trial& trial, std::size_t k, std::size_t points) {
        return k < points ? at(trial.right, (points - k) % points) : number(0);
      });
  add(descending, "It gives the right coefficients, highest power first.",
      "They should run from the lowest power up, as those of the factors do.",
      [=](const Trial& trial, std::size_t k, std::size_t) {
        return at(trial.right, trial.right.size() - 1 - k);
      });
  add(pointwise, "It gives the sum of the two polynomials.",
      "Their values must be multiplied, point by point.",
      [=](const Trial& trial, std::size_t k, std::size_t) {
        return at(trial.call.a, k) + at(trial.call.b, k);
      });
  for (const Vector Call::*factor : {&Call::a, &Call::b}) {
    add(pointwise, "It gives the square of one factor.",
        "The same transform is used twice, or one is written over the other.",
        [&brief, at, factor](const Trial& trial, std::size_t k, std::size_t) {
          Value sum = brief.number(0);
          for (std::size_t j = 0; j <= k; ++j)
            sum = sum + at(trial.call.*factor, j) * at(trial.call.*factor, k - j);
          return sum;
        });
  }
  if (brief.is_modular()) return known;

  add(magnitudes, "It gives the magnitudes of the right coefficients.",
      "Take the real part of each, and not its absolute value.",
      [=](const Trial& trial, std::size_t k, std::size_t) {
        return Complex(size_of(at(trial.right, k)));
      });
  known.push_back(
      {truncated, "Negative coefficients come out 1 too high.",
       "Adding 0.5 and cutting rounds only positive numbers; use `round`.", [](const Trial& trial) {
         const auto is_as_cut = [](const Value& right, const Value& given) {
           return is_near(given, Complex(std::trunc(right.to_complex().real() + 0.5)), 1e-6);
         };
         return trial.given().size() >= trial.right.size() &&
                std::equal(trial.right.begin(), trial.right.end(), trial.given().begin(),
                           is_as_cut);
       }});
  known.push_back({truncated, "Some coefficients are 1 nearer to zero than they should be.",
                   "A value such as 2.9999999 is cut to 2; use `round`.", [](const Trial& trial) {
                     return is_right_or(
                         trial, [](double right) { return right - std::copysign(1, right); });
                   }});
  known.push_back({truncated, "Some coefficients are 1 too low.",
                   "A value such as 2.9999999 is rounded down to 2; use `round`.",
                   [](const Trial& trial) {
                     return is_right_or(trial, [](double right) { return right - 1; });
                   }});
  return known;
}

}  // namespace fftrace::program
