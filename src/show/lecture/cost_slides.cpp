#include <bit>
#include <cmath>

#include "core/base/names.hpp"
#include "show/lecture/chapters.hpp"
#include "show/lecture/diagrams.hpp"

namespace fftrace {
namespace {

/// "1,048,576"
Phrase in_thousands(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::uint64_t levels_of(std::uint64_t power_of_two) {
  return static_cast<std::uint64_t>(std::countr_zero(power_of_two));
}

Slide growth_slide(const Writer& write, Phrase title, Table table) {
  return {.title = std::move(title),
          .table = std::move(table),
          .figure = draw_growth(write.size_symbol()),
          .figure_name = "growth"};
}

}  // namespace

Slide cost_of_transform_slide(const Example& example) {
  const Phrase n = example.write.size_symbol();
  Table table{{n, math("#^2", n), say("# $log_2$ #", n, n), "ratio"}, {}};
  for (const std::uint64_t size : {8U, 64U, 1024U, 65536U}) {
    const std::uint64_t levels = levels_of(size);
    table.rows.push_back({in_thousands(size), in_thousands(size * size),
                          in_thousands(size * levels), in_thousands((size + levels / 2) / levels)});
  }
  const bool is_direct = example.radices.empty();
  Slide slide = growth_slide(example.write,
                             say(is_direct ? "Direct sums grow as $#^2$, and the FFT as # log #"
                                           : "The work grows as # log #, and not as $#^2$",
                                 n, n, n),
                             table);
  const std::uint64_t used = example.trace.counts.multiplications;
  slide.prose = {is_direct
                     ? say("Here the sums took # multiplications. Where # is a power of two, the "
                           "FFT shares work "
                           "between them, in $log_2$ # stages of about # steps each.",
                           used, n, n, n)
                     : say("Each stage touches all # values once, and doubling # adds at most one "
                           "stage. Here that "
                           "made # and #, in place of # of each.",
                           n, n, counted(used, "multiplication"),
                           counted(example.trace.counts.additions, "addition"),
                           example.n * (example.n - 1))};
  slide.notes = say(
      "The ratio is rounded, and leaves out constant factors. At the last row it is the difference "
      "between one second and more than an hour.");
  return slide;
}

Slide cost_of_product_slide(const Exhibit& exhibit) {
  const Trace& trace = exhibit.trace;
  Table table{{"terms", "long way", "by FFT"}, {}};
  for (const std::uint64_t terms : {4U, 32U, 1024U, 65536U}) {
    const std::uint64_t points = 2 * terms;
    table.rows.push_back({in_thousands(terms), in_thousands(terms * terms),
                          in_thousands(3 * terms * levels_of(points) + points)});
  }
  Slide slide = growth_slide(Writer(trace.task),
                             "The detour loses on small products, and wins on large ones", table);
  slide.prose = {say(
      "Here it took #, and long multiplication #. The table counts multiplications for two factors "
      "with so many terms each.",
      counted(trace.counts.multiplications, "multiplication"),
      trace.task.inputs[0].size() * trace.task.inputs[1].size())};
  slide.notes =
      say("The last column is for $n$ points, twice the number of terms: three transforms of "
          "$(n/2)$ $log_2$ $n$ "
          "multiplications each, and $n$ more for the products. Scaling is not counted.");
  return slide;
}

}  // namespace fftrace
