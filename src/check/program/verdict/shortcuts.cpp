// Whether a program that gives the right results gets them without an FFT of its own.
#include "check/program/verdict/examination.hpp"

namespace fftrace::program {

Phrase shortcut_in(TestSubject& subject, std::size_t way, const Brief& brief) {
  const Batch batch = counted_batch(brief);
  const Records records = subject.run(way, batch);
  std::map<std::size_t, double> work;
  for (const Call& call : batch.calls) {
    const auto found = records.find(call.id);
    if (found == records.end() || !found->second.has_values()) continue;
    if (!found->second.library.empty())
      return say("It calls a library's #.", found->second.library);
    work[call.size] = found->second.work;
  }
  // At four times the size, n² is 16 times as much; and from n = 16 on, n log n is at most 6.
  constexpr double most_for_fast = 8;
  constexpr double least_for_square = 12;
  const std::size_t n = work.empty() ? 0 : work.rbegin()->first;
  if (n < 64 || work[n / 4] <= 0) return {};
  const double growth = work[n] / work[n / 4];
  if (growth < most_for_fast) return {};
  return say(
      "Its work grows #: it is # steps at $n = #$ and # at $n = #$, which is # times as "
      "many. An FFT's grows about 5 times.",
      growth < least_for_square ? Phrase("faster than an FFT's") : say("as $n^2$"),
      fmt::format("{:.0f}", work[n / 4]), n / 4, fmt::format("{:.0f}", work[n]), n,
      fmt::format("{:.0f}", growth));
}

}  // namespace fftrace::program
