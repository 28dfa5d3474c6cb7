#include <bit>

#include "core/base/names.hpp"
#include "show/figure/typeset.hpp"
#include "show/lecture/chapters.hpp"
#include "show/lecture/diagrams.hpp"

namespace fftrace {
namespace {

constexpr double row_room = 880;

/// The inputs by name, with their values if a row of them fits a slide.
Regrouping input_row(const Example& example, const Writer& write) {
  Regrouping row;
  for (std::size_t j = 0; j < example.n; ++j) {
    row.names.push_back(example.input(j));
    row.values.push_back(write.value(example.opening.inputs[j]));
  }
  const double width =
      (widest(row.values, body_text, Fractions::stacked) + 16) * static_cast<double>(example.n);
  if (width > row_room || row.values == row.names) row.values.clear();
  row.radices = example.radices;
  return row;
}

Phrase power_of(const Phrase& x, std::size_t exponent) {
  return exponent == 1 ? x : math("#^#", x, exponent);
}

/// "Aₑ(x) = 3 + x − 4x² − 2x³", or as much of it as fits under the part.
Phrase part_caption(const Example& example, const Writer& write, std::size_t part) {
  const std::size_t radix = example.radix();
  const std::size_t size = example.part_size();
  if (write.is_dsp()) {
    if (!example.is_dif()) return write.part_name(example.site, {part, radix});
    return example.input(part == 0 ? example.index() : math("# + #", example.index(), part * size));
  }
  Values entries;
  for (std::size_t j = 0; j < size; ++j)
    entries.push_back(
        example.opening.inputs[example.is_dif() ? part * size + j : j * radix + part]);
  return math("#(#) = #", example.part_polynomial(part), write.variable(),
              write.polynomial(entries));
}

std::vector<Phrase> part_captions(const Example& example, const Writer& write) {
  std::vector<Phrase> captions;
  for (std::size_t part = 0; part < example.radix(); ++part)
    captions.push_back(part_caption(example, write, part));
  if (widest(captions, body_text, Fractions::stacked) * static_cast<double>(captions.size()) <=
      row_room)
    return captions;
  for (std::size_t part = 0; part < captions.size(); ++part)
    captions[part] = example.part_polynomial(part);
  return captions;
}

/// "A(x) = Aₑ(x²) + x·Aₒ(x²)"; in frequency, "A(x) = L(x) + x⁴·H(x)".
Phrase polynomial_identity(const Example& example) {
  const Phrase x = example.write.variable();
  const Phrase argument = example.is_dif() ? x : power_of(x, example.radix());
  Phrase sum = math("#(#)", example.part_polynomial(0), argument);
  for (std::size_t part = 1; part < example.radix(); ++part) {
    sum = math("# + #*#(#)", sum, power_of(x, example.is_dif() ? part * example.part_size() : part),
               example.part_polynomial(part), argument);
  }
  return math("#(#) = #", example.polynomial(), x, sum);
}

/// "X[k] = E[k] + Wᵏ·O[k]"
Phrase output_identity(const Example& example) {
  const Phrase k = math("k");
  Phrase sum = example.part_output(0, k);
  for (std::size_t part = 1; part < example.radix(); ++part)
    sum = math("# + #*#", sum, example.root(part == 1 ? k : math("#k", part)),
               example.part_output(part, k));
  return math("# = #", example.output(k), sum);
}

Phrase split_prose(const Example& example) {
  const Phrase x = example.write.variable();
  const std::size_t size = example.part_size();
  if (example.is_dif()) {
    return say(
        "Nothing changes its place. Entries that lie # apart will be combined, one from each part.",
        size);
  }
  if (example.write.is_dsp()) {
    return example.radix() == 2
               ? say("The even ones have a DFT of their own, #, and so have the odd ones, #. The "
                     "odd ones start one place later, and that delay multiplies their DFT by #.",
                     example.part_output(0, math("k")), example.part_output(1, math("k")),
                     example.root(math("k")))
               : say("Each part has a DFT of its own, of size #. Part $r$ starts $r$ places late, "
                     "and that delay multiplies its DFT by #.",
                     size, example.root(math("r k")));
  }
  return example.radix() == 2
             ? say("The even terms are a polynomial in $#^2$. So are the odd terms, once a factor "
                   "# is taken out. Each has half as many coefficients.",
                   x, x)
             : say("Once a power of # is taken out, each part is a polynomial in # with only #.", x,
                   power_of(x, example.radix()), counted(size, "coefficient"));
}

Slide first_split_slide(const Example& example, const Writer& write) {
  const std::string_view inputs = example.inputs_word();
  const bool halves = example.radix() == 2;
  Regrouping row = input_row(example, write);
  row.cuts = example.is_dif();
  row.captions = part_captions(example, write);
  Slide slide{example.is_dif() ? say("Cut the # into #", inputs,
                                     halves ? "a first and a second half" : "four quarters")
              : halves         ? say("Split the # into even and odd", inputs)
                               : say("Deal the # into # parts", inputs, example.radix())};
  slide.prose = {split_prose(example)};
  slide.figure = draw_split(row);
  slide.figure_name = "split";
  if (!example.write.is_dsp()) slide.formulas = {polynomial_identity(example)};
  if (example.write.is_dsp() && !example.is_dif()) slide.formulas = {output_identity(example)};
  slide.notes =
      "Follow one entry of each colour down its arrow. Nothing has been computed yet: the terms "
      "are only regrouped. If the room doubts it, put the parts back together on the board.";
  return slide;
}

/// Why halves in time save work.
Slide pair_slide(const Example& example) {
  const Phrase k = math("k");
  const Phrase x = example.write.variable();
  const std::size_t half = example.part_size();
  const Phrase even = example.part_output(0, k);
  const Phrase odd = example.part_output(1, k);
  Slide slide{"The two points of a pair share all their work"};
  slide.notes =
      "This is the whole idea, so give it time. The two lines differ in one sign. Whatever is "
      "computed for one point of a pair serves its partner too.";
  if (example.write.is_dsp()) {
    slide.prose = {
        say("# and # repeat after #. From $k$ to $k + #$, the factor only changes its sign. So two "
            "DFTs of size # give all # bins.",
            even, odd, counted(half, "bin"), half, half, example.n)};
    slide.formulas = {
        output_identity(example),
        math("# = # - #*#", example.output(math("k + #", half)), even, example.root(k), odd)};
    return slide;
  }
  const Phrase even_name = example.part_polynomial(0);
  const Phrase odd_name = example.part_polynomial(1);
  slide.prose = {
      say("Both lines use the same two values of the halves, so compute those once. There # only "
          "#, so each half is a transform of size #. Call their outputs # and #.",
          half == 1 ? "is" : "are", counted(half, "square"), half, even, odd)};
  slide.formulas = {
      polynomial_identity(example),
      math("#(-#) = #(#^2) - #*#(#^2)", example.polynomial(), x, even_name, x, x, odd_name, x)};
  if (example.trace.task.display.notation != Notation::indexed) {
    const Phrase square = example.root(math("2k"));
    slide.formulas.push_back(say("$# = #(#)$,  $# = #(#)$,  $# = #(#)$", example.output(k),
                                 example.polynomial(), example.root(k), even, even_name, square,
                                 odd, odd_name, square));
  }
  return slide;
}

/// Why more than two parts in time save work.
Slide parts_slide(const Example& example) {
  const std::size_t size = example.part_size();
  const std::string power = example.radix() == 3 ? "cube" : "fourth power";
  return {.title = say("Each part is needed at only #", counted(size, "point")),
          .prose = {say("The # points have only # different #. So each part is a transform of size "
                        "#, whose outputs repeat, and each of those serves # outputs of the whole.",
                        example.n, size, size == 1 ? power : power + "s", size, example.radix())},
          .formulas = {output_identity(example),
                       math("# = #", example.part_output(0, math("k + #", size)),
                            example.part_output(0, math("k")))},
          .notes =
              "This is the whole idea: what is computed once for a part is used again and again. "
              "Only the powers of the root differ from one use to the next."};
}

/// Why parts in frequency save work.
Slide frequency_slide(const Example& example) {
  const Phrase j = example.index();
  const std::size_t size = example.part_size();
  const std::size_t radix = example.radix();
  const auto entry = [&](std::size_t part) {
    return example.input(part == 0 ? j : math("# + #", j, part * size));
  };
  const auto transform_of = [&](const Phrase& output, const Phrase& name) {
    return math("# = ∑_# #*#", example.output(output), j, name,
                example.root(math("# # k", radix, j)));
  };
  Slide slide{radix == 2 ? "Sums give the even outputs, and differences the odd"
                         : "Every fourth output comes from one smaller transform"};
  slide.notes =
      "This is the whole idea. The combining is done first, and what is left is smaller problems "
      "of the same kind. It is the outputs that are split, hence the name: decimation in "
      "frequency.";
  if (radix == 2) {
    slide.prose = {
        say("In output $k$, entry $# + #$ has the same factor as entry #, times $(-1)^k$. So each "
            "sum below has only #: it is a transform of size #, with the root #.",
            j, size, j, counted(size, "term"), size, example.root(2))};
    const Phrase sum = example.part_output(0, j);
    const Phrase difference = example.part_output(1, j);
    slide.formulas = {
        say("#,  where $# = # + #$", transform_of(math("2k"), sum), sum, entry(0), entry(1)),
        say("#,  where $# = (# - #)*#$", transform_of(math("2k + 1"), difference), difference,
            entry(0), entry(1), example.root(j))};
    return slide;
  }
  slide.prose = {
      say("Entries # apart differ in their factors only by a quarter turn. So combine them first, "
          "in four ways $r = 0, 1, 2, 3$; a transform of size # then gives every fourth output.",
          size, size)};
  const Phrase combined = math("s_#^{[r]}", j);
  Phrase sum = entry(0);
  for (std::size_t part = 1; part < radix; ++part)
    sum = math("# + #*#", sum, example.root(part * size == 1 ? math("r") : math("#r", part * size)),
               entry(part));
  slide.formulas = {math("# = (#)*#", combined, sum, example.root(math("# r", j))),
                    transform_of(math("4k + r"), combined)};
  return slide;
}

Slide descent_slide(const Example& example, const Writer& write) {
  Regrouping row = input_row(example, write);
  const bool is_staged = example.site.is_staged();
  const std::vector<std::size_t>& order =
      example.is_dif() ? example.network.output_order : example.network.input_order;
  for (std::size_t place = 0; place < example.n && is_staged; ++place)
    row.captions.push_back(
        Phrase::signed_number(index_digits(order[place], example.n, example.radix())));
  if (example.is_dif()) row.values.clear();
  const bool names_are_long = example.trace.task.display.notation == Notation::indexed;
  for (std::size_t k = 0; k < example.n && example.is_dif(); ++k)
    row.names[k] = names_are_long ? Phrase(k) : example.output(k);

  Slide slide{"Split again, until single numbers are left"};
  slide.prose = {
      say("Each part is the same problem, only smaller, so it splits in the same way. After # only "
          "single numbers are left, and the transform of one number is that number.",
          counted(example.radices.size(), "level"))};
  if (is_staged) {
    slide.title =
        say("Splitting to the end puts the # in #-reversed order",
            example.is_dif() ? "outputs" : "inputs", example.radix() == 2 ? "bit" : "digit");
    slide.prose = {
        say("# Under each is its index in #. Read each index backwards, and you get 0, 1, 2, … "
            "from the left.",
            example.is_dif() ? "Each smaller problem splits its own outputs in the same way."
                             : "So a loop can start from this order, with no recursion.",
            base_name(example.site))};
  } else if (!std::has_single_bit(example.n)) {
    slide.title = "Split again, for as long as the size has a factor";
    slide.prose = {
        say("Each part is the same problem, only smaller. The last parts have size #, a prime, and "
            "are summed directly.",
            example.network.columns[1].block)};
  }
  slide.figure = draw_descent(row);
  slide.figure_name = "tree";
  slide.notes =
      "Read the tree downwards. Every level holds all the entries, in smaller groups, and the "
      "number of levels is the logarithm that will turn up in the cost. Note the order of the "
      "bottom row: the network has it too.";
  return slide;
}

}  // namespace

Slides split_slides(const Example& example) {
  if (example.radices.empty()) return {};
  const auto showing_inputs = [&](Slide (*make)(const Example&, const Writer&)) {
    return legible(example.trace, [&](const Writer& write) { return make(example, write); },
                   {example.opening.inputs});
  };
  Slides slides = {showing_inputs(first_split_slide), example.is_dif() ? frequency_slide(example)
                                                      : example.radix() == 2
                                                          ? pair_slide(example)
                                                          : parts_slide(example)};
  if (example.radices.size() > 1) slides.push_back(showing_inputs(descent_slide));
  return slides;
}

}  // namespace fftrace
