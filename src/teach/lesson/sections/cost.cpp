#include <bit>

#include "show/explain/selection.hpp"
#include "show/figure/fitting.hpp"
#include "teach/lesson/figures/boxes.hpp"
#include "teach/lesson/figures/plane.hpp"
#include "teach/lesson/sections/sections.hpp"

// Every count here is read from a run, and none from a formula.
namespace fftrace::lesson {
namespace {

Values ones(std::size_t count) { return numbers(std::vector(count, 1)); }

std::size_t multiplications_of(const Course& c, std::string_view operation,
                               const std::vector<Values>& operands, Options options = {}) {
  options.set("decimal", "");
  const Counts counts = c.run(operation, operands, options, Steps::left_out).counts;
  return static_cast<std::size_t>(counts.multiplications + counts.scalings);
}

std::size_t fft_work(const Course& c, std::size_t n) {
  return multiplications_of(c, "fft", {ones(n)});
}

std::function<Drawing(const Setting&)> stages_of(const Run& run) {
  return [run](const Setting& at) {
    const Framing framing{.call = selected_calls(run, {})[0], .pace = Pace::by_stage};
    const Fitted network = fitted_drawing(run.exhibit(), View::butterfly, framing);
    Drawing drawing{network.scene.during(only_step(at.count(0)))};
    if (!network.remark.empty()) drawing.lines = {network.remark};
    return drawing;
  };
}

LessonScreen network_screen(const Course& c) {
  const int stages = std::countr_zero(c.example_input().size());
  return {.id = "network",
          .title = "The recursion, drawn as a network",
          .text = c.say("Splitting again and again leaves single numbers, in the order on the "
                        "left. Butterflies join them into transforms of size 2, those into size 4, "
                        "and so on. Each round is a stage, and the whole drawing is the network. A "
                        "number under # says which size it is the root for: $#_4 = #$.",
                        c.root_letter(), c.root_letter(), c.value(c.root(4, 1))),
          .explains = {"network", "stage"},
          .knobs = {{"Stages done", 0, stages, 0}},
          .draw = stages_of(c.example()),
          .question = {"How many stages has the network of size 16?",
                       Typed{numbers({4}),
                             {{numbers({8}), "That is the number of butterflies in one stage."},
                              {numbers({5}), "The single numbers at the start are not a stage."}}},
                       "Each stage doubles the size, starting from 1.",
                       "There are 4: they make the sizes 2, 4, 8 and 16."},
          .stills = {{{static_cast<double>(stages)}}},
          .notes =
              "The last stage holds the butterfly that we have just seen. The order on the "
              "left is known as bit-reversed order, and this FFT as decimation in time."};
}

Drawing draw_levels(const Course& c, std::size_t levels) {
  const std::size_t n = std::size_t{1} << levels;
  std::vector<std::size_t> butterflies(levels + 1);
  const Run run = c.run("fft", {ones(n)}, {{"decimal", ""}});
  for (const Step& step : run.steps) {
    if (step.is<step::Butterfly>()) ++butterflies[step.depth()];
  }
  constexpr double width = 320;
  Drawing drawing{{figure_width, 270, {}}};
  Scene& scene = drawing.scene;
  scene.add(Label{"sizes", {width / 2, 12}, Anchor::middle, small_text}, Ink::quiet);
  scene.add(Label{"butterflies", {width + 60, 12}, Anchor::middle, small_text}, Ink::quiet);
  for (std::size_t level = 0; level <= levels; ++level) {
    const std::size_t calls = std::size_t{1} << level;
    const double y = 46 + 40 * static_cast<double>(level);
    const double each = width / static_cast<double>(calls);
    for (std::size_t call = 0; call < calls; ++call) {
      add_box(scene, {each * (static_cast<double>(call) + 0.5), y}, each,
              each > 15 ? Phrase(n / calls) : Phrase(), ink_of_part(level == 0 ? 3 : call % 2));
    }
    scene.add(Label{level == levels
                        ? Phrase("none")
                        : math("# × # = #", calls, butterflies[level] / calls, butterflies[level]),
                    {width + 60, y}},
              Ink::text);
  }
  drawing.lines = {c.say("$log_2$ $# = #$", n, levels),
                   c.say("In all: $# × # = #$", levels, n / 2, run.counts.multiplications)};
  return drawing;
}

LessonScreen levels_screen(const Course& c) {
  const std::size_t total = fft_work(c, 64);
  return {
      .id = "levels",
      .title = "Every level that splits does the same work",
      .text = c.say("In this tree, each box is a transform, with its two halves below it. One "
                    "level down there are twice as many boxes, each half the size. So every "
                    "level that splits has $n/2$ butterflies. The number of those levels is "
                    "how often $n$ can be halved to reach 1, written $log_2$ $n$."),
      .explains = {"log"},
      .knobs = {size_knob(c, 1, 5, 3)},
      .draw = [&c](const Setting& at) { return draw_levels(c, at.count(0)); },
      .question = {c.say("How many butterflies are there in all, for $n = 64$?"),
                   Typed{one_count(total),
                         {{numbers({32}), "That is one level. How many levels are there?"},
                          {numbers({6}), "That is the number of levels. Each has 32."},
                          {one_count(2 * total), "A butterfly makes two results: halve that."},
                          {one_count(total + 32), "The bottom level has no butterflies."}}},
                   "Count the halvings from 64 down to 1.", c.say("6 levels of 32 make #.", total)},
      .stills = {{{4}}},
      .notes =
          "Have the room add up each row before you point at the numbers. The levels that split "
          "are the stages of the network."};
}

LessonScreen recurrence_screen(const Course& c) {
  Table table{{c.math("n"), c.math("T(n)"), c.math("2T(n/2) + n/2")}, {}};
  std::size_t work = fft_work(c, 1);
  for (std::size_t n = 2; n <= 128; n *= 2) {
    const std::size_t half = std::exchange(work, fft_work(c, n));
    table.rows.push_back({n, work, math("2 × # + #", half, n / 2)});
  }
  return {.id = "recurrence",
          .title = c.math("T(n) = 2T(n/2) + O(n)"),
          .text = c.say("Let $T(n)$ count the multiplications at size $n$: those of two halves, "
                        "and one for each of $n/2$ butterflies. Such an equation is a recurrence. "
                        "For that $n/2$, books write $O(n)$, meaning at most a fixed number times "
                        "$n$. The tree has "
                        "solved it: $T(n)$ is $n/2$ times $log_2$ $n$, far below $n^2$."),
          .explains = {"recurrence"},
          .knobs = {size_knob(c, 1, 7, 3)},
          .draw =
              [=, &c](const Setting& at) {
                Drawing drawing = draw_lit_table(table, at.count(0) - 1, 1);
                if (c.math("o") == math("O"))
                  drawing.lines = {say("The $O$ in $O(N)$ is not the odd half.")};
                return drawing;
              },
          .question = {c.say("$T(128) = #$. What is $T(256)$?", work),
                       Typed{one_count(fft_work(c, 256)),
                             {{one_count(2 * work), "That is the two halves. Add the butterflies."},
                              {one_count(2 * work + 256), "There is one butterfly for each pair."},
                              {one_count(4 * work), "That is how the slow way grows."}}},
                       "Take two halves, and 128 butterflies.",
                       c.math("2 × # + 128 = #", work, fft_work(c, 256)) + "."},
          .notes = c.say("The counts are from real runs, and include multiplications by 1. There "
                         "are twice as many additions, so the whole work is $O(n$ log $n)$.")};
}

/// For two factors of each length from 0 up; the first entry only holds its place.
std::vector<std::size_t> product_work(const Course& c, std::size_t longest) {
  std::vector<std::size_t> work = {0};
  for (std::size_t length = 1; length <= longest; ++length) {
    // The count changes only with the transforms' size, which is just after a power of two.
    const bool is_new_size = length == 1 || std::has_single_bit(length - 1);
    work.push_back(is_new_size ? multiplications_of(c, "multiply", {ones(length), ones(length)})
                               : work.back());
  }
  return work;
}

LessonScreen product_race_screen(const Course& c) {
  constexpr int longest = 64;
  const std::vector<std::size_t> work = product_work(c, longest);
  const auto wins = [=](std::size_t length) { return work[length] < length * length; };
  std::size_t first = 2;
  while (!wins(first)) ++first;
  std::size_t for_good = longest;
  while (wins(for_good - 1)) --for_good;
  const Phrase solution = c.say(
      "It first wins at #. It loses again just after the size doubles, and wins for good "
      "from #.",
      first, for_good);
  const auto objection = [=](const Setting& at) -> Phrase {
    if (at.count(0) == first) return {};
    return wins(at.count(0)) ? "It wins here, but also sooner." : "Here the grid takes fewer.";
  };
  return {.id = "race",
          .title = "Small products lose, and long ones win",
          .text = c.say("Our plan needs two transforms, and a way back that will turn out to be a "
                        "third, with one division for each point. The size must be a power of two "
                        "that gives enough points, so we "
                        "lengthen both lists with zeros. That is called padding. For short "
                        "polynomials, all this costs more than the grid does."),
          .explains = {"padding"},
          .knobs = {{"Coefficients in each factor", 2, longest, 4}},
          .draw =
              [=, &c](const Setting& at) {
                Drawing drawing;
                const Plane plane = graph_in(
                    drawing, 0, {longest, 4200},
                    {{"multiplications by the grid", Ink::lit, true}, {"by the FFT", Ink::accent}});
                plane.axes(8, 1000);
                drawing.scene.add(
                    Label{"coefficients", plane.at({longest, 250}), Anchor::right, small_text},
                    Ink::quiet);
                plane.curve([](double length) { return length * length; }, Ink::lit, true);
                std::vector<Complex> steps;
                for (int length = 2; length <= longest; ++length) {
                  steps.emplace_back(length, work[static_cast<std::size_t>(length)]);
                  plane.spot(length, {{0, length}});
                }
                plane.line(steps, Ink::accent, 2.5);
                plane.dot(Complex(at[0], at[0] * at[0]), Ink::lit);
                plane.dot(steps[at.count(0) - 2], Ink::accent);
                const std::size_t size = std::bit_ceil(2 * at.count(0) - 1);
                drawing.lines = {
                    c.say("With # coefficients each, the grid takes #.", at[0], at[0] * at[0]),
                    c.say("The FFT takes #: $3 × #$ at size #,", work[at.count(0)],
                          fft_work(c, size), size),
                    c.say("# products, and # divisions on the way back.", size, size)};
                if (at.count(0) == first)
                  drawing.lines.emplace_back("This is the FFT's first win.");
                return drawing;
              },
          .question = {"Find the shortest factors for which the FFT takes fewer multiplications, "
                       "counting its divisions among them.",
                       Challenge{{{static_cast<double>(first)}}, objection},
                       "Look for where the solid line first drops below the dashed one.", solution},
          .stills = {{{static_cast<double>(first)}}},
          .notes = c.say("# This is why every example on the board loses. The counts are from real "
                         "runs, and take each complex multiplication, and each division on the way "
                         "back, as one. Timed on a machine, the crossing lies elsewhere.",
                         solution)};
}

LessonScreen transform_race_screen(const Course& c) {
  constexpr std::size_t factor = 10;
  constexpr int most_power = 7;
  Table table{{c.math("n"), "direct", "FFT"}, {}};
  std::size_t first = 0;  // the power of two
  for (std::size_t power = 1; power <= most_power; ++power) {
    const std::size_t n = std::size_t{1} << power;
    const std::size_t direct = multiplications_of(c, "fft", {ones(n)}, {{"algorithm", "direct"}});
    table.rows.push_back({n, direct, fft_work(c, n)});
    if (first == 0 && direct >= factor * fft_work(c, n)) first = power;
  }
  const auto objection = [=](const Setting& at) -> Phrase {
    if (at.count(0) == first) return {};
    return at.count(0) < first ? "Here the gain is still less."
                               : "It does so here, but sooner too.";
  };
  const Phrase solution = c.say("At size #, it is # against #.", table.rows[first - 1][0],
                                table.rows[first - 1][1], table.rows[first - 1][2]);
  return {.id = "gain",
          .title = "The longer the signal, the larger the gain",
          .text = c.say(
              "Summed directly, each of the $n$ bins takes $n - 1$ multiplications, as "
              "its first factor is 1. The FFT is ahead "
              "from size 2, but by so few multiplications that small examples hardly show why it "
              "matters. Each doubling widens the gap."),
          .knobs = {size_knob(c, 1, most_power, 2)},
          .draw = [=](const Setting& at) { return draw_lit_table(table, at.count(0) - 1, 1); },
          .question = {c.say("Light up the first size at which the direct way takes # times as "
                             "many, or more.",
                             factor),
                       Challenge{{{static_cast<double>(first)}}, objection},
                       "Divide the middle column by the last.", solution},
          .stills = {{{static_cast<double>(first)}}},
          .notes = c.say("The counts are from real runs. Other multiplications by 1 are counted, "
                         "on both sides. The lit row is the first with a gain of "
                         "# times.",
                         factor)};
}

LessonScreen cost_exercise(const Course& c) {
  const Values a = numbers({6, 3, 1, 5});
  const Run run = c.run("fft", {a});
  return {.id = "cost-exercise",
          .title = "Your turn: a whole FFT",
          .text = c.say("Take the list #. Work the first stage, and then the second.", c.list(a)),
          .knobs = {{"Stages done for you", 0, 1, 0}},
          .draw = stages_of(run),
          .question = {c.say("List its transform, $y_0, y_1, y_2, y_3$."),
                       Typed{run.result, {}, run.plan()},
                       c.say("In stage 1, each twiddle is 1. In stage 2 they are 1 and #.",
                             c.value(c.root(4, 1))),
                       c.math("y = #", c.list(run.result)) + "."}};
}

}  // namespace

LessonSection cost_section(const Course& course) {
  return {
      "The cost",
      course.say("# $log_2$ $n$ stages, of $n/2$ butterflies each.",
                 course.is_signals() ? "This FFT, called decimation in time, has" : "There are"),
      {network_screen(course), levels_screen(course), recurrence_screen(course),
       course.is_signals() ? transform_race_screen(course) : product_race_screen(course),
       cost_exercise(course)},
      course.is_signals() ? "dit-8" : "fft-4"};
}

}  // namespace fftrace::lesson
