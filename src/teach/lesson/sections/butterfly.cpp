#include "show/lecture/diagrams.hpp"
#include "teach/lesson/figures/boxes.hpp"
#include "teach/lesson/sections/sections.hpp"

namespace fftrace::lesson {
namespace {

/// Those that join the two halves of the whole, by k.
std::vector<step::Butterfly> last_butterflies(const Run& run) {
  std::vector<step::Butterfly> butterflies;
  for (const Step& step : run.steps) {
    if (step.is<step::Butterfly>() && step.depth() == 0)
      butterflies.push_back(step.get<step::Butterfly>());
  }
  return butterflies;
}

Values transform_of_half(const Run& run, std::size_t part) {
  Values values;
  for (const step::Butterfly& butterfly : last_butterflies(run))
    values.push_back(butterfly.inputs[part]);
  return values;
}

Drawing draw_defining_sum(const Course& c, int k) {
  const Values& a = c.example_input();
  Table table{{c.math("j"), c.math("a_j"), c.math("ω^{j×#}", k), "product"}, {}};
  for (std::size_t j = 0; j < a.size(); ++j) {
    const Value power = c.root(a.size(), static_cast<int>(j) * k);
    table.rows.push_back({j, c.value(a[j]), c.value(power), c.value(a[j] * power)});
  }
  const Values& y = c.example().result;
  table.rows.push_back({{}, {}, c.say("sum $y_#$", k), c.value(y[static_cast<std::size_t>(k)])});
  return {draw_lit_table(table, a.size(), 0).scene,
          {c.math("y_k = a_0 + a_1*ω^k + a_2*ω^{2k} + …"), c.math("a = #", c.list(a)),
           a.size() > 4 ? c.math("y ≈ #", Writer(c.example().task).in_decimals(2).vector(y))
                        : c.math("y = #", c.list(y))}};
}

LessonScreen transform_screen(const Course& c) {
  const Values other = numbers({1, 2, 3, 5});
  const Values y = c.run("fft", {other}).result;
  return {
      .id = "transform",
      .title = "What the FFT computes",
      .text =
          c.is_signals()
              ? c.say("Write $a_j$ for sample $j$, from 0, and $y_k$ for bin $k$. Its arrow turns "
                      "$k$ steps per sample, so the bin is the sum of the products $a_j*ω^{jk}$. "
                      "The list $y$ of all $n$ bins is the (discrete Fourier) transform of $a$, "
                      "and $n$ is its size. Summed directly, it takes about $n^2$ multiplications.")
              : c.say("So choose the roots of unity as the points. Write $y_k$ for the value at "
                      "$ω^k$: multiply each coefficient $a_j$ by $ω^{jk}$, and add. The list $y$ "
                      "of all $n$ values is the (discrete Fourier) transform of the list $a$, and "
                      "$n$ is its size. The FFT is the fast way to get it."),
      .explains = {"transform"},
      .knobs = {{c.math("k"), 0, static_cast<int>(c.example_input().size()) - 1, 1}},
      .draw = [&c](const Setting& at) { return draw_defining_sum(c, at[0]); },
      .question = {c.say("For the list #, what is $y_2$?", c.list(other)),
                   Typed{
                       {y[2]},
                       {{{y[0]}, c.say("That is $y_0$. For $y_2$, every other sign is minus.")},
                        {{y[1]}, c.say("That is $y_1$. Use the powers of $ω^2$, which is $-1$.")}}},
                   c.say("With $n = 4$, $ω^2 = -1$. Its powers are $1, -1, 1, -1$."),
                   c.math("1 - 2 + 3 - 5 = #", c.value(y[2])) + "."},
      .notes =
          "Books shorten discrete Fourier transform to DFT. It is the result, and the FFT is a way "
          "to compute it. This list is the running example from here on."};
}

LessonScreen split_screen(const Course& c) {
  const Dealing dealing{c.example_input(),
                        {"even half", "odd half"},
                        {{c.math("e"), transform_of_half(c.example(), 0)},
                         {c.math("o"), transform_of_half(c.example(), 1)}}};
  const std::vector<Phrase> lines = {
      c.is_signals() ? c.math("y_k = (a_0 + a_2*ω^{2k} + …) + ω^k*(a_1 + a_3*ω^{2k} + …)")
                     : c.math("A(ω^k) = A_e(ω^{2k}) + ω^k*A_o(ω^{2k})"),
      c.say("So $y_k = e_k + ω^k*o_k$, for $k$ below $n/2$.")};
  const Values pair = numbers({8, 3});
  const Values y = c.run("fft", {pair}).result;
  return {
      .id = "split",
      .title = "Each half is a smaller transform",
      .text = c.is_signals()
                  ? c.say("Split the sum into two halves: the samples at even and at odd places. "
                          "Within a half the arrow moves by powers of $ω^2$, the root "
                          "for size $n/2$. So each half gives a transform of that size. Call them "
                          "$e$ and $o$. The odd half starts one place later, so $o$ must be "
                          "multiplied by $ω^k$.")
                  : c.say("As before, split the coefficients into two halves, which we need only "
                          "at the squares of the points. But those squares are the $n/2$ roots of "
                          "unity. So what we need is just each half's own transform, of size "
                          "$n/2$. Call these two lists $e$ and $o$, for even and odd."),
      .knobs = {{"Done", 0, 2, 0, true, {"nothing yet", "the split", "both transforms"}}},
      .draw =
          [=, &c](const Setting& at) {
            return Drawing{draw_dealing(c, dealing, at.positions[0]),
                           lines,
                           {{{0, 44}, {{0, 0}}}, {{0, 130}, {{0, 1}}}, {{0, 242}, {{0, 2}}}}};
          },
      .question = {c.say("For size 2, the roots of unity are 1 and $-1$. What is the transform of "
                         "#?",
                         c.list(pair)),
                   Typed{y,
                         {{{y[0], -y[1]}, "Subtract the second number from the first."},
                          {{pair[0], -pair[1]}, "Each result is a sum over both numbers."}}},
                   "Multiply the second number by each root in turn, and add the first.",
                   c.say("It is the sum and the difference, #.", c.list(y))},
      .stills = {{{2}}},
      .notes = c.say("Suppose for now that someone else works the two smaller transforms. The next "
                     "slide gets the results for the larger $k$.")};
}

/// With its outputs' values, or only their names.
Scene draw_butterfly(const Course& c, const step::Butterfly& butterfly, bool is_worked) {
  const std::size_t k = butterfly.k;
  Junction junction{{c.math("e_# = #", k, c.value(butterfly.inputs[0])),
                     c.math("o_# = #", k, c.value(butterfly.inputs[1]))},
                    {{}, c.math("ω^# = #", k, c.value(butterfly.twiddle))},
                    {}};
  for (std::size_t j = 0; j < 2; ++j) {
    junction.outputs.push_back(c.math("y_# = #", butterfly.to[j],
                                      is_worked ? c.value(butterfly.outputs[j]) : Phrase("?")));
  }
  return draw_junction(junction);
}

LessonScreen butterfly_screen(const Course& c) {
  const std::vector<step::Butterfly> butterflies = last_butterflies(c.example());
  const Value e = number(2);
  const Value o = number(5);
  const Value twiddle = c.root(4, 1);
  const Values both = {e + twiddle * o, e - twiddle * o};
  return {
      .id = "butterfly",
      .title = "A butterfly gives two results for one product",
      .text = c.say("Multiply $o_k$ by $ω^k$, called the twiddle. Add the product to $e_k$, and "
                    "you have $y_k$. At $k + n/2$, the twiddle is the opposite root, so its sign "
                    "changes. The halves use only its square, so they give $e_k$ and $o_k$ again. "
                    "So subtract the same product. This step is a butterfly."),
      .explains = {"twiddle", "butterfly"},
      .knobs = {{c.math("k"), 0, static_cast<int>(butterflies.size()) - 1, 1}},
      .draw =
          [=, &c](const Setting& at) {
            return Drawing{draw_butterfly(c, butterflies[at.count(0)], true),
                           {c.math("y_k = e_k + ω^k*o_k"), c.math("y_{k+n/2} = e_k - ω^k*o_k")}};
          },
      .question = {c.say("A butterfly has $e_1 = #$, $o_1 = #$ and the twiddle #. What are its two "
                         "results? Give the sum first.",
                         c.value(e), c.value(o), c.value(twiddle)),
                   Typed{both,
                         {{{e + o, e - o}, "You left out the twiddle."},
                          {{twiddle * e + o, twiddle * e - o},
                           c.say("The twiddle multiplies $o_1$, and not $e_1$.")},
                          {{both[0], -both[1]}, c.say("Subtract the product from $e_1$.")},
                          {{both[1], both[0]}, "Give the sum first, and then the difference."}}},
                   c.say("The product is $#*#$. Add it to #, and then subtract it.",
                         c.factor(twiddle), c.value(o), c.value(e)),
                   c.say("They are #.", c.list(both))},
      .notes =
          "Numbers flow from left to right, and a factor on a wire multiplies what passes. "
          "The name comes from the shape of the crossing wires."};
}

struct CodeLine {
  std::size_t indent;
  Phrase code;
  Phrase reason;
  Phrase in_example;
};

std::vector<CodeLine> code_lines(const Course& c) {
  const Values& a = c.example_input();
  const step::Butterfly one = last_butterflies(c.example())[1];
  const auto half = [&](std::size_t part) { return c.list(half_of(a, part)); };
  const auto made = [&](std::size_t part) { return c.list(transform_of_half(c.example(), part)); };
  return {
      {0, c.say("$FFT(a, ω)$:"), c.say("the transform of the $n$ numbers in $a$"),
       c.say("$a = #$, and $ω = #$", c.list(a), c.value(c.root(a.size(), 1)))},
      {1, c.say("if $n = 1$, return $a$"), "one number is its own transform",
       c.say("$n = #$, so go on", a.size())},
      {1, c.say("split $a$ into even and odd"), "the two halves",
       c.say("# and #", half(0), half(1))},
      {1, c.say("$e = FFT($even, $ω^2)$"), "squaring leaves half as many roots",
       c.math("e = #", made(0))},
      {1, c.say("$o = FFT($odd, $ω^2)$"), "the same for the other half", c.math("o = #", made(1))},
      {1, c.say("for $k = 0, …, n/2 - 1$:"), "once for each pair of roots",
       c.say("$k$ runs from 0 to #", a.size() / 2 - 1)},
      {2, c.say("$y_k = e_k + ω^k*o_k$"), "the butterfly adds the product",
       c.math("y_1 = #", c.value(one.outputs[0]))},
      {2, c.say("$y_{k+n/2} = e_k - ω^k*o_k$"), "and subtracts it for the opposite root",
       c.math("y_# = #", one.to[1], c.value(one.outputs[1]))},
      {1, c.say("return $y$"), "hand back the answer",
       c.math("y = #", c.list(c.example().result))}};
}

LessonScreen code_screen(const Course& c) {
  const std::vector<CodeLine> lines = code_lines(c);
  Pseudocode code;
  std::vector<Phrase> reasons;
  for (const CodeLine& line : lines) {
    code.add(line.indent, line.code);
    reasons.push_back(line.reason);
  }
  return {.id = "code",
          .title = "The whole FFT",
          .text = c.say("How do we get the two smaller transforms? In the same way: split, "
                        "transform, and join with butterflies. A method that uses itself like this "
                        "is called recursion. It stops at a list of one number, which is its own "
                        "transform. Each line here is something that we have just seen."),
          .explains = {"recursion"},
          .knobs = {{"Line", 1, static_cast<int>(lines.size()), 1}},
          .draw =
              [=](const Setting& at) {
                const CodeLine& line = lines[at.count(0) - 1];
                Drawing drawing{draw_listing({code.lines, at.count(0) - 1}),
                                {say("This line: #.", line.reason),
                                 say("In the example: #.", line.in_example)}};
                for (int number = 1; number <= static_cast<int>(lines.size()); ++number)
                  drawing.spots.push_back({{0, listing_pitch * (number - 0.5)}, {{0, number}}});
                return drawing;
              },
          .question = {c.say("Why are the halves given $ω^2$, and not $ω$?"),
                       std::vector<Choice>{
                           {"Because there are two halves",
                            "Each half is worked by itself. Think of how long it is."},
                           {"Half as many roots need steps twice as large"},
                           {"To get rid of the minus signs",
                            "The halves have minus signs too, in their own butterflies."}},
                       c.say("How many steps of $ω^2$ make a full turn?"),
                       c.say("$n/2$ steps of $ω^2$ make a full turn, so it is the root for size "
                             "$n/2$.")},
          .slide_figure = draw_listing(code, reasons),
          .notes =
              "Read it from the top, and ask which earlier slide each line comes from. The "
              "two lines in the loop share one product."};
}

LessonScreen butterfly_exercise(const Course& c) {
  const Run run = c.run("fft", {numbers({4, 1, -2, 6})});
  const std::vector<step::Butterfly> butterflies = last_butterflies(run);
  return {.id = "butterfly-exercise",
          .title = "Your turn: join two halves",
          .text = c.say("A list of 4 numbers has been split, and its halves transformed: $e = #$ "
                        "and $o = #$. Two butterflies are left to do.",
                        c.list(transform_of_half(run, 0)), c.list(transform_of_half(run, 1))),
          .knobs = {{c.math("k"), 0, 1, 0}},
          .draw =
              [=, &c](const Setting& at) {
                return Drawing{draw_butterfly(c, butterflies[at.count(0)], false)};
              },
          .question = {c.say("List $y_0, y_1, y_2, y_3$."),
                       Typed{run.result,
                             {{run.result.picked({0, 2, 1, 3}),
                               c.say("The first butterfly gives $y_0$ and $y_2$, not $y_1$.")}},
                             run.plan()},
                       c.say("$k = 0$ gives $y_0$ and $y_2$. Then $k = 1$ gives $y_1$ and $y_3$."),
                       c.math("y = #", c.list(run.result)) + "."}};
}

}  // namespace

LessonSection butterfly_section(const Course& course) {
  return {"The butterfly",
          "Two transforms of half the size give the whole one.",
          {transform_screen(course), split_screen(course), butterfly_screen(course),
           code_screen(course), butterfly_exercise(course)},
          "butterfly"};
}

}  // namespace fftrace::lesson
