#include "teach/lesson/figures/boxes.hpp"
#include "teach/lesson/figures/plane.hpp"
#include "teach/lesson/sections/sections.hpp"

namespace fftrace::lesson {
namespace {

LessonScreen grid_screen(const Course& c) {
  const Values a = numbers({2, 3, 7});
  const Values b = numbers({1, 4, 5});
  const Values product = product_of(c, a, b);
  return {
      .id = "grid",
      .title = "The FFT is a fast way to multiply",
      .text = c.say("The fast Fourier transform, or FFT, speeds up multiplying polynomials. A "
                    "polynomial is a sum of terms, such as #. Its numbers # are its coefficients. "
                    "The slow way is this grid: multiply every term by every term, then add those "
                    "with the same power.",
                    c.polynomial(a), c.list(a)),
      .explains = {"FFT", "polynomial", "coefficient"},
      .knobs = {{c.say("Power of $x$"), 0, 4, 2}},
      .draw =
          [=, &c](const Setting& at) {
            Drawing drawing = draw_product_grid(c, a, b, at.count(0));
            drawing.lines = {
                c.say("Lit boxes: #", diagonal_sum(c, a, b, at.count(0))),
                c.math(at[0] < 4 ? "(#)(#) = # + …" : "(#)(#) = #", c.polynomial(a),
                       c.polynomial(b), c.polynomial(product.slice(0, at.count(0) + 1)))};
            return drawing;
          },
      .question = {c.say("What is the coefficient of $x^3$ in the product?"),
                   Typed{{product[3]},
                         {{{a[2] * b[1]}, c.say("That is one box. Another has $x^3$ too.")},
                          {{a[1] * b[2]}, c.say("That is one box. Another has $x^3$ too.")},
                          {{product[2]}, c.say("That belongs to $x^2$. Go one diagonal on.")}}},
                   c.say("Find every box with $x^3$, and add their numbers."),
                   c.say("#, so it is #.", diagonal_sum(c, a, b, 3), c.value(product[3]))},
      .notes =
          "Everyone has done this by hand. Point out that equal powers lie along a diagonal, "
          "and that we list coefficients from the lowest power up."};
}

Drawing draw_square(const Course& c, int n) {
  constexpr int most = 16;
  Drawing drawing{{300, 300, {}}};
  const Plane plane(drawing, {14, 14, 286, 286}, {1, most}, {most, 1});
  for (int row = 1; row <= most; ++row) {
    for (int column = 1; column <= most; ++column) {
      plane.dot(Complex(column, row), row <= n && column <= n ? Ink::accent : Ink::panel);
      plane.spot(Complex(column, row), {{0, std::max(row, column)}});
    }
  }
  const auto side = static_cast<std::size_t>(n);
  drawing.lines = {c.say("$n = #$: #", n, counted(side * side, "product"))};
  return drawing;
}

LessonScreen square_screen(const Course& c) {
  constexpr int n = 30;
  return {.id = "square",
          .title = "Twice as long is four times the work",
          .text = c.say("Let each polynomial have $n$ coefficients. Then the grid has $n$ rows and "
                        "$n$ columns, so it takes $n^2$ multiplications: one for each blue dot. "
                        "For long polynomials that is too slow, even on a computer. The FFT gets "
                        "the same answer without filling the grid."),
          .knobs = {{c.say("Coefficients $n$"), 1, 16, 4}},
          .draw = [&c](const Setting& at) { return draw_square(c, at[0]); },
          .question = {c.say("How many multiplications does the grid take for $n = #$?", n),
                       Typed{numbers({n * n}),
                             {{numbers({n}), "That is only one row of the grid."},
                              {numbers({2 * n}),
                               "That adds the two lengths, but every term meets every term."}}},
                       c.say("There are # rows, of # products each.", n, n),
                       c.math("# × # = #", n, n, n * n) + "."},
          .stills = {{{4}}, {{8}}, {{16}}},
          .notes =
              "Each square has twice the side of the one before. With a million coefficients "
              "in each factor, the grid has a million million boxes."};
}

LessonScreen dice_screen(const Course& c) {
  const Values die = numbers({0, 1, 1, 1, 1, 1, 1});
  const Values ways = product_of(c, die, die);
  const auto objection = [=, &c](const Setting& at) {
    const Value count = ways[at.count(0)];
    if (count.to_complex() == ways.largest_part()) return Phrase();
    return c.say("Another diagonal has more boxes than this one's #.", c.value(count));
  };
  return {.id = "dice",
          .title = "Two dice make the same grid",
          .text = c.say("Write a die as $x + x^2 + … + x^6$, with each score as a power. "
                        "Multiplying two terms adds their scores. So in the product of two dice, "
                        "each coefficient counts the ways to throw one total. Combining two lists "
                        "by this grid is called convolution."),
          .explains = {"convolution"},
          .knobs = {{"Total", 2, 12, 4}},
          .draw =
              [=, &c](const Setting& at) {
                Drawing drawing = draw_product_grid(c, die, die, at.count(0));
                drawing.lines = {c.say("Lit boxes: #", c.term(ways[at.count(0)], at.count(0))),
                                 c.say("Ways to throw #: #", at[0], c.value(ways[at.count(0)]))};
                return drawing;
              },
          .question = {"Light up the total that can be thrown in the most ways.",
                       Challenge{{{7}}, objection}, "Look for the longest diagonal.",
                       c.say("There are # ways to throw 7.", c.value(ways[7]))},
          .notes =
              "Ask which total is the likeliest: 7, on the longest diagonal. With chances as the "
              "coefficients, the grid serves for loaded dice too."};
}

LessonScreen integers_screen(const Course& c) {
  const Values a = numbers({6, 8, 3});
  const Values b = numbers({7, 4});
  const Values product = product_of(c, a, b);
  const auto at_ten = [&](const Values& digits) { return c.value(values_at(c, digits, {10})[0]); };
  const Phrase total = c.say("With 10 for $x$: $# × # = #$", at_ten(a), at_ten(b), at_ten(product));
  const Values other = product_of(c, numbers({1, 2}), numbers({3, 4}));
  return {.id = "integers",
          .title = "So do long numbers",
          .text = c.say("The number # is # with 10 in place of $x$: its digits are coefficients. "
                        "To multiply it by #, multiply the two polynomials, and then put 10 for "
                        "$x$. So a fast way for polynomials is also a fast way for numbers with "
                        "millions of digits.",
                        at_ten(a), c.polynomial(a), at_ten(b)),
          .knobs = {{c.say("Power of $x$"), 0, 3, 1}},
          .draw =
              [=, &c](const Setting& at) {
                Drawing drawing = draw_product_grid(c, a, b, at.count(0));
                drawing.lines = {c.say("Lit boxes: #", diagonal_sum(c, a, b, at.count(0))),
                                 c.say("Product: #", c.polynomial(product)), total};
                return drawing;
              },
          .question = {c.say("21 × 43 becomes $(1 + 2x)(3 + 4x)$. What is the coefficient of $x$ "
                             "in that product?"),
                       Typed{{other[1]},
                             {{numbers({4}), c.say("That is $1 × 4x$. Add $2x × 3$.")},
                              {numbers({6}), c.say("That is $2x × 3$. Add $1 × 4x$.")},
                              {{other[2]}, c.say("$2x × 4x$ belongs to $x^2$.")}}},
                       c.say("Two of the four products have just one $x$."),
                       c.say("$1 × 4 + 2 × 3 = #$. The product is #, which is # at 10.",
                             c.value(other[1]), c.polynomial(other), at_ten(other))},
          .notes = "This is the long multiplication of school, with the carrying left to the end."};
}

LessonScreen why_exercise(const Course& c) {
  const Values a = numbers({3, 4, 5});
  const Values b = numbers({1, 2});
  const Values product = product_of(c, a, b);
  return {.id = "why-exercise",
          .title = "Your turn: a product by the grid",
          .text = c.say("Multiply # by #.", c.polynomial(a), c.polynomial(b)),
          .knobs = {{c.say("Power of $x$"), 0, 3, 0}},
          .draw = [=, &c](const Setting& at) { return draw_product_grid(c, a, b, at.count(0)); },
          .question = {"List the product's coefficients, lowest power first, with commas between.",
                       Typed{product}, "Each of the four diagonals gives one coefficient.",
                       c.say("The product is #.", c.polynomial(product))}};
}

}  // namespace

LessonSection why_section(const Course& course) {
  return {"Why",
          course.say("Multiplying polynomials by the grid takes $n^2$ products."),
          {grid_screen(course), square_screen(course), dice_screen(course), integers_screen(course),
           why_exercise(course)},
          "grid"};
}

}  // namespace fftrace::lesson
