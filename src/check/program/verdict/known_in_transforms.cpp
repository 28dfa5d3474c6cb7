#include "check/program/verdict/known.hpp"

namespace fftrace::program {
namespace {

/// A mistake that is made in every call of the recursion.
enum class Flaw {
  no_recursion,
  cut_in_the_middle,
  halves_swapped,
  no_twiddle,
  never_advanced,
  half_angle,
  top_root,
  twiddle_overwritten,
  twiddle_on_even,
  overwritten,
  both_added,
  difference_reversed,
  real_part_overwritten,
  one_short,
  one_short_in_place,
  no_last_stage,
  divided_each_level,
  halved_each_level
};

/// z·w, with the new real part of z used for its imaginary part.
Value hasty_product(const Value& z, const Value& w) {
  const double real = (z * w).to_complex().real();
  return Complex(real,
                 real * w.to_complex().imag() + z.to_complex().imag() * w.to_complex().real());
}

class FlawedFft {
 public:
  FlawedFft(const Brief& brief, Flaw flaw, std::size_t top)
      : brief_(brief), flaw_(flaw), top_(top) {}

  [[nodiscard]] Vector transform(const Vector& x) const {
    const std::size_t n = x.size();
    if (n == 1) return x;
    std::array<Vector, 2> halves;
    for (std::size_t j = 0; j < n; ++j)
      halves.at(has(cut_in_the_middle) ? 2 * j / n : j % 2).push_back(x[j]);
    if (has(halves_swapped)) std::swap(halves[0], halves[1]);
    if (!has(no_recursion)) halves = {transform(halves[0]), transform(halves[1])};

    Vector y = halves[0];
    y.insert(y.end(), halves[1].begin(), halves[1].end());
    if (has(no_last_stage) && n == top_) return y;
    for (std::size_t k = 0; k < n / 2; ++k) {
      if (2 * k + 2 == n && has(one_short)) y[k] = y[k + n / 2] = brief_.number(0);
      if (2 * k + 2 == n && (has(one_short) || has(one_short_in_place))) break;
      butterfly(y[k], y[k + n / 2], twiddle_at(n, k));
    }
    const auto divisor = static_cast<std::int64_t>(has(divided_each_level)  ? n
                                                   : has(halved_each_level) ? 2
                                                                            : 1);
    return scaled(std::move(y), brief_.number(divisor).inverse());
  }

 private:
  using enum Flaw;

  [[nodiscard]] bool has(Flaw flaw) const { return flaw_ == flaw; }

  [[nodiscard]] Value twiddle_at(std::size_t n, std::size_t k) const {
    switch (flaw_) {
      case no_twiddle: return brief_.number(1);
      case never_advanced: return brief_.own_root(n);
      case half_angle: return brief_.own_root(std::min(2 * n, brief_.largest)).power(k);
      case top_root: return brief_.own_root(top_).power(k);
      case twiddle_overwritten:
        return k == 0 ? brief_.number(1) : hasty_product(twiddle_at(n, k - 1), brief_.own_root(n));
      default: return brief_.own_root(n).power(k);
    }
  }

  void butterfly(Value& upper, Value& lower, const Value& w) const {
    const Value even = has(twiddle_on_even) ? w * upper : upper;
    const Value odd = has(twiddle_on_even)         ? lower
                      : has(real_part_overwritten) ? hasty_product(lower, w)
                                                   : w * lower;
    upper = even + odd;
    lower = has(overwritten)           ? even
            : has(both_added)          ? upper
            : has(difference_reversed) ? odd - even
                                       : even - odd;
  }

  const Brief& brief_;
  Flaw flaw_;
  std::size_t top_;
};

/// A mistake may make values grow, and their errors with them.
bool gave_as_near(const Trial& trial, const Vector& values) {
  if (trial.call.a[0].modular() != nullptr) return trial.gave(values);
  const double share = length_of(values) / std::max(length_of(trial.right), 1e-9);
  return trial.gave(values, (std::max(share, 1e-4) - 1) * trial.tolerance);
}

void add_flaws(const Brief& brief, std::vector<Known>& known) {
  const auto add = [&](Flaw flaw, MistakeId id, const char* effect, const char* advice) {
    known.push_back({id, effect, advice, [&brief, flaw](const Trial& trial) {
                       const std::size_t n = trial.call.size;
                       const Vector y = FlawedFft(brief, flaw, n).transform(trial.call.a);
                       return gave_as_near(trial, scaled(y, brief.scale(n))) ||
                              gave_as_near(trial, y);
                     }});
  };
  using enum Flaw;
  using Id = MistakeId;
  add(no_recursion, Id::no_recursion, "The halves are combined without being transformed.",
      "Use what the two recursive calls return, and do not pass them copies.");
  add(cut_in_the_middle, Id::bit_reversed, "The input is taken in bit-reversed order.",
      "In a loop, the reordering is left out or done twice, as by a swap with no `i < j` guard. In "
      "a recursion, the input is cut in the middle and not into even and odd entries.");
  add(halves_swapped, Id::halves_swapped, "The even and the odd halves have changed places.",
      "The even entries are those at 0, 2, 4 and so on, counted from 0.");
  add(no_twiddle, Id::twiddle, "Every twiddle is 1.",
      "The root is never applied or never advanced, or its angle comes out as 0, as by a division "
      "of whole numbers.");
  add(never_advanced, Id::twiddle, "Every butterfly of a call uses $ω$ itself.",
      "Butterfly $k$ needs $ω^k$.");
  add(half_angle, Id::twiddle, "Every angle is half of what it should be.",
      "A call of size $n$ turns by $2π/n$.");
  add(top_root, Id::twiddle, "Every call uses the root of the whole transform.",
      "A call of half the size needs the square of the root.");
  if (!brief.is_modular()) {
    add(twiddle_overwritten, Id::complex_parts,
        "As the twiddle is advanced, its real part is overwritten before its imaginary part uses "
        "it.",
        "Keep the old real part in a variable of its own.");
    add(real_part_overwritten, Id::complex_parts,
        "In the product with the twiddle, the real part is overwritten before the imaginary part "
        "uses it.",
        "Keep the old real part in a variable of its own.");
  }
  add(twiddle_on_even, Id::butterfly, "The twiddle multiplies the even half.",
      "It belongs on the odd half.");
  add(overwritten, Id::butterfly, "$y_k$ is overwritten before $y_{k+n/2}$ uses it.",
      "Keep both old values before you write either new one.");
  add(both_added, Id::butterfly, "Both outputs of each butterfly are the sum.",
      "The second is the difference.");
  add(difference_reversed, Id::butterfly, "Each difference is taken the wrong way round.",
      "It is the even value less the twiddled odd one.");
  for (const Flaw flaw : {one_short, one_short_in_place})
    add(flaw, Id::loop_bound, "The last butterfly of each call is left out.",
        "The loop is one short: $k$ runs from 0 to $n/2 - 1$, both included.");
  add(no_last_stage, Id::loop_bound, "The last stage is left out.",
      "The loop over lengths is one short: it must include $n$ itself.");
  add(divided_each_level, Id::scale, "It divides by the call's own $n$ at every level.",
      "Divide by $n$ once, outside the recursion.");
  known.push_back(
      {Id::scale, "It halves at every level, and also divides by $n$.", "Do one or the other.",
       [&brief](const Trial& trial) {
         const Value n = brief.number(static_cast<std::int64_t>(trial.call.size));
         return gave_as_near(
             trial,
             scaled(FlawedFft(brief, halved_each_level, 0).transform(trial.call.a), n.inverse()));
       }});
}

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
                           return gave_as_near(trial, values);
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
  add_flaws(brief, known);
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
