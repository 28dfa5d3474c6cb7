#include "teach/lesson/figures/boxes.hpp"
#include "teach/lesson/figures/plane.hpp"
#include "teach/lesson/sections/sections.hpp"

namespace fftrace::lesson {
namespace {

Values through(const Course& c, const Values& values, const std::vector<int>& points) {
  return c.run("interpolate", {values}, at_points(points)).result;
}

Complex on_curve(const Values& coefficients, double x) { return {x, height_of(coefficients)(x)}; }

LessonScreen curve_screen(const Course& c) {
  const Values a = numbers({3, -2, 1});
  const auto working = [=, &c](int x) {
    return c.math("A(#) = 3 - 2*# + #^2 = #", x, as_term(x), as_term(x),
                  c.value(values_at(c, a, {x})[0]));
  };
  return {.id = "curve",
          .title = "A polynomial is also a curve",
          .text = c.say("Call this polynomial $A(x) = #$. Put a number in for $x$, and a number "
                        "comes out. The one put in is a point, and the one that comes out is the "
                        "value there. Working it out is called evaluating. All the values together "
                        "draw a curve.",
                        c.polynomial(a)),
          .explains = {"evaluate"},
          .knobs = {{c.say("Point $x$"), -2, 3, 2, true}},
          .draw =
              [=, &c](const Setting& at) {
                Drawing drawing;
                const Plane plane =
                    graph_in(drawing, {-2.5, 0}, {3.5, 14}, {{c.math("A(x)"), Ink::accent}});
                plane.axes(1, 2);
                plane.curve(height_of(a), Ink::accent);
                plane.handle(on_curve(a, at.positions[0]));
                for (int x = -2; x <= 3; ++x) plane.spot(x, {{0, x}});
                drawing.lines = {working(at[0]), "A raised dot means times."};
                return drawing;
              },
          .question = {c.say("Evaluate $A$ at the point 5."),
                       Typed{values_at(c, a, {5}),
                             {{numbers({3 - 10 + 10}), c.say("$5^2$ is $5 × 5$, not $5 × 2$.")},
                              {numbers({3 + 10 + 25}), "The middle term is subtracted."}}},
                       c.say("Put 5 for each $x$."), working(5) + "."},
          .notes = "Fix the two words now: a point goes in, and a value comes out."};
}

LessonScreen through_screen(const Course& c) {
  const std::vector<int> points = {-1, 0, 1};
  const Values wanted = numbers({1, 0, 2});
  const Values its_values = values_at(c, wanted, points);
  const auto objection = [=, &c](const Setting& at) {
    for (std::size_t k = 0; k < points.size(); ++k) {
      if (number(at[k]) != its_values[k])
        return c.say("The dot at # is at the wrong height. Put # for $x$ in #.", points[k],
                     points[k], c.polynomial(wanted));
    }
    return Phrase();
  };
  return {
      .id = "through",
      .title = "Three values fix three coefficients",
      .text = c.say("At whatever heights these three dots stand, exactly one polynomial with three "
                    "coefficients passes through them. (A coefficient may be 0.) Likewise, "
                    "values at $n$ different points fix $n$ coefficients. So values are a "
                    "second way to write a polynomial. Going back to coefficients is called "
                    "interpolating."),
      .explains = {"interpolate"},
      .knobs = {{c.say("Value at $-1$"), -4, 4, 2},
                {"Value at 0", -4, 4, -1},
                {"Value at 1", -4, 4, 0}},
      .draw =
          [=, &c](const Setting& at) {
            const Values a = through(c, numbers(at.all()), points);
            Drawing drawing;
            const Plane plane =
                graph_in(drawing, {-1.8, -5}, {1.8, 5}, {{c.math("A(x)"), Ink::accent}});
            plane.axes(1, 1);
            plane.curve(height_of(a), Ink::accent);
            for (std::size_t k = 0; k < points.size(); ++k) {
              plane.handle(Complex(points[k], at[k]));
              for (int y = -4; y <= 4; ++y) plane.spot(Complex(points[k], y), {{k, y}});
            }
            drawing.lines = {c.math("A(x) = #", c.polynomial(a)),
                             c.say("Its values: #", c.list(numbers(at.all())))};
            return drawing;
          },
      .question = {c.say("Move the dots until the polynomial is #.", c.polynomial(wanted)),
                   Challenge{{{3, 1, 3}}, objection},
                   c.say("Evaluate # at $-1$, 0 and 1.", c.polynomial(wanted)),
                   c.say("Its values are #, and they are enough to fix it.", c.list(its_values))},
      .stills = {{{2, -1, 0}}, {{-3, 2, 1}}},
      .notes = c.say("Two points fix a line, and three a parabola. There cannot be two such "
                     "polynomials: their difference would be 0 at $n$ points, though its "
                     "degree is below $n$.")};
}

LessonScreen pointwise_screen(const Course& c) {
  const Values a = numbers({1, 1});
  const Values b = numbers({4, -1});
  const Values product = product_of(c, a, b);
  const Values u = numbers({2, 3, 4});
  const Values v = numbers({5, 1, -2});
  const Values products = {u[0] * v[0], u[1] * v[1], u[2] * v[2]};
  return {
      .id = "pointwise",
      .title = c.say("At $n$ points, a product costs only $n$"),
      .text = c.say("Let $C$ be the product of the polynomials $A$ and $B$. At any point, the "
                    "value of $C$ is just the value of $A$ times the value of $B$. There is no "
                    "grid. If we know both at the same $n$ points, then $n$ multiplications "
                    "give $n$ values of $C$."),
      .knobs = {{c.say("Point $x$"), -1, 4, 2, true}},
      .draw =
          [=, &c](const Setting& at) {
            Drawing drawing;
            const Plane plane = graph_in(drawing, {-1.3, -1}, {4.3, 7},
                                         {{c.math("A"), Ink::accent},
                                          {c.math("B"), Ink::quiet, true},
                                          {c.math("C = A*B"), Ink::lit}});
            plane.axes(1, 1);
            plane.curve(height_of(a), Ink::accent);
            plane.curve(height_of(b), Ink::quiet, true);
            plane.curve(height_of(product), Ink::lit);
            plane.dot(on_curve(a, at.positions[0]), Ink::accent);
            plane.dot(on_curve(b, at.positions[0]), Ink::quiet);
            plane.handle(on_curve(product, at.positions[0]));
            for (int x = -1; x <= 4; ++x) plane.spot(x, {{0, x}});
            const auto here = [&](const Values& p) { return values_at(c, p, {at[0]})[0]; };
            drawing.lines = {c.math("C(#) = A(#)*B(#) = #*# = #", at[0], at[0], at[0],
                                    c.factor(here(a)), c.factor(here(b)), c.value(here(product)))};
            return drawing;
          },
      .question = {c.say("At three points, one polynomial has the values # and another #. "
                         "What values has their product there?",
                         c.list(u), c.list(v)),
                   Typed{products,
                         {{{u[0] + v[0], u[1] + v[1], u[2] + v[2]},
                           "Those are the values of the sum. Multiply them instead."},
                          {product_of(c, u, v),
                           "That is the grid, which is for coefficients. Values need none."}}},
                   "First times first, second times second, third times third.",
                   c.say("Point by point, that gives #.", c.list(products))},
      .notes =
          "This is the opening that the FFT uses. The same product that takes a grid in "
          "coefficients takes a single row in values."};
}

LessonScreen too_few_screen(const Course& c) {
  const Values a = numbers({1, 1});
  const Values b = numbers({2, -3, 1});
  const Values product = product_of(c, a, b);
  return {
      .id = "too-few",
      .title = "Too few points give the wrong product",
      .text = c.say(
          "A product is usually longer than its factors. These have 2 and 3 coefficients, and "
          "their product $(#)(#)$ has $2 + 3 - 1 = #$. So it needs values at # points. "
          "With fewer, interpolating finds a shorter polynomial, which fits the dots but "
          "is not the product.",
          c.polynomial(a), c.polynomial(b), product.size(), product.size()),
      .knobs = {{"Points used", 2, 5, 3}},
      .draw =
          [=, &c](const Setting& at) {
            std::vector<int> points = {0, 2, -1, 3, 1};
            points.resize(at.count(0));
            const Values found = through(c, values_at(c, product, points), points);
            Drawing drawing;
            const Plane plane = graph_in(
                drawing, {-1.6, -4}, {3.4, 10},
                {{"the product", Ink::quiet, true}, {"what interpolating finds", Ink::accent}});
            plane.axes(1, 2);
            plane.curve(height_of(found), Ink::accent);
            plane.curve(height_of(product), Ink::text, true);
            for (const int x : points) plane.dot(on_curve(product, x), Ink::lit);
            drawing.lines = {c.say("# points give #: #", at[0], c.polynomial(found),
                                   points.size() < product.size() ? "wrong" : "right")};
            return drawing;
          },
      .question = {"Two polynomials have 4 coefficients each. How many points does their product "
                   "need?",
                   Typed{numbers({4 + 4 - 1}),
                         {{numbers({4}), "That fixes each factor, but the product is longer."},
                          {numbers({6}), c.say("The highest power is $x^6$, but count $x^0$ too.")},
                          {numbers({8}), "That would work, but one fewer is enough."},
                          {numbers({16}), "That counts boxes of the grid, not its diagonals."}}},
                   c.say("Each goes up to $x^3$. How high does the product go?"),
                   c.say("$4 + 4 - 1 = 7$, one for each power from $x^0$ to $x^6$.")},
      .stills = {{{3}}, {{4}}},
      .notes =
          "Nothing warns you when there are too few points: a polynomial still comes out. "
          "More points than needed do no harm."};
}

std::vector<Leg> legs_at_points(const Course& c, const Values& a, const Values& b) {
  const std::vector<int> points = {0, 1, 2};
  const Values product = product_of(c, a, b);
  return {{{}, {{c.math("A"), a}, {c.math("B"), b}}},
          {"evaluate at the points 0, 1, 2",
           {{c.math("A"), values_at(c, a, points)}, {c.math("B"), values_at(c, b, points)}}},
          {"multiply point by point", {{c.math("C"), values_at(c, product, points)}}},
          {"interpolate", {{c.math("C"), product}}}};
}

LessonScreen plan_screen(const Course& c) {
  const std::vector<Leg> legs = legs_at_points(c, numbers({3, 2}), numbers({1, 5}));
  return {
      .id = "plan",
      .title = "A plan, and its catch",
      .text = c.say("To avoid the grid, evaluate both lists of coefficients, multiply the "
                    "values, and interpolate. The catch is that evaluating at one point takes "
                    "about $n$ multiplications, so $n$ points take about $n^2$. Interpolating "
                    "is no quicker. But we are free to choose the points."),
      .knobs = {{"Steps done", 0, 3, 0}},
      .draw =
          [=, &c](const Setting& at) {
            Drawing drawing = draw_route(c, legs, at.count(0));
            drawing.lines = {c.math("A(x) = #", c.polynomial(legs[0].lists[0].values)),
                             c.math("B(x) = #", c.polynomial(legs[0].lists[1].values))};
            return drawing;
          },
      .question = {"What must get faster, if the plan is to beat the grid?",
                   std::vector<Choice>{{"Multiplying the values",
                                        c.say("That step already takes only $n$ multiplications.")},
                                       {"Only evaluating",
                                        c.say("Then interpolating would still take about $n^2$.")},
                                       {"Both evaluating and interpolating"}},
                   "The slowest step sets the pace.",
                   "Both are as slow as the grid. One idea will speed up both."},
      .stills = {{{3}}},
      .notes = "Leave the room with the question: could well-chosen points share their work?"};
}

LessonScreen values_exercise(const Course& c) {
  const Values a = numbers({1, 1});
  const Values b = numbers({2, 1});
  const std::vector<Leg> legs = legs_at_points(c, a, b);
  const Values& values = legs[2].lists[0].values;
  return {.id = "values-exercise",
          .title = "Your turn: a product in values",
          .text = c.say("Take $A(x) = #$ and $B(x) = #$, and the points 0, 1 and 2.",
                        c.polynomial(a), c.polynomial(b)),
          .knobs = {{"Steps done for you", 0, 1, 0}},
          .draw = [=, &c](const Setting& at) { return draw_route(c, legs, at.count(0)); },
          .question = {"What are the product's values at those points?",
                       Typed{values,
                             {{legs[3].lists[0].values,
                               "Those are the product's coefficients, and not its values."}}},
                       c.say("Evaluate $A$ and $B$ at each point, and multiply."),
                       c.say("# times #, point by point, is #.", c.list(legs[1].lists[0].values),
                             c.list(legs[1].lists[1].values), c.list(values))}};
}

}  // namespace

LessonSection values_section(const Course& course) {
  return {"Values",
          "In values, a product takes one multiplication for each point.",
          {curve_screen(course), through_screen(course), pointwise_screen(course),
           too_few_screen(course), plan_screen(course), values_exercise(course)},
          "multiply-at-points"};
}

}  // namespace fftrace::lesson
