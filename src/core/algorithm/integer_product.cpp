#include "core/algorithm/integer_product.hpp"

#include <bit>
#include <numeric>

#include "core/algorithm/convolution.hpp"
#include "core/base/limits.hpp"
#include "core/number/primes.hpp"

namespace fftrace {
namespace {

double euclidean_norm(const Values& values) {
  double sum = 0;
  for (const Value& value : values) sum += std::norm(value.to_complex());
  return std::sqrt(sum);
}

std::size_t longest_bits(const Values& values) {
  std::size_t bits = 0;
  for (const Value& value : values) bits = std::max(bits, value.to_exact().bits());
  return bits;
}

/// The next prime below `above` that has roots of unity of order `size`.
std::uint64_t transform_prime_below(std::uint64_t above, std::size_t size) {
  // Finding a root means factoring p − 1, which is quick when much of that is a power of two.
  const std::uint64_t stride = std::lcm<std::uint64_t>(size, limits::values);
  std::uint64_t candidate = (above - 2) / stride * stride + 1;
  while (!is_prime(candidate)) candidate -= stride;
  return candidate;
}

Values convolve_real(const Values& a, const Values& b, const Job& job) {
  const std::size_t size = job.method.product->residue_size;
  std::vector<Rational> known(size);  // right modulo `product`, and nearest to zero
  Rational product = 1;
  std::uint64_t prime = std::uint64_t{1} << 62U;
  for (std::size_t left = primes_needed(a, b); left > 0; --left) {
    prime = transform_prime_below(prime, size);
    Task modular;
    modular.size = size;
    modular.arithmetic = Arithmetic::modular;

    modular.root = standard_root(prime, size);
    Recorder silent(false);
    const Values residues =
        convolve(a.converted(Arithmetic::modular, prime), b.converted(Arithmetic::modular, prime),
                 {modular, {job.method.algorithm}, silent}, size);
    job.recorder.counts() += silent.counts();

    // Garner's step: add the multiple of `product` that makes each right mod this prime too.
    const Modular inverse = Modular::of(product, prime).inverse();
    for (std::size_t k = 0; k < size; ++k) {
      const Modular multiple = (*residues[k].modular() - Modular::of(known[k], prime)) * inverse;
      auto balanced = static_cast<std::int64_t>(multiple.residue);
      if (multiple.residue > prime / 2) balanced -= static_cast<std::int64_t>(prime);
      if (balanced != 0) known[k] += product * balanced;
    }
    product = product * static_cast<std::int64_t>(prime);
  }
  return Values(std::vector<Exact>(known.begin(), known.end()));
}

Values part_of(const Values& values, Exact (Exact::*part)() const) {
  Values parts;
  for (const Value& value : values) parts.push_back((value.to_exact().*part)());
  return parts;
}

}  // namespace

bool rounding_is_safe(const Values& a, const Values& b, Algorithm algorithm, std::size_t n) {
  // Percival (Math. Comp. 72, 2003) bounds the error after k radix-2 stages by about
  // ‖a‖·‖b‖·16k·2^−53. A sum of p terms is allowed as much as p√p/2 stages.
  const std::vector<std::uint64_t> radices =
      algorithm == Algorithm::direct ? std::vector<std::uint64_t>{n} : prime_factors(n);
  double stages = 1;  // for the scaling
  for (const std::uint64_t p : radices) stages += std::pow(static_cast<double>(p), 1.5) / 2;
  return euclidean_norm(a) * euclidean_norm(b) * 16 * stages * 0x1p-53 < 0.25;
}

Values nearest_integers(const Values& decimals) {
  std::vector<Exact> integers;
  integers.reserve(decimals.size());
  for (const Complex z : *decimals.decimals()) {
    integers.push_back(Value(Complex(std::round(z.real()), std::round(z.imag()))).to_exact());
  }
  return Values(std::move(integers));
}

std::size_t primes_needed(const Values& a, const Values& b) {
  const auto terms = static_cast<std::size_t>(std::bit_width(std::min(a.size(), b.size())));
  constexpr std::size_t bits_per_prime = 61;  // each lies between 2^61 and 2^62
  constexpr std::size_t sign_bit = 1;
  return (longest_bits(a) + longest_bits(b) + terms + sign_bit) / bits_per_prime + 1;
}

Values convolve_by_residues(const Values& a, const Values& b, const Job& job) {
  if (a.is_real() && b.is_real()) return convolve_real(a, b, job);

  const auto product_of = [&](auto a_part, auto b_part) {
    return convolve_real(part_of(a, a_part), part_of(b, b_part), job);
  };
  Values c = product_of(&Exact::real, &Exact::real);
  const auto add = [&](const Value& unit, const Values& more) {
    for (std::size_t k = 0; k < c.size(); ++k) c.set(k, c[k] + unit * more[k]);
  };
  add(Rational(-1), product_of(&Exact::imag, &Exact::imag));
  add(Exact::i(), product_of(&Exact::real, &Exact::imag));
  add(Exact::i(), product_of(&Exact::imag, &Exact::real));
  return c;
}

}  // namespace fftrace
