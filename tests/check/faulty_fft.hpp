#pragma once

#include <numbers>

#include "support/support.hpp"

namespace fftrace::test {

/// A student's program with a bug in it. It shares no code with fftrace's own replay of mistakes.
struct FaultyFft {
  using Z = std::complex<long double>;

  std::string bug;       ///< A mistake id, or "".
  int form = 0;          ///< Which of the ways to make it.
  std::size_t size = 0;  ///< The size of call at which it is made; 0 for all.
  int slip_countdown = -1;
  Z slip = 0;

  Numbers recurse(const Numbers& a, int sign, std::size_t whole) {
    const std::size_t n = a.size();
    if (n == 1) return a;
    const auto is = [&](const char* id, int which) {
      return bug == id && form == which && (size == 0 || size == n);
    };
    Numbers even;
    Numbers odd;
    const bool cuts = is("halves-swapped", 0) || (bug == "bit-reversed" && form == 0);
    for (std::size_t j = 0; j < n; ++j)
      ((cuts ? j < n / 2 : j % 2 == 0) ? even : odd).push_back(a[j]);
    if (is("halves-swapped", 1)) std::swap(even, odd);
    even = recurse(even, sign, whole);
    odd = recurse(odd, sign, whole);

    Numbers y(n);
    for (std::size_t k = 0; k < n / 2; ++k) {
      const long double turns = static_cast<long double>(k) / (is("twiddle", 0) ? whole : n);
      Z w = std::polar(1.0L, (is("root-direction", 0) ? -sign : sign) * 2 *
                                 std::numbers::pi_v<long double> * turns);
      if (is("twiddle", 1)) w = 1;
      if (bug == "twiddle" && form == 2 && 8 * k % n == 0)
        w = {std::round(w.real()), std::round(w.imag())};
      y[k] = even[k] + w * odd[k];
      y[k + n / 2] = is("butterfly", 0)   ? y[k]
                     : is("butterfly", 1) ? odd[k] - w * even[k]
                                          : even[k] - w * odd[k];
      if (is("butterfly", 2)) std::swap(y[k], y[k + n / 2]);
      for (const std::size_t at : {k, k + n / 2}) y[at] += slip_countdown-- == 0 ? slip : Z();
    }
    return y;
  }

  Numbers transform(Numbers a) {
    const std::size_t n = a.size();
    if (bug == "descending") std::reverse(a.begin(), a.end());
    Numbers y = recurse(a, bug == "sign" ? -1 : 1, n);
    for (std::size_t j = 0, reversed = 0; j < n && bug == "bit-reversed" && form > 0; ++j) {
      if (j < reversed) std::swap(y[j], y[reversed]);
      for (std::size_t bit = n / 2; bit > 0 && ((reversed ^= bit) & bit) == 0;) bit /= 2;
    }
    for (Z& z : y) {
      if (bug == "scale") z /= form == 0 ? std::sqrt(static_cast<long double>(n)) : n;
      if (bug == "imaginary-lost") z = z.real();
    }
    return y;
  }

  Numbers multiply(Numbers a, Numbers b, std::size_t n) {
    if (bug == "padding") n /= 2;
    a.resize(n);
    b.resize(n);
    FaultyFft sound;
    FaultyFft& inner = bug == "root-direction" ? sound : *this;
    a = inner.recurse(a, 1, n);
    b = inner.recurse(b, 1, n);
    for (std::size_t k = 0; k < n; ++k) a[k] *= b[k];
    Numbers c = inner.recurse(a, bug == "root-direction" ? 1 : -1, n);
    for (Z& z : c) {
      if (bug != "scale") z /= n;
      if (bug == "truncated") z = std::trunc(z.real() * (1 - 1e-12L));
    }
    return c;
  }
};

}  // namespace fftrace::test
