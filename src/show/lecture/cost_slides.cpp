#include <cmath>

#include "core/base/names.hpp"
#include "show/lecture/chapters.hpp"
#include "show/lecture/diagrams.hpp"

namespace fftrace {
namespace {

/// "1,048,576"
Phrase in_thousands(double number) {
  std::string digits = std::to_string(std::llround(number));
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

double squared(double size) { return size * size; }
double n_log_n(double size) { return size * std::log2(size); }

}  // namespace

Slide cost_of_transform_slide(const Example& example) {
  const Phrase n = example.write.size_symbol();
  const Growth slow{math("#^2", n), squared};
  const Growth fast{say("# $log_2$ #", n, n), n_log_n};
  Table table{{n, slow.name, fast.name, "ratio"}, {}};
  for (const double size : {8, 64, 1024, 65536}) {
    table.rows.push_back({in_thousands(size), in_thousands(squared(size)),
                          in_thousands(n_log_n(size)),
                          in_thousands(squared(size) / n_log_n(size))});
  }
  const Counts& counts = example.trace.counts;
  const Phrase used = counted(counts.multiplications, "multiplication");
  const bool is_direct = example.radices.empty();
  return {
      .title = say(is_direct ? "Direct sums grow as $#^2$, and the FFT as # log #"
                             : "The work grows as # log #, and not as $#^2$",
                   n, n, n),
      .prose = {is_direct ? say("Here the sums took #. Where # is a power of two, the FFT shares "
                                "work between them, in $log_2$ # stages of about # steps each.",
                                used, n, n, n)
                          : say("There are about log # stages, and each works through the # "
                                "values. Here that made # and #, in place of # of each.",
                                n, n, used, counted(counts.additions, "addition"),
                                example.n * (example.n - 1))},
      .table = table,
      .figure = draw_growth(slow, fast, 32, n),
      .figure_name = "growth",
      .notes =
          "Sum up here: split, transform the parts, and combine them with butterflies. The ratio "
          "is rounded, and leaves out constant factors. At the last row it is the difference "
          "between one second and more than an hour."};
}

Slide cost_of_product_slide(const Exhibit& exhibit) {
  const Trace& trace = exhibit.trace;
  const std::size_t a = trace.task.inputs[0].size();
  const std::size_t b = trace.task.inputs[1].size();
  const bool pads = full_length(trace) <= trace.task.size;
  const Growth slow{"long way", squared};
  const Growth fast{"by FFT", [pads](double terms) {
                      const double points = pads ? 2 * terms : terms;
                      return 3 * n_log_n(points) / 2 + points;
                    }};
  Table table{{"terms", slow.name, fast.name}, {}};
  for (const double terms : {2, 8, 64, 1024, 65536})
    table.rows.push_back(
        {in_thousands(terms), in_thousands(slow.work(terms)), in_thousands(fast.work(terms))});
  const bool is_fast =
      any_of(trace.steps, [](const Step& step) { return step.is<step::Split, step::Stage>(); });
  return {
      .title = is_fast ? "The detour pays when the factors are long"
                       : "It takes the FFT to make the detour pay",
      .prose = {say("Here our way took #, and the long way takes #. The table counts the "
                    "multiplications for two factors of equal length.",
                    counted(trace.counts.multiplications, "multiplication"), a * b)},
      .table = table,
      .figure = draw_growth(slow, fast, 64, "terms"),
      .figure_name = "growth",
      .notes = say("Sum up here: evaluate, multiply, interpolate. The last column is for $n$ "
                   "points, # the terms: three transforms of $(n/2)$ $log_2$ $n$ multiplications "
                   "each, and $n$ more for the products. Scaling and weighting are not counted.",
                   pads ? "twice as many as" : "as many as")};
}

}  // namespace fftrace
