#include "show/figure/table_figure.hpp"
#include "teach/lesson/figures/boxes.hpp"
#include "teach/lesson/figures/plane.hpp"
#include "teach/lesson/sections/sections.hpp"

namespace fftrace::lesson {
namespace {

constexpr int matrix_size = 8;

/// The n arrows that start at 1, and each lie `steps` further round than the last.
std::vector<Complex> turning_arrows(const Course& c, std::size_t n, double steps) {
  std::vector<Complex> arrows;
  for (std::size_t j = 0; j < n; ++j)
    arrows.push_back(c.root_position(n, static_cast<double>(j) * steps));
  return arrows;
}

Drawing draw_matrix_of_arrows(const Course& c, int lit_row) {
  constexpr double cell = 34;
  Drawing drawing{{cell * matrix_size + 70, cell * matrix_size + 26, {}}};
  Scene& scene = drawing.scene;
  for (int k = 0; k < matrix_size; ++k) {
    const double y = 26 + cell * (k + 0.5);
    if (k == lit_row)
      scene.add(Panel{{0, y - cell / 2, scene.width, y + cell / 2}}, Ink::lit_panel);
    scene.add(Label{c.math("k = #", k), {8, y}, Anchor::left, small_text}, Ink::quiet);
    scene.add(Label{c.math("a_#", k), {66 + cell * (k + 0.5), 11}, Anchor::middle, small_text},
              Ink::quiet);
    for (int j = 0; j < matrix_size; ++j)
      add_dial(scene, {66 + cell * (j + 0.5), y}, 12, c.root_position(matrix_size, j * k),
               Ink::accent);
    drawing.spots.push_back({{0, y}, {{0, k}}});
  }
  drawing.lines = {c.say("In row #, each arrow is #", lit_row,
                         counted(static_cast<std::size_t>(lit_row), "step")),
                   c.say("further round than the one before.")};
  return drawing;
}

LessonScreen matrix_screen(const Course& c) {
  return {
      .id = "matrix",
      .title = "A transform is a table of arrows",
      .text = c.say("Now we want the #s back from their transform. Recall that $y_k$ is the "
                    "sum of each $a_j$ times $ω^{jk}$. Put that factor in row $k$ and column "
                    "$j$ of a table, drawn as an arrow. This is the Fourier matrix, here for "
                    "$n = #$. Row $k$ holds the factors for $y_k$.",
                    c.input_word(), matrix_size),
      .explains = {"Fourier matrix"},
      .knobs = {{c.say("Row $k$"), 0, matrix_size - 1, 1}},
      .draw = [&c](const Setting& at) { return draw_matrix_of_arrows(c, at[0]); },
      .question =
          {c.say("Which number stands in row 3, in the column of $a_2$? Answer without using $ω$."),
           Typed{{c.root(matrix_size, 6)},
                 {{{c.root(matrix_size, 2)}, c.say("$i$ points up, and $-i$ down.")},
                  {numbers({6}), c.say("That is the power. What number is $ω^6$?")}}},
           c.say("It is $ω^6$. Which way does that arrow point?"),
           c.math("ω^{2×3} = ω^6 = #", c.value(c.root(matrix_size, 6))) + "."},
      .notes =
          "Read a few rows aloud: the first stands still, the next goes round once, the "
          "next twice. The table is symmetric, so its columns are the same as its rows."};
}

LessonScreen closing_screen(const Course& c) {
  const Values three = {c.root(4, 0), c.root(4, 3), c.root(4, 6)};
  return {.id = "closing",
          .title = "Laid head to tail, a row closes up",
          .text = c.say(
              "In row 0, the arrows all point the same way, and add up to $n$. Any other row adds "
              "up to 0. To see why, turn all its arrows by $ω^k$: each becomes the next, and the "
              "last the first. So turning leaves their sum unchanged, which is true only of 0."),
          .knobs = {{c.say("Row $k$"), 0, matrix_size - 1, 1, true}},
          .draw =
              [&c](const Setting& at) {
                Drawing drawing{{250, 230, {}}};
                add_head_to_tail(drawing, {14, 22, 236, 208},
                                 turning_arrows(c, matrix_size, at.positions[0]));
                Value sum;
                for (int j = 0; j < matrix_size; ++j) sum = sum + c.root(matrix_size, j * at[0]);
                drawing.lines = {c.say("Row # adds up to #", at[0], c.value(sum))};
                return drawing;
              },
          .question = {c.say("For $n = 4$, row 3 begins #, #, #. Which last arrow closes it up?",
                             c.value(three[0]), c.value(three[1]), c.value(three[2])),
                       Typed{{c.root(4, 9)},
                             {{{three[1]}, "That is their sum so far. The last must cancel it."},
                              {numbers({0}), "That is the total. Which arrow brings it about?"}}},
                       "Add the three. What is missing to make 0?",
                       c.say("The three add up to #, so the last is #.", c.value(three[1]),
                             c.value(c.root(4, 9)))},
          .stills = {{{0}}, {{1}}, {{2}}, {{3}}},
          .notes =
              "The dot is the start. Each picture has its own scale, and row 2 goes round its "
              "square twice. In symbols, this is the sum of a geometric series."};
}

Drawing draw_survivor(const Course& c, const Values& sums, const Setting& at) {
  const Values& a = c.example_input();
  constexpr double cell = 110;
  Drawing drawing{{cell * static_cast<double>(a.size()), 170, {}}};
  for (std::size_t j = 0; j < a.size(); ++j) {
    const auto place = static_cast<double>(j);
    const Point top = {cell * (place + 0.5), 12};
    const bool survives = j == at.count(0);
    drawing.scene.add(Label{c.math("a_#", j), top}, Ink::text);
    add_head_to_tail(drawing, {top.x - 42, 42, top.x + 42, 122},
                     turning_arrows(c, a.size(), place - at.positions[0]));
    drawing.scene.add(Label{math("× #", survives ? a.size() : 0), top + Point{0, 142}},
                      survives ? Ink::lit : Ink::text);
    drawing.spots.push_back({top, {{0, static_cast<int>(j)}}});
  }
  drawing.lines = {
      c.say("The sum of all $y_k*ω^{-#×k}$ is #.", at[0], c.value(sums[at.count(0)])),
      c.say("That is $# × a_#$, as $a_# = #$.", a.size(), at[0], at[0], c.value(a[at.count(0)]))};
  return drawing;
}

/// The inverse before its division.
Values unscaled(const Run& inverse) { return inverse.steps.back().get<step::Scale>().before; }

LessonScreen survivor_screen(const Course& c, const Run& inverse) {
  return {
      .id = "survivor",
      .title = c.say("Turn back, and one # survives", c.input_word()),
      .text = c.say("To find $a_m$, multiply each $y_k$ by $ω^{-mk}$, which turns it back $m k$ "
                    "steps, and add. Each $y_k$ contains $a_j*ω^{jk}$, which becomes "
                    "$a_j*ω^{(j-m)k}$. As $k$ runs, these arrows step evenly round, like a row of "
                    "the matrix. They close up unless $j = m$. So only $n$ times $a_m$ is left."),
      .knobs = {{c.say("Wanted: $m$"), 0, static_cast<int>(inverse.result.size()) - 1, 1, true}},
      .draw = [sums = unscaled(inverse),
               &c](const Setting& at) { return draw_survivor(c, sums, at); },
      .question = {c.say("For another list, with $n = 8$, the sum for $m = 3$ comes to 40. What "
                         "is $a_3$?"),
                   Typed{numbers({40 / 8}),
                         {{numbers({40}), c.say("That is $n$ times $a_3$.")},
                          {numbers({10}), c.say("Here $n$ is 8.")},
                          {numbers({320}), c.say("Divide by $n$, and do not multiply.")}}},
                   c.say("The sum is $n$ times $a_3$."), c.math("40/8 = 5") + "."},
      .notes = c.say("Under each entry are the arrows that multiply it, one for each $k$. In "
                     "matrix terms, the Fourier matrix for $ω^{-1}$ times that for $ω$ is $n$ "
                     "times the identity.")};
}

std::vector<Leg> legs_back(const Course& c, const Run& inverse) {
  return {{{}, {{c.math("y"), inverse.task.inputs[0]}}},
          {c.say("FFT with $ω^{-1}$"), {{{}, unscaled(inverse)}}},
          {c.say("divide by #", inverse.result.size()), {{c.math("a"), inverse.result}}}};
}

/// The same in columns, for values that are too long to stand in a row.
Scene draw_way_back_as_table(const Course& c, const Run& inverse) {
  Table table{{c.math("y"), c.say("its FFT with $ω^{-1}$"),
               c.say("divided by #: $a$", inverse.result.size())},
              {}};
  for (std::size_t k = 0; k < inverse.result.size(); ++k) {
    table.rows.push_back({c.value(inverse.task.inputs[0][k]), c.value(unscaled(inverse)[k]),
                          c.value(inverse.result[k])});
  }
  return draw_table(table, Fractions::slashed);
}

LessonScreen way_back_screen(const Course& c, const Run& inverse) {
  const std::vector<Leg> legs = legs_back(c, inverse);
  return {
      .id = "inverse",
      .title = "The way back is the same algorithm",
      .text = c.say("Those sums are themselves a transform, of $y$, with $ω^{-1}$ in place of "
                    "$ω$. Its powers are the same roots, taken the other way round, so they "
                    "pair up just as well. To go back, run the FFT with $ω^{-1}$, and divide "
                    "by $n$. This is called the inverse."),
      .explains = {"inverse"},
      .knobs = {{"Steps done", 0, 2, 0}},
      .draw = [=, &c](const Setting& at) { return draw_route(c, legs, at.count(0)); },
      .question = {c.say("For $n = 4$, $ω = #$. What is $ω^{-1}$?", c.value(c.root(4, 1))),
                   Typed{{c.root(4, -1)},
                         {{numbers({-1}), "That is a half turn. Go back only a quarter."},
                          {{c.root(4, 1)}, "That goes forwards. Turn the other way."}}},
                   "Start at 1, and make a quarter turn the other way.",
                   c.say("It is #, and $#*# = 1$.", c.value(c.root(4, -1)), c.factor(c.root(4, 1)),
                         c.factor(c.root(4, -1)))},
      .stills = {{{2}}},
      .slide_figure = inverse.result.size() > 4 ? std::optional(draw_way_back_as_table(c, inverse))
                                                : std::nullopt,
      .notes = "One routine serves both ways, and only the division is new. It is easy to forget."};
}

LessonScreen inverse_exercise(const Course& c) {
  const Values y = c.run("fft", {numbers({1, 2, 3, 5})}).result;
  const Run inverse = c.run("ifft", {y});
  const std::vector<Leg> legs = legs_back(c, inverse);
  return {
      .id = "inverse-exercise",
      .title = "Your turn: go back",
      .text = c.say("A list of 4 numbers has the transform #.", c.list(y)),
      .knobs = {{"Steps done for you", 0, 1, 0}},
      .draw = [=, &c](const Setting& at) { return draw_route(c, legs, at.count(0)); },
      .question = {
          "What is the list?",
          Typed{inverse.result,
                {{unscaled(inverse), "Now divide by 4."},
                 {inverse.result.picked({0, 3, 2, 1}),
                  c.say("You turned forwards. Use $ω^{-1}$, which is #.", c.value(c.root(4, -1)))}},
                inverse.plan()},
          c.say("Work an FFT whose last twiddles are 1 and #. Then divide by 4.",
                c.value(c.root(4, -1))),
          c.say("The FFT gives #, so the list is #.", c.list(unscaled(inverse)),
                c.list(inverse.result))}};
}

}  // namespace

LessonSection inverse_section(const Course& course) {
  const Run inverse = course.run("ifft", {course.example().result}, {{"exact", ""}});
  return {"Going back",
          course.say("The inverse is the FFT with $ω^{-1}$, divided by $n$."),
          {matrix_screen(course), closing_screen(course), survivor_screen(course, inverse),
           way_back_screen(course, inverse), inverse_exercise(course)},
          "ifft-4"};
}

}  // namespace fftrace::lesson
