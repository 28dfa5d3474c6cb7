#include "check/program/verdict/known.hpp"

namespace fftrace::program {
namespace {

std::size_t with_bits_reversed(std::size_t index, std::size_t n) {
  std::size_t reversed = 0;
  for (std::size_t bit = 1; bit < n; bit *= 2) reversed = 2 * reversed + (index / bit) % 2;
  return reversed;
}

/// Those that show in the result alone: entry k, from the right result y.
void add_changes_of_result(const Brief& brief, std::vector<Known>& known) {
  const auto add =
      [&](MistakeId id, const char* effect, const char* advice,
          const std::function<Value(const Vector&, std::size_t, const Value&)>& entry) {
        known.push_back({id, effect, advice, [&brief, entry](const Trial& trial) {
                           const Value n = brief.number(static_cast<std::int64_t>(trial.call.size));
                           Vector values;
                           while (values.size() < trial.right.size())
                             values.push_back(entry(trial.right, values.size(), n));
                           return trial.gave_roughly(values);
                         }});
      };
  using enum MistakeId;
  add(zeros, "Every value is 0.",
      "The result is never stored, or is multiplied by a 0 such as `1 / n` in whole numbers.",
      [](const Vector&, std::size_t, const Value& n) { return n.like(Rational(0)); });
  add(sign, "It has the other sign in the exponent.",
      "Turn the root the other way, or name your course's convention.",
      [](const Vector& y, std::size_t k, const Value&) { return y[(y.size() - k) % y.size()]; });
  add(scale, "It gives $n$ times the right result.", "A division by $n$ is missing.",
      [](const Vector& y, std::size_t k, const Value& n) { return y[k] * n; });
  add(scale, "It gives the right result divided by $n$.", "There is one division by $n$ too many.",
      [](const Vector& y, std::size_t k, const Value& n) { return y[k] / n; });
  add(bit_reversed, "The result is in bit-reversed order.",
      "Decimation in frequency leaves it so; put it in order at the end.",
      [](const Vector& y, std::size_t k, const Value&) {
        return y[with_bits_reversed(k, y.size())];
      });
  add(shifted, "The result is in centred order.", "Bin 0 should come first.",
      [](const Vector& y, std::size_t k, const Value&) {
        return y[(k + y.size() / 2) % y.size()];
      });
  add(counted_from_one, "Each entry is the one that should come after it.",
      "The powers of the root start at $ω^1$, and should start at $ω^0$: count from 0, and advance "
      "a twiddle only after using it.",
      [](const Vector& y, std::size_t k, const Value&) { return y[(k + 1) % y.size()]; });
  add(sum_not_reset, "Each entry is added to those before it.", "Set the sum to 0 for each $k$.",
      [](const Vector& y, std::size_t k, const Value&) {
        Value sum = y[0];
        for (std::size_t j = 1; j <= k; ++j) sum = sum + y[j];
        return sum;
      });
  if (brief.is_modular()) return;
  add(imaginary_lost, "It gives only the real parts of the right result.",
      "Keep the result in a complex type.", [](const Vector& y, std::size_t k, const Value&) {
        return Complex(y[k].to_complex().real());
      });
  add(complex_parts, "It gives the conjugate of the right result.",
      "A conjugate is missing or one too many. In MATLAB, `'` conjugates and `.'` does not.",
      [](const Vector& y, std::size_t k, const Value&) { return std::conj(y[k].to_complex()); });
  add(magnitudes, "It gives the magnitudes of the right result.",
      "Return the complex values themselves.",
      [](const Vector& y, std::size_t k, const Value&) { return Complex(size_of(y[k])); });
}

/// Those that are a right transform of another input: entry j, from the input x.
void add_changes_of_input(const Brief& brief, std::vector<Known>& known) {
  const auto add = [&](MistakeId id, const char* effect, const char* advice,
                       const std::function<Value(const Vector&, std::size_t)>& entry) {
    known.push_back({id, effect, advice, [&brief, entry](const Trial& trial) {
                       Call other = trial.call;
                       for (std::size_t j = 0; j < other.size; ++j)
                         other.a[j] = entry(trial.call.a, j);
                       return trial.gave(right_result(brief, other));
                     }});
  };
  using enum MistakeId;
  add(loop_bound, "The last input is left out.", "A loop is one short.",
      [&brief](const Vector& x, std::size_t j) {
        return j + 1 < x.size() ? x[j] : brief.number(0);
      });
  add(loop_bound, "The first input is left out.", "A loop starts one late.",
      [&brief](const Vector& x, std::size_t j) { return j > 0 ? x[j] : brief.number(0); });
  add(counted_from_one, "Each input has the power of the root that belongs to the next.",
      "The exponent counts from 0, even where the array counts from 1.",
      [](const Vector& x, std::size_t j) { return x[(j + x.size() - 1) % x.size()]; });
  if (brief.is_modular()) return;
  add(imaginary_lost, "The imaginary parts of the input are dropped.",
      "Keep the input in a complex type.",
      [](const Vector& x, std::size_t j) { return Complex(x[j].to_complex().real()); });
  add(complex_parts, "It transforms the conjugate of its input.",
      "A conjugate is missing or one too many. In MATLAB, `'` conjugates and `.'` does not.",
      [](const Vector& x, std::size_t j) { return std::conj(x[j].to_complex()); });
}

void add_faults_of_residues(const Brief& brief, std::vector<Known>& known) {
  known.push_back(
      {MistakeId::scale, "It divides each sum by $n$ as a whole number, and drops the remainder.",
       "Mod a prime, multiply by the inverse of $n$, which is $n^{p-2}$.",
       [&brief](const Trial& trial) {
         Vector quotients = scaled(trial.right, brief.scale(trial.call.size).inverse());
         for (Value& value : quotients)
           value = Modular{value.modular()->residue / trial.call.size, brief.root.modulus};
         return trial.gave(quotients);
       }});
  for (const std::uint64_t bits : {32U, 64U}) {
    const Value wrap = brief.number(2).power(bits);
    known.push_back(
        {MistakeId::overflow,
         fmt::format("Each wrong value is out by $2^{{{}}}$, mod the prime.", bits),
         "An unsigned difference wraps round before it is reduced; add the prime first.",
         [wrap](const Trial& trial) {
           return std::equal(trial.right.begin(), trial.right.end(), trial.given().begin(),
                             trial.given().end(), [&](const Value& right, const Value& given) {
                               return given == right || given == right + wrap ||
                                      given == right - wrap;
                             });
         }});
  }
}

}  // namespace

std::vector<Known> known_in_transforms(const Brief& brief) {
  std::vector<Known> known;
  known.push_back(
      {MistakeId::unchanged, "It leaves its input as it was.",
       "A `return` is missing, or the result is put in a copy that the caller never sees.",
       [](const Trial& trial) { return trial.gave(trial.call.a); }});
  add_changes_of_result(brief, known);
  for (Known& in_steps : known_in_steps(brief)) known.push_back(std::move(in_steps));
  add_changes_of_input(brief, known);
  known.push_back({MistakeId::half_spectrum, "It gives only the first half of the right result.",
                   "Complex input needs all $n$ values.", [](const Trial& trial) {
                     Vector start = trial.right;
                     start.resize(std::min(trial.given().size(), start.size() / 2 + 1));
                     return 2 * start.size() + 1 >= trial.right.size() && trial.gave(start);
                   }});
  if (brief.is_modular()) {
    add_faults_of_residues(brief, known);
    return known;
  }
  known.push_back(
      {MistakeId::truncated, "It gives the right result cut or rounded to whole numbers.",
       "Keep the values in a floating-point type, and do not round them.", [](const Trial& trial) {
         return Values(trial.given()).is_whole() && trial.gave(trial.right, std::sqrt(2.0));
       }});
  known.push_back(
      {MistakeId::truncated,
       "It gives only the real parts of the right result, cut or rounded to whole numbers.",
       "Keep the values in a complex type, and do not round them.", [](const Trial& trial) {
         Vector real_parts;
         for (const Value& value : trial.right)
           real_parts.emplace_back(Complex(value.to_complex().real()));
         return Values(trial.given()).is_whole() && trial.gave(real_parts, 1);
       }});
  return known;
}

}  // namespace fftrace::program
