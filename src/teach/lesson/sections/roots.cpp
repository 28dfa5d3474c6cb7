#include <numbers>

#include "teach/lesson/figures/plane.hpp"
#include "teach/lesson/sections/sections.hpp"

namespace fftrace::lesson {
namespace {

Plane unit_circle_in(Drawing& drawing) {
  Plane plane = Plane::round_zero(drawing, 310, 1, 52);
  plane.axes(0, 0);
  plane.circle();
  return plane;
}

/// The whole numbers of the plane up to `reach`, with knobs 0 and 1 for a point within `drag`.
Plane grid_in(Drawing& drawing, int reach, int drag) {
  Plane plane = Plane::round_zero(drawing, 360, reach, 34);
  plane.axes(1, 1);
  for (int x = -drag; x <= drag; ++x) {
    for (int y = -drag; y <= drag; ++y) plane.spot(Complex(x, y), {{0, x}, {1, y}});
  }
  return plane;
}

std::vector<Knob> knobs_of_z(const Course& c, int reach, int real, int imaginary) {
  return {{c.say("Real part of $z$"), -reach, reach, real},
          {c.say("Imaginary part of $z$"), -reach, reach, imaginary}};
}

LessonScreen quarter_turn_screen(const Course& c) {
  const Value i = Exact::i();
  return {
      .id = "quarter-turn",
      .title = c.say("A number whose square is $-1$"),
      .text = c.say("#Draw each number as an arrow from 0. Multiplying by $-1$ turns an arrow "
                    "half way round. Now invent a number, $i$, that turns it a quarter of the "
                    "way, anticlockwise. So $i$ itself points up, off the number line. Two "
                    "quarter turns make a half turn: $i^2 = -1$.",
                    c.is_signals() ? "To compute with arrows, we make them numbers. " : ""),
      .explains = {c.is_signals() ? "j" : "i"},
      .knobs = {{c.say("Times that 1 is multiplied by $i$"), 0, 4, 1, true}},
      .draw =
          [=, &c](const Setting& at) {
            Drawing drawing;
            const Plane plane = unit_circle_in(drawing);
            for (int k = 0; k < 4; ++k) {
              const Value power = i.power(static_cast<std::size_t>(k));
              plane.dot(power.to_complex(), Ink::accent);
              plane.name(power.to_complex(), c.value(power), Ink::text);
              plane.spot(power.to_complex(), {{0, k == 0 && at[0] > 2 ? 4 : k}});
            }
            plane.arrow(0, std::polar(1.0, at.positions[0] * std::numbers::pi / 2), Ink::lit);
            Phrase product = 1;
            for (int k = 0; k < at[0]; ++k) product = c.math("#*i", product);
            drawing.lines = {named_value(product, c.value(i.power(at.count(0))))};
            if (c.is_signals()) drawing.lines.emplace_back("A raised dot means times.");
            return drawing;
          },
      .question = {c.say("What is $i^6$?"),
                   Typed{{i.power(6)},
                         {{{number(0, 6)}, c.say("That is $6 × i$. We want six factors $i$.")},
                          {numbers({1}), "Four quarter turns lead back to 1. Go two further."}}},
                   "Start at 1, and make six quarter turns.",
                   c.say("Six quarter turns are a full turn and a half, so $i^6 = -1$.")},
      .stills = {{{0}}, {{1}}, {{2}}},
      .notes = c.say("Assume nothing here. The number $-i$ squares to $-1$ as well, so the "
                     "squares of $1, -1, i, -i$ are 1 and $-1$, which differ only in sign.")};
}

LessonScreen plane_screen(const Course& c) {
  const Value w = number(1, 2);
  const Value wanted = number(3, -1);
  const auto objection = [=, &c](const Setting& at) {
    const Complex gap = (number(at[0], at[1]) + w - wanted).to_complex();
    if (gap == 0.0) return Phrase();
    return c.say("The sum ends too far #.", gap.real() > 0   ? "right"
                                            : gap.real() < 0 ? "left"
                                            : gap.imag() > 0 ? "up"
                                                             : "down");
  };
  return {
      .id = "plane",
      .title = "Complex numbers fill a plane",
      .text = c.say("A complex number such as $3 + 2i$ is the arrow that goes 3 to the right "
                    "and 2 up. Its real part is 3, and its imaginary part is 2. To add two of "
                    "them, add each part. In the picture, that lays the arrows head to tail. "
                    "Here # is added to a number $z$.",
                    c.value(w)),
      .explains = {"complex number", "real part", "imaginary part"},
      .knobs = knobs_of_z(c, 3, 3, 1),
      .draw =
          [=, &c](const Setting& at) {
            const Value z = number(at[0], at[1]);
            Drawing drawing;
            const Plane plane = grid_in(drawing, 5, 3);
            plane.arrow(0, (z + w).to_complex(), Ink::text);
            plane.arrow(z.to_complex(), (z + w).to_complex(), Ink::accent);
            plane.arrow(0, z.to_complex(), Ink::lit);
            plane.handle(z.to_complex());
            plane.name(z.to_complex(), c.math("z"), Ink::lit);
            plane.name((z + w).to_complex(), "sum", Ink::text);
            drawing.lines = {c.math("z = #", c.value(z)),
                             c.math("z + # = #", c.factor(w), c.value(z + w))};
            return drawing;
          },
      .question = {c.say("Move $z$ until the sum is #.", c.value(wanted)),
                   Challenge{{{2, -3}}, objection},
                   c.say("The sum must end 3 to the right of 0, and 1 down."),
                   c.math("# + # = #", c.factor(wanted - w), c.factor(w), c.value(wanted)) + "."},
      .notes =
          "The ordinary numbers are still there, along the horizontal line. Adding head "
          "to tail will come back when we undo the FFT."};
}

LessonScreen turning_screen(const Course& c) {
  const Value w = number(1, 1);
  const auto objection = [&c](const Setting& at) {
    if (at[0] != 0 || at[1] <= 0)
      return c.say("The angles add, so the angle of $z$ must itself be a quarter turn.");
    return at[1] == 2 ? Phrase() : c.say("The angle is right. Now make $z$ of length 2.");
  };
  const auto measures = [&c](const Phrase& name, const Value& value) {
    const Complex z = value.to_complex();
    if (value.is_zero()) return c.say("#: length 0", name);
    const long degrees = std::lround(std::arg(z) * 180 / std::numbers::pi);
    return c.say("#: #, angle #°", name, c.length(std::abs(z)), (degrees + 360) % 360);
  };
  return {
      .id = "turning",
      .title = "Multiplying turns and stretches",
      .text = c.say("Complex numbers multiply out as usual, with $i^2 = -1$. For example, "
                    "$#*i = i + i^2 = #$. The picture is simpler: the lengths of the arrows "
                    "multiply, and their angles add. An angle is measured anticlockwise, from "
                    "the direction of 1. A full turn, 360°, counts as 0°.",
                    c.factor(w), c.value(w * Exact::i())),
      .knobs = knobs_of_z(c, 2, -1, 2),
      .draw =
          [=, &c](const Setting& at) {
            const Value z = number(at[0], at[1]);
            Drawing drawing;
            const Plane plane = grid_in(drawing, 4, 2);
            plane.arrow(0, (z * w).to_complex(), Ink::text);
            plane.arrow(0, w.to_complex(), Ink::accent);
            plane.arrow(0, z.to_complex(), Ink::lit);
            plane.handle(z.to_complex());
            plane.name(z.to_complex(), c.math("z"), Ink::lit);
            plane.name(w.to_complex(), c.value(w), Ink::accent);
            const Point tip = plane.at((z * w).to_complex());
            drawing.scene.add(Label{"product", tip + Point{0, at[0] + at[1] < 0 ? 15.0 : -15.0},
                                    Anchor::middle, small_text},
                              Ink::text);
            drawing.lines = {measures(c.value(w), w), measures(c.math("z = #", c.value(z)), z),
                             measures(c.say("Their product #", c.value(z * w)), z * w)};
            return drawing;
          },
      .question = {c.say("Move $z$ so that it turns # a quarter turn anticlockwise, and doubles "
                         "its length.",
                         c.value(w)),
                   Challenge{{{0, 2}}, objection},
                   c.say("$z$ needs a quarter turn as its angle, and 2 as its length."),
                   c.math("#*2i = #", c.factor(w), c.value(w * number(0, 2))) + "."},
      .notes = c.say("Why: $(p + qi)*z$ goes $p$ steps along $z$, and $q$ steps along $z$ "
                     "turned a quarter. That is the arrow $p + qi$, drawn on a grid that $z$ "
                     "has turned and stretched. The angles shown are rounded.")};
}

Drawing draw_roots(const Course& c, std::size_t n, double power) {
  Drawing drawing;
  const Plane plane = unit_circle_in(drawing);
  for (std::size_t k = 0; k < n; ++k) {
    const Complex root = c.root_position(n, static_cast<double>(k));
    plane.dot(root, Ink::accent);
    plane.name(root, c.math("ω^#", k), Ink::text);
    plane.spot(root, {{0, static_cast<int>(k)}});
  }
  plane.arrow(0, c.root_position(n, power), Ink::lit);
  return drawing;
}

LessonScreen roots_screen(const Course& c) {
  return {.id = "roots",
          .title = "The roots of unity",
          .text = c.say("Let $ω$# be the number of length 1 that lies $1/n$ of a turn # from 1. "
                        "Multiplying by it only turns. So its powers step round a circle, from "
                        "$ω^0 = 1$, and $n$ steps lead back: $ω^n = 1$. These $n$ numbers are the "
                        "roots of unity (unity means 1).",
                        c.root_letter() == math("ω") ? " (omega)" : "", c.way_round()),
          .explains = {c.is_signals() ? "W" : "ω", "root of unity"},
          .knobs = {{c.say("Power $k$"), 0, 12, 1, true}, {c.say("Roots $n$"), 2, 12, 8}},
          .draw =
              [&c](const Setting& at) {
                Drawing drawing = draw_roots(c, at.count(1), at.positions[0]);
                drawing.lines = {c.say("With $n = #$, $ω^##$", at[1], at[0],
                                       c.is_about(c.root(at.count(1), at[0])))};
                return drawing;
              },
          .question = {c.say("With $n = 20$, what is $ω^{10}$?"),
                       Typed{{c.root(20, 10)},
                             {{numbers({1}), "Ten steps of the twenty go only half way round."},
                              {{c.root(4, 1)}, "That is a quarter turn, or five steps."}}},
                       "What share of a turn are 10 steps of the 20?",
                       c.say("It is half a turn from 1, so it is $-1$.")},
          .notes = c.say("Books write this number as $#^{#2πi/n}$; the lesson needs only the "
                         "picture. Courses differ in which way round it goes.",
                         math("e"), c.sign() > 0 ? "" : "−")};
}

Drawing draw_folding(const Course& c, double squarings) {
  constexpr std::size_t n = 8;
  const double done = std::floor(squarings);
  const double stretch = std::exp2(done) * (1 + squarings - done);
  const std::size_t stride = std::size_t{1} << std::lround(squarings);
  Drawing drawing;
  const Plane plane = Plane::round_zero(drawing, 280, 1, 52);
  plane.circle();
  for (std::size_t k = 0; k < n; k += stride) {
    const Complex root = c.root_position(n, static_cast<double>(k));
    if (k < n / 2 && stride < n) plane.line({root, -root}, Ink::wire, 1, true);
    plane.name(root, c.math("ω^#", k), Ink::text);
  }
  for (std::size_t k = 0; k < n; ++k)
    plane.dot(c.root_position(n, static_cast<double>(k) * stretch), Ink::accent);
  drawing.lines = {stride == n
                       ? Phrase("1 root")
                       : say("#: #", counted(n / stride, "root"), counted(n / stride / 2, "pair"))};
  return drawing;
}

LessonScreen folding_screen(const Course& c) {
  return {.id = "folding",
          .title = "Squaring folds the circle in two",
          .text = c.say("From now on, $n$ is a power of two: 2, 4, 8 and so on. Opposite roots "
                        "differ only in sign, so they are a pair, with the same square. Squaring "
                        "doubles each angle, and leaves the $n/2$ roots of unity. Those are in "
                        "pairs again, and so on until only 1 is left."),
          .knobs = {{"Times squared", 0, 3, 0, true}},
          .draw = [&c](const Setting& at) { return draw_folding(c, at.positions[0]); },
          .question = {c.say("With $n = 16$, the root opposite $ω^3$ is $ω$ to which power?"),
                       Typed{numbers({3 + 16 / 2}),
                             {{numbers({7}), "Half a turn is 4 steps among 8 roots. Here are 16."},
                              {numbers({13}), "That is its mirror image. Go across the centre."},
                              {numbers({-3}), "That is its mirror image. Go across the centre."},
                              {numbers({6}), "That is its square."},
                              {numbers({-5}), "That is the root, but give a power from 0 to 15."}}},
                       "How many steps make half a turn?",
                       c.say("$3 + 8 = 11$. In general, $ω^{k+n/2} = -ω^k$.")},
          .stills = {{{0}}, {{1}}, {{2}}},
          .notes =
              "This is what the FFT rests on: each squaring leaves the same kind of "
              "set, half as large. The dashed lines join the pairs."};
}

LessonScreen roots_exercise(const Course& c) {
  const Values roots = {c.root(4, 0), c.root(4, 1), c.root(4, 2), c.root(4, 3)};
  return {
      .id = "roots-exercise",
      .title = "Your turn: four roots of unity",
      .text = c.say("Take $n = 4$. These four numbers will come up often."),
      .knobs = {{c.say("Power $k$"), 0, 4, 0, true}},
      .draw = [&c](const Setting& at) { return draw_roots(c, 4, at.positions[0]); },
      .question = {c.say("List $ω^0, ω^1, ω^2, ω^3$, without using $ω$."),
                   Typed{roots,
                         {{roots.picked({0, 3, 2, 1}),
                           c.say("Those go round the other way. Ours go #.", c.way_round())},
                          {roots.picked({1, 2, 3, 0}), c.say("Start from $ω^0$, which is 1.")}}},
                   c.say("Each step is a quarter turn #, and $i$ points up.", c.way_round()),
                   c.say("They are #.", c.list(roots))}};
}

}  // namespace

LessonSection roots_section(const Course& course) {
  return {"Complex numbers",
          "Squared, the roots of unity stay in pairs, until only 1 is left.",
          {quarter_turn_screen(course), plane_screen(course), turning_screen(course),
           roots_screen(course), folding_screen(course), roots_exercise(course)},
          "roots-8"};
}

}  // namespace fftrace::lesson
