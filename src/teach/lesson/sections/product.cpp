#include "operations/convolution/sliding.hpp"
#include "teach/lesson/figures/boxes.hpp"
#include "teach/lesson/figures/plane.hpp"
#include "teach/lesson/sections/sections.hpp"

namespace fftrace::lesson {
namespace {

std::vector<Leg> legs_of_product(const Course& c, Values a, Values b) {
  Run run = c.run("multiply", {a, b});
  const auto& pointwise = std::find_if(run.steps.begin(), run.steps.end(), [](const Step& step) {
                            return step.is<step::Pointwise>();
                          })->get<step::Pointwise>();
  for (Values* list : {&a, &b, &run.result}) list->resize(run.task.size);
  return {{{}, {{c.math("A"), a}, {c.math("B"), b}}},
          {"evaluate: two FFTs",
           {{c.math("A"), pointwise.a_values}, {c.math("B"), pointwise.b_values}}},
          {"multiply point by point", {{c.math("C"), pointwise.products}}},
          {"interpolate: the inverse", {{c.math("C"), run.result}}}};
}

LessonScreen whole_product_screen(const Course& c) {
  const Values a = numbers({3, 2});
  const Values b = numbers({1, 5});
  const std::vector<Leg> legs = legs_of_product(c, a, b);
  const Run longer = c.run("multiply", {numbers({1, 1, 1, 1, 1}), numbers({1, 1, 1, 1, 1, 1})}, {},
                           Steps::left_out);
  return {
      .id = "product",
      .title = "The plan, made fast",
      .text = c.say("Here is $(#)(#)$ again, now at the roots of unity. The product has 3 "
                    "coefficients, so pad both lists to size 4. Transform both, multiply point "
                    "by point, and take the inverse. That is three FFTs and $n$ products, so "
                    "the work grows like $n$ $log_2$ $n$, and no longer like $n^2$.",
                    c.polynomial(a), c.polynomial(b)),
      .knobs = {{"Steps done", 0, 3, 0}},
      .draw = [=, &c](const Setting& at) { return draw_route(c, legs, at.count(0)); },
      .question = {"Two polynomials have 5 and 6 coefficients. What is the smallest size that "
                   "the FFTs can have?",
                   Typed{one_count(longer.task.size),
                         {{one_count(longer.result.size()),
                           "That is enough points, but the size must be a power of two."},
                          {numbers({8}), "Each factor fits that size, but the product does not."},
                          {numbers({32}), "That would work, but a smaller size is enough."}}},
                   "Count the product's coefficients. Then go up to a power of two.",
                   c.say("The product has # coefficients, and the next power of two is #.",
                         longer.result.size(), longer.task.size)},
      .stills = {{{3}}},
      .notes =
          "Compare it with the plan at the points 0, 1, 2: only the points have changed. "
          "The complex numbers are gone again at the end."};
}

Drawing draw_search(const Course& c, const Values& list, const Values& pattern,
                    const Values& scores, const Setting& at) {
  constexpr double cell = 42;
  constexpr double left = 76;
  const auto x_of = [](double place) { return left + cell * (place + 0.5); };
  Drawing drawing{{left + cell * static_cast<double>(list.size()), 150, {}}};
  Scene& scene = drawing.scene;
  for (const auto& [name, y] : {std::pair{"list", 20.0}, {"pattern", 60.0}, {"score", 130.0}})
    scene.add(Label{name, {left - 6, y}, Anchor::right}, Ink::quiet);
  for (std::size_t k = 0; k < list.size(); ++k)
    add_box(scene, {x_of(static_cast<double>(k)), 20}, cell, c.value(list[k]), Ink::panel);
  std::vector<Phrase> products;
  for (std::size_t j = 0; j < pattern.size(); ++j) {
    const Value product = pattern[j] * list[at.count(0) + j];
    add_box(scene, {x_of(at.positions[0] + static_cast<double>(j)), 60}, cell, c.value(pattern[j]),
            Ink::accent_panel);
    products.push_back(as_term(c.value(product)));
  }
  for (std::size_t k = 0; k < scores.size(); ++k) {
    const double x = x_of(static_cast<double>(k));
    add_box(scene, {x, 130}, cell, c.value(scores[k]),
            k == at.count(0) ? Ink::lit_panel : Ink::panel);
    drawing.spots.push_back({{x, 130}, {{0, static_cast<int>(k)}}});
    drawing.spots.push_back({{x + cell, 60}, {{0, static_cast<int>(k)}}});
  }
  scene.add_arrow({x_of(at.positions[0]), 80}, {x_of(at.positions[0]), 110}, Ink::wire);
  drawing.lines = {c.say("Score at position #: $# = #$", at[0],
                         joined(products, Symbol{Symbol::Kind::operation, "+"}),
                         c.value(scores[at.count(0)]))};
  return drawing;
}

LessonScreen search_screen(const Course& c, const Values& list, const Values& pattern) {
  const Values scores = product_of(c, list, pattern.picked(backwards(pattern.size())))
                            .slice(pattern.size() - 1, list.size() - pattern.size() + 1);
  const auto objection = [=, &c](const Setting& at) {
    const Value score = scores[at.count(0)];
    if (score == whole(pattern.size())) return Phrase();
    return c.say("The score here is #, so some entries differ.", c.value(score));
  };
  return {
      .id = "search",
      .title = "Another problem: find a pattern",
      .text =
          c.say("Slide a pattern along a list, both of 1s and $-1$s. To score a position, multiply "
                "the numbers that meet, and add: a match counts 1, and a mismatch $-1$. Every "
                "position takes a multiplication for each entry of the pattern. With many "
                "positions and a long pattern, that is slow."),
      .knobs = {{"Position", 0, static_cast<int>(scores.size()) - 1, 0, true}},
      .draw = [=, &c](const Setting& at) { return draw_search(c, list, pattern, scores, at); },
      .question = {"Slide the pattern to where it matches exactly.", Challenge{{{3}}, objection},
                   c.say("An exact match scores #.", pattern.size()),
                   c.say("Every entry matches there, so the score is #.", pattern.size())},
      .stills = {{{3}}},
      .notes =
          "The scores also find the nearest match, if there is no exact one. Ask whether these "
          "sums of products look familiar."};
}

LessonScreen scores_screen(const Course& c, const Values& list, const Values& pattern) {
  const Values reversed = pattern.picked(backwards(pattern.size()));
  const std::size_t first = pattern.size() - 1;  // the power of position 0
  return {
      .id = "scores",
      .title = "Its scores are one product",
      .text =
          c.say("Take the list as one polynomial, and the pattern, written backwards, as another. "
                "Along a diagonal of their grid, one power rises as the other falls. Since the "
                "pattern is backwards, its entries meet the list's just as they do in sliding. So "
                "each score is a coefficient, and one fast product gives them all."),
      .knobs = {{c.say("Power of $x$"), 0, static_cast<int>(list.size() + first) - 1, 5}},
      .draw =
          [=, &c](const Setting& at) {
            const std::size_t power = at.count(0);
            Drawing drawing = draw_product_grid(c, list, reversed, power);
            drawing.lines = {
                c.say("Lit boxes: #", diagonal_sum(c, list, reversed, power)),
                power >= first && power < list.size()
                    ? c.say("Its coefficient is the score at position #.", power - first)
                    : "Here the pattern hangs over an end of the list."};
            return drawing;
          },
      .question =
          {c.say("Here the score at position 0 is the coefficient of $x^2$. Which power is it for "
                 "a pattern of 5 entries? Give the exponent."),
           Typed{numbers({5 - 1}),
                 {{numbers({0}), "There, only the pattern's last entry meets the list."},
                  {numbers({2}), "That is for a pattern of 3 entries."},
                  {numbers({5}), c.say("The powers start at $x^0$.")}}},
           "Find the first diagonal that has a box in every row.",
           c.say("It is $x^4$: that is the first diagonal with all 5 of the pattern's entries.")},
      .notes =
          "The list runs along the top, and the reversed pattern down the side. The lit diagonal "
          "has the three products of the slide before. The FFT pays when the pattern is long."};
}

LessonScreen product_exercise(const Course& c) {
  const Values a = numbers({1, 2});
  const Values b = numbers({3, 1});
  const std::vector<Leg> legs = legs_of_product(c, a, b);
  const Values& u = legs[1].lists[0].values;
  const Values& v = legs[1].lists[1].values;
  const Values& products = legs[2].lists[0].values;
  Values with_wrong_square = products;  // as if i² were 1
  for (const std::size_t k : {1U, 3U})
    with_wrong_square.set(
        k, products[k] + number(2) * u[k].to_exact().imag() * v[k].to_exact().imag());
  return {.id = "product-exercise",
          .title = "Your turn: the middle of a product",
          .text = c.say("For $(#)(#)$, the two transforms are # and #.", c.polynomial(a),
                        c.polynomial(b), c.list(u), c.list(v)),
          .knobs = {{"Steps done for you", 0, 1, 1}},
          .draw = [=, &c](const Setting& at) { return draw_route(c, legs, at.count(0)); },
          .question = {"Which list goes into the inverse?",
                       Typed{products,
                             {{with_wrong_square, c.say("Remember that $i^2 = -1$.")},
                              {legs[3].lists[0].values, "That is what comes out of the inverse."}}},
                       c.say("Multiply point by point, with $i^2 = -1$."),
                       c.say("It is #, and its inverse is #.", c.list(products),
                             c.list(legs[3].lists[0].values))}};
}

}  // namespace

LessonSection product_section(const Course& course) {
  const Values list = numbers({1, -1, -1, 1, 1, -1});
  const Values pattern = numbers({1, 1, -1});
  return {"The whole product",
          "Pad, transform both, multiply point by point, and go back.",
          {whole_product_screen(course), search_screen(course, list, pattern),
           scores_screen(course, list, pattern), product_exercise(course)},
          "multiply-4"};
}

}  // namespace fftrace::lesson
