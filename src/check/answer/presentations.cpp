#include "check/answer/presentations.hpp"

#include <cmath>
#include "check/answer/slips.hpp"
#include "core/algorithm/rework.hpp"
#include "core/algorithm/staged_fft.hpp"

namespace fftrace {
namespace {

using Bins = std::vector<Complex>;

struct Presentation {
  MistakeId id;
  Phrase words;
  Bins bins;
  std::string option = {};
};

/// What a program may have had before it presented it.
struct Basis {
  Bins bins;
  std::optional<Finding> cause;
};

template <class Change>
Bins each_changed(Bins bins, Change change) {
  for (Complex& z : bins) z = change(z);
  return bins;
}

Bins first_of(Bins bins, std::size_t count) {
  bins.resize(count);
  return bins;
}

Bins reordered(const Bins& bins, const std::vector<std::size_t>& order) {
  return *Values(bins).picked(order).decimals();
}

std::vector<Basis> bases_of(const Bins& right, const Run& trace) {
  const std::size_t n = right.size();
  Bins mirrored = right;
  std::reverse(mirrored.begin() + 1, mirrored.end());
  std::vector<Basis> bases = {{right, std::nullopt}, {mirrored, sign_finding(trace)}};
  const auto size = static_cast<double>(n);
  for (const double factor :
       {1 / size, 2 / size, 1 / std::sqrt(size), 2.0, size, std::sqrt(size)}) {
    const Mistake scaling{
        .id = MistakeId::scale, .moment = Mistake::Moment::answer, .factor = Complex(factor)};
    bases.push_back({each_changed(right, [&](Complex z) { return factor * z; }),
                     Finding{MistakeId::scale, describe(scaling, trace)}});
  }
  return bases;
}

/// The ways in which transforms of real input fit bins 0 to n/2 into n real numbers.
void add_packings(const Bins& bins, std::vector<Presentation>& forms) {
  const std::size_t n = bins.size();
  Bins in_turn;  // the parts of the bins between 0 and n/2
  Bins half_complex = each_changed(bins, [](Complex z) { return z.real(); });
  for (std::size_t k = 1; 2 * k < n; ++k) {
    in_turn.insert(in_turn.end(), {bins[k].real(), bins[k].imag()});
    half_complex[n - k] = bins[k].imag();
  }
  const auto add = [&](const Phrase& order, Bins packed) {
    forms.push_back({MistakeId::half_spectrum,
                     say("This is the packed output of a real FFT: #. Unpack it, and make each "
                         "later bin the conjugate of its mirror.",
                         order),
                     std::move(packed)});
  };
  add(say("the real parts of bins 0 to #, and then the imaginary parts backwards", n / 2),
      half_complex);

  Bins packed = {bins[0].real()};
  packed.insert(packed.end(), in_turn.begin(), in_turn.end());
  if (n % 2 == 0) packed.emplace_back(bins[n / 2].real());
  add("bin 0, and then the real and imaginary part of each bin in turn", packed);
  std::rotate(packed.begin() + 1, packed.end() - 1, packed.end());
  add(say("bin 0, the last number of bin #, and then real and imaginary parts in turn", n / 2),
      packed);

  Bins shared = first_of(bins, n / 2);
  shared[0].imag(bins[n / 2].real());
  if (n % 2 == 0) add(say("bin # stands in the imaginary part of bin 0", n / 2), shared);
}

void add_halves(const Bins& bins, bool is_real, std::vector<Presentation>& forms) {
  const std::size_t n = bins.size();
  const Phrase mend =
      is_real
          ? say("For real input the rest are their conjugates: bin $# - k$ is that of bin $k$.", n)
          : Phrase("The input is not real, so the rest do not follow from them.");
  for (const std::size_t kept : {n / 2 + 1, (n + 1) / 2}) {
    if (kept < 2) continue;
    forms.push_back({MistakeId::half_spectrum,
                     say("These are only bins 0 to #, as a real FFT gives them. #", kept - 1, mend),
                     first_of(bins, kept)});
    forms.push_back(
        {MistakeId::half_spectrum,
         say("Only bins 0 to # are filled in, as a real FFT leaves them. #", kept - 1, mend),
         first_of(first_of(bins, kept), n)});
  }
  if (is_real) add_packings(bins, forms);
}

void add_magnitudes(const Bins& bins, std::vector<Presentation>& forms) {
  const std::size_t n = bins.size();
  const Bins sizes = each_changed(bins, [](Complex z) { return std::abs(z); });
  Bins one_sided = first_of(sizes, n / 2 + 1);
  for (std::size_t k = 1; 2 * k < n; ++k) one_sided[k] *= 2;
  const auto add = [&](const Phrase& what, Bins measures) {
    forms.push_back({MistakeId::magnitudes,
                     say("These are #. Give each value whole: with its real and imaginary parts, "
                         "or with its phase.",
                         what),
                     std::move(measures)});
  };
  for (const bool are_squared : {false, true}) {
    const Bins measures =
        are_squared ? each_changed(sizes, [](Complex z) { return z * z; }) : sizes;
    const Phrase name = are_squared ? "the squared magnitudes" : "the magnitudes";
    add(say("# of the right values", name), measures);
    add(say("# of the right values, in centred order", name),
        *centred(Values(measures)).decimals());
    for (const std::size_t kept : {n / 2 + 1, (n + 1) / 2})
      add(say("# of bins 0 to #", name, kept - 1), first_of(measures, kept));
  }
  add("the magnitudes of the lower half, each with its mirror's added", one_sided);
}

void add_digit_reversals(const Bins& bins, std::vector<Presentation>& forms) {
  const std::size_t n = bins.size();
  for (const std::size_t base : {2U, 3U, 4U, 5U, 8U, 16U}) {
    std::size_t power = base * base;
    while (power < n) power *= base;
    if (power != n) continue;
    forms.push_back(
        {MistakeId::bit_reversed,
         say("The right values are in digit-reversed order, as an FFT of radix # leaves them. "
             "Entry $j$ changes places with the entry whose index is $j$ read backwards in base #.",
             base, base),
         reordered(bins, digit_reversed_order(n, base))});
  }
  // Radix 4 with one stage of radix 2, or any other two factors: the bins as a table, transposed.
  for (std::size_t rows = 2; rows < n && n <= largest_by_hand; ++rows) {
    std::vector<std::size_t> order;
    for (std::size_t j = 0; j < n && n % rows == 0; ++j)
      order.push_back(j % (n / rows) * rows + j / (n / rows));
    if (order.empty()) continue;
    forms.push_back({MistakeId::bit_reversed,
                     say("The right values are in digit-reversed order, sorted by their index mod "
                         "#, as a mixed-radix FFT leaves them.",
                         rows),
                     reordered(bins, order)});
  }
}

std::vector<Presentation> presentations_of(const Bins& bins, const Run& trace) {
  std::vector<Presentation> forms;
  const std::size_t n = bins.size();
  const Phrase centred_words = say(
      "The right values are in centred order, as fftshift leaves them. Bin 0 should come first.");
  forms.push_back(
      {MistakeId::shifted, centred_words, *centred(Values(bins)).decimals(), "--shift"});
  Bins unshifted = bins;  // by ifftshift, which differs for an odd length
  std::rotate(unshifted.begin(), unshifted.begin() + static_cast<std::ptrdiff_t>(n / 2),
              unshifted.end());
  forms.push_back({MistakeId::shifted, centred_words, unshifted});
  add_digit_reversals(bins, forms);
  add_halves(bins, trace.task.inputs[0].is_real(), forms);
  add_magnitudes(bins, forms);
  return forms;
}

}  // namespace

std::vector<Finding> find_presentations(const Operand& answer, const Run& trace,
                                        const Allowance& allowance) {
  const std::size_t n = trace.task.size;
  if (n < 3 || trace.task.arithmetic == Arithmetic::modular) return {};
  const Bins right = *trace.result.converted(Arithmetic::decimal).decimals();
  const auto fits = [&](const Bins& bins) {
    return agrees(answer, {Values(bins)}, allowance) && Values(bins).largest_part() > 0;
  };

  std::vector<Finding> found;
  for (const Basis& basis : bases_of(right, trace)) {
    if (fits(basis.bins)) break;  // the sign or the scale alone explains it
    for (const Presentation& presentation : presentations_of(basis.bins, trace)) {
      const bool is_known =
          any_of(found, [&](const Finding& finding) { return finding.id == presentation.id; });
      if (is_known || !fits(presentation.bins)) continue;
      found.push_back({presentation.id, presentation.words, !found.empty(), presentation.option});
      if (!basis.cause) continue;
      found.push_back(*basis.cause);
      return found;
    }
    if (!found.empty()) break;
  }
  return found;
}

std::vector<Finding> find_program_scaling(const Operand& answer, const Run& trace,
                                          const Allowance& allowance) {
  if (trace.task.arithmetic == Arithmetic::modular || trace.result.largest_part() == 0) return {};
  for (const Basis& basis :
       bases_of(*trace.result.converted(Arithmetic::decimal).decimals(), trace)) {
    if (basis.cause && agrees(answer, {Values(basis.bins)}, allowance)) return {*basis.cause};
  }
  return {};
}

std::vector<Finding> with_presentations(std::vector<Finding> found,
                                        std::vector<Finding> presentations) {
  const auto are_two = [](const std::vector<Finding>& findings) {
    return findings.size() > 1 && !findings[1].is_alternative;
  };
  if (presentations.empty() ||
      (are_two(presentations) && !found.empty() && found[0].id != MistakeId::slip))
    return found;
  if (found.empty() || are_two(found) || are_two(presentations)) return presentations;
  if (found[0].id == MistakeId::slip) std::swap(found, presentations);
  for (Finding& other : presentations) {
    if (any_of(found, [&](const Finding& finding) { return finding.id == other.id; })) continue;
    other.is_alternative = true;
    other.is_sure = false;
    found.push_back(std::move(other));
  }
  return found;
}

}  // namespace fftrace
