#include "teach/lesson/figures/boxes.hpp"
#include "teach/lesson/figures/plane.hpp"
#include "teach/lesson/sections/sections.hpp"

namespace fftrace::lesson {
namespace {

/// The terms whose powers are even, or odd, with zeros in place of the others.
Values terms_of_parity(Values coefficients, std::size_t parity) {
  for (std::size_t k = 1 - parity; k < coefficients.size(); k += 2) coefficients.set(k, number(0));
  return coefficients;
}

LessonScreen mirror_screen(const Course& c, const Values& a) {
  const Values even = terms_of_parity(a, 0);
  const Values odd = terms_of_parity(a, 1);
  const auto at_point = [&c](const Values& p, int x) { return values_at(c, p, {x})[0]; };
  const auto working = [=, &c](int x) {
    return c.math(x < 0 ? "A(#) = # - # = #" : "A(#) = # + # = #", x, c.value(at_point(even, x)),
                  c.value(at_point(odd, std::abs(x))), c.value(at_point(a, x)));
  };
  return {
      .id = "mirror",
      .title = c.say("The points $x$ and $-x$ share their work"),
      .text = c.say("Take $A(x) = #$. Its terms with even powers, #, have the same value at "
                    "$x$ and at $-x$. Those with odd powers, #, only change their sign. So "
                    "work out both parts once. Add them for $A(x)$, and subtract for $A(-x)$. "
                    "Call such points a pair.",
                    c.polynomial(a), c.polynomial(even), c.polynomial(odd)),
      .knobs = {{c.say("Point $x$"), 1, 3, 3, true}},
      .draw =
          [=](const Setting& at) {
            Drawing drawing;
            const Plane plane =
                graph_in(drawing, {-3.3, -45}, {3.3, 45},
                         {{"even powers", Ink::accent}, {"odd powers", Ink::lit, true}});
            plane.axes(1, 20);
            plane.curve(height_of(even), Ink::accent);
            plane.curve(height_of(odd), Ink::lit, true);
            for (const double x : {at.positions[0], -at.positions[0]}) {
              plane.dot({x, height_of(even)(x)}, Ink::accent);
              plane.dot({x, height_of(odd)(x)}, Ink::lit);
            }
            for (const int x : {-3, -2, -1, 1, 2, 3}) plane.spot(x, {{0, std::abs(x)}});
            drawing.lines = {working(at[0]), working(-at[0])};
            return drawing;
          },
      .question = {c.say("At the point 4, the even powers give # and the odd powers #. What is "
                         "$A(-4)$?",
                         c.value(at_point(even, 4)), c.value(at_point(odd, 4))),
                   Typed{{at_point(a, -4)},
                         {{{at_point(a, 4)}, c.say("That is $A(4)$. At $-4$, subtract.")},
                          {{-at_point(a, 4)}, "Only the odd powers change their sign."},
                          {{-at_point(a, -4)}, "It is the odd part that is subtracted."}}},
                   "The even part stays, and the odd part changes its sign.", working(-4) + "."},
      .notes = c.say("This is the whole idea, so give it time. The constant counts as even, "
                     "for it is the term in $x^0$.")};
}

LessonScreen halves_screen(const Course& c, const Values& a) {
  const Values even = half_of(a, 0);
  const Values odd = half_of(a, 1);
  const Values other = numbers({5, 7, 3, 8});
  return {
      .id = "halves",
      .title = "Each part is a polynomial of half the length",
      .text = c.say("Number the coefficients $a_0, a_1, …$ and deal them into two halves: the even "
                    "places make a polynomial $A_e$, and the odd places $A_o$. The even powers of "
                    "$A$ are $A_e$ at the point $x^2$. The odd powers are $x$ times $A_o$ at "
                    "$x^2$. Both points of a pair have the same square."),
      .knobs = {{"Dealt", 0, 1, 0, true, {"not yet", "yes"}}},
      .draw =
          [=, &c](const Setting& at) {
            const Dealing dealing{a,
                                  {c.math("A_e(x) = #", c.polynomial(even)),
                                   c.math("A_o(x) = #", c.polynomial(odd))}};
            return Drawing{
                draw_dealing(c, dealing, at.positions[0]),
                {c.math("A(x) = (#) + x*(#)", c.polynomial(terms_of_parity(a, 0)),
                        c.polynomial(terms_of_parity(a.slice(1, a.size() - 1), 0))),
                 c.math("A(x) = A_e(x^2) + x*A_o(x^2)"), c.math("A(-x) = A_e(x^2) - x*A_o(x^2)")},
                {{{0, 44}, {{0, 0}}}, {{0, 130}, {{0, 1}}}}};
          },
      .question = {c.say("For #, what are the coefficients of $A_o$?", c.polynomial(other)),
                   Typed{half_of(other, 1),
                         {{half_of(other, 0), "Those are at the even places: we count from 0."},
                          {other.slice(2, 2), "Take every other coefficient, not the last two."},
                          {other.slice(0, 3), "It is the place that must be odd, not the number."},
                          {terms_of_parity(other, 1),
                           "Close up the gaps: a half has no zeros put in."}}},
                   c.say("Take $a_1$ and $a_3$."),
                   c.say("They are #, so $A_o(x) = #$.", c.list(half_of(other, 1)),
                         c.polynomial(half_of(other, 1)))},
      .stills = {{{1}}},
      .notes =
          "Nothing has been computed: the terms are only regrouped. If the room doubts it, "
          "multiply the first line out on the board."};
}

Drawing draw_squaring(const Course& c, int point) {
  Drawing drawing{{figure_width, 215, {}}};
  Scene& scene = drawing.scene;
  for (const auto& [x, first] : {std::pair{180.0, 1}, {350.0, point}}) {
    const Ink ink = ink_of_part(first == 1 ? 0 : 1);
    for (const int sign : {1, -1}) {
      scene.add_arrow({x - 38 * sign, 60}, {x - 8 * sign, 128}, Ink::wire);
      add_box(scene, {x - 38 * sign, 40}, 72, sign * first, ink);
    }
    add_box(scene, {x, 148}, 72, first * first, ink);
  }
  scene.add(Label{"points", {90, 40}, Anchor::right}, Ink::quiet);
  scene.add(Label{"squares", {90, 148}, Anchor::right}, Ink::quiet);
  scene.add(Label{c.say("1 and # are not a pair", point * point), {265, 195}}, Ink::lit);
  return drawing;
}

LessonScreen stuck_screen(const Course& c) {
  const Phrase must_be_opposite = "The squares must differ only in their sign, and the first is 1.";
  return {.id = "stuck",
          .title = "One level down, the pairs are gone",
          .text = c.say("To evaluate $A$ at $1, -1, 2, -2$, we need its halves only at the "
                        "squares, 1 and 4. That is the same problem at half the size, twice. We "
                        "would like to use the trick again on each half, and so on down. But 1 "
                        "and 4 are not a pair."),
          .knobs = {{"Second pair, plus and minus", 2, 9, 2}},
          .draw = [&c](const Setting& at) { return draw_squaring(c, at[0]); },
          .question = {c.say("Keep 1 and $-1$. What would the second pair's square have to be?"),
                       Typed{numbers({-1}),
                             {{numbers({1}), "Then the points would repeat, and they must differ."},
                              {numbers({-4}), must_be_opposite},
                              {numbers({0}), must_be_opposite}}},
                       must_be_opposite,
                       c.say("It would have to be $-1$. We need a number whose square is $-1$.")},
          .notes =
              "Let the room try other numbers. The square of an ordinary number is never "
              "negative, so none of them works."};
}

LessonScreen pairs_exercise(const Course& c) {
  const Values a = numbers({5, 3, 2, 1});
  const Value even = values_at(c, half_of(a, 0), {4})[0];
  const Value odd = values_at(c, half_of(a, 1), {4})[0];
  const Values both = values_at(c, a, {2, -2});
  return {.id = "pairs-exercise",
          .title = "Your turn: two values for the work of one",
          .text = c.say("The halves of $A(x) = #$ have the values $A_e(4) = #$ and $A_o(4) = #$.",
                        c.polynomial(a), c.value(even), c.value(odd)),
          .knobs = {{"Dealt", 0, 1, 1, true, {"not yet", "yes"}}},
          .draw =
              [=, &c](const Setting& at) {
                return Drawing{
                    draw_dealing(c, {a, {c.math("A_e"), c.math("A_o")}}, at.positions[0]),
                    {c.math("A(x) = A_e(x^2) + x*A_o(x^2)")}};
              },
          .question = {c.say("What are $A(2)$ and $A(-2)$?"),
                       Typed{both,
                             {{{even + odd, even - odd},
                               c.say("First multiply the odd half's value by the point, 2.")}}},
                       c.say("Work out $2*A_o(4)$ once. Add it, and then subtract it."),
                       c.say("$# + 2*#$ and $# - 2*#$ are #.", c.value(even), c.value(odd),
                             c.value(even), c.value(odd), c.list(both))}};
}

}  // namespace

LessonSection pairs_section(const Course& course) {
  const Values a = numbers({9, 4, 2, 1});
  return {"Plus and minus",
          course.say("The points $x$ and $-x$ share their work."),
          {mirror_screen(course, a), halves_screen(course, a), stuck_screen(course),
           pairs_exercise(course)},
          "split"};
}

}  // namespace fftrace::lesson
