// The untraced transform alone, beside FFTW: time, and error against long double.
#include <fftw3.h>
#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <random>

#include "core/algorithm/observers.hpp"
#include "core/algorithm/recursive_fft.hpp"

namespace {

using fftrace::Complex;
using Precise = std::complex<long double>;
constexpr std::size_t n = std::size_t{1} << 20U;

template <class Work>
double seconds_of(Work work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double relative_error(const std::vector<Complex>& values, const std::vector<Precise>& reference) {
  long double error = 0;
  long double size = 0;
  for (std::size_t k = 0; k < n; ++k) {
    error += std::norm(Precise(values[k]) - reference[k]);
    size += std::norm(reference[k]);
  }
  return static_cast<double>(std::sqrt(error / size));
}

}  // namespace

int main() {
  std::mt19937_64 dice(1);
  std::uniform_real_distribution<double> uniform(-1, 1);
  std::vector<Complex> input(n);
  for (Complex& z : input) z = {uniform(dice), uniform(dice)};

  std::vector<Precise> reference(input.begin(), input.end());
  auto* precise = reinterpret_cast<fftwl_complex*>(reference.data());
  fftwl_execute(fftwl_plan_dft_1d(n, precise, precise, FFTW_FORWARD, FFTW_ESTIMATE));

  // Neither side is charged for its plan or its table of twiddles.
  std::vector<Complex> a(n);
  std::vector<Complex> ours(n);
  std::vector<Complex> theirs(n);
  const auto omega = fftrace::decimal_powers(n, -1);
  fftw_plan plan =
      fftw_plan_dft_1d(n, reinterpret_cast<fftw_complex*>(a.data()),
                       reinterpret_cast<fftw_complex*>(theirs.data()), FFTW_FORWARD, FFTW_ESTIMATE);
  double our_time = INFINITY;
  double their_time = INFINITY;
  for (int round = 0; round < 15; ++round) {
    std::copy(input.begin(), input.end(), a.begin());
    their_time = std::min(their_time, seconds_of([&] { fftw_execute(plan); }));
    fftrace::Tally<Complex> tally;
    our_time = std::min(
        our_time, seconds_of([&] { fftrace::recursive_fft<Complex>(a, omega, ours, tally); }));
  }
  fmt::print("{} {} {} {}\n", our_time, their_time, relative_error(ours, reference),
             relative_error(theirs, reference));
}
