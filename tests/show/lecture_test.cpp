#include "show/lecture/lecture.hpp"
#include "show/figure/line_breaks.hpp"
#include "show/figure/slides.hpp"
#include "show/lecture/layout.hpp"
#include "support/scenes.hpp"

namespace {

const char* const lecture_input = "3 5 1 6 -4 0 -2 9";

Lecture lecture_of(const Run& trace) {
  Strings notes;
  return lecture_on(trace.exhibit(), {}, notes);
}

Strings titles_of(const Lecture& lecture) {
  Strings titles;
  for (const Slide& slide : lecture.slides) titles.push_back(plain_text(slide.title));
  return titles;
}

/// All that is shown on the first slide whose title has these words, between bars.
std::string slide_with(const Lecture& lecture, std::string_view words) {
  for (std::size_t k = 0; k < lecture.slides.size(); ++k) {
    if (contains(plain_text(lecture.slides[k].title), words))
      return joined(texts_of(lecture_pictures(lecture)[k + 1]), "|");
  }
  return "there is no such slide";
}

void check_slides(const Run& trace, std::size_t most) {
  const Lecture lecture = lecture_of(trace);
  const Strings titles = titles_of(lecture);
  CHECK(lecture.slides.size() + 1 <= most);
  CHECK(std::set(titles.begin(), titles.end()).size() == titles.size());
  CHECK_HAS(joined(titles, "|"), " gives the same ");
  CHECK_HAS(joined(titles, "|"), "The algorithm");
  for (const Scene& picture : lecture_pictures(lecture)) CHECK(first_fault(picture) == "");
  std::optional<Rect> network_place;
  for (const Slide& slide : lecture.slides) {
    CAPTURE(plain_text(slide.title));
    CHECK_FALSE(slide.notes.empty());
    if (slide.figure_name == "network") {
      if (!network_place) network_place = arrange(slide).figure;
      CHECK(arrange(slide).figure == network_place);
    }
    CHECK(arrange(slide).least_scale >= least_scale);
    CHECK(break_lines(slide.title, title_place.size, title_place.rect.width()).size() == 1);
    std::size_t lines = 0;
    for (const Phrase& paragraph : slide.prose)
      lines += break_lines(paragraph, prose_place.size, prose_place.rect.width()).size();
    CHECK(lines <= 3);
  }
}

}  // namespace

TEST_CASE("a lecture on a transform tells its ideas in order", "[show]") {
  const Lecture lecture = lecture_of(traced("fft", {lecture_input}));
  CHECK(titles_of(lecture) ==
        Strings{"Evaluating at 8 points directly takes 56 multiplications",
                "The 8 points come in plus-minus pairs", "Split the coefficients into even and odd",
                "The two points of a pair share all their work",
                "Split again, until single numbers are left",
                "A butterfly gives two outputs for one multiplication",
                "The same butterfly, in this example's numbers", "The algorithm, in 8 lines",
                "Stage 1 makes 4 transforms of size 2", "Stage 2 makes 2 transforms of size 4",
                "Stage 3 completes the transform of size 8",
                "The result: all 8 values, from 12 multiplications",
                "The definition gives the same y₁", "The work grows as n log n, and not as n²",
                "A question: what if the coefficients of odd index change sign?",
                "The answer: the two halves of the output change places"});
  CHECK_HAS(slide_with(lecture, "even and odd"),
            "Aₑ(x) = 3 + x − 4x² − 2x³|Aₒ(x) = 5 + 6x + 9x³|A(x) = Aₑ(x²) + x·Aₒ(x²)");
  CHECK_HAS(slide_with(lecture, "Split again"), "3|−4|1|−2|5|0|6|9|size 1|a₀|a₄|a₂|a₆|a₁|a₅|a₃|a₇");
  // Aₑ(i) = 3 + i + 4 + 2i, and Aₒ(i) = 5 + 6i − 9i.
  CHECK_HAS(slide_with(lecture, "same butterfly"), "e₁ = 7 + 3i|o₁ = 5 − 3i");
  CHECK_HAS(slide_with(lecture, "work grows"), "1,024|1,048,576|10,240|102");
}

TEST_CASE("the answer to the room's question is the transform of its new input", "[show]") {
  for (const auto& [input, size] :
       {std::pair{lecture_input, "8"}, {"1 0 2 0", "4"}, {"1 5 2", "3"}}) {
    const Options options = {{"size", size}};
    const Lecture lecture = lecture_of(traced("fft", {input}, options));
    Strings new_input;
    for (const auto& row : lecture.slides.end()[-2].table->rows)
      new_input.push_back(plain_text(row[2], Charset::ascii));
    CHECK(joined(new_input, " ") != input);
    const Run direct = traced("dft", {joined(new_input, ", ")}, options);
    for (std::size_t k = 0; k < direct.result.size(); ++k)
      CHECK(lecture.slides.back().table->rows[k][2] == Writer(direct.task).value(direct.result[k]));
  }
}

TEST_CASE("a lecture on a product opens one transform, and checks the long way", "[show]") {
  const Lecture lecture = lecture_of(traced("multiply", {"1 2 3", "2 -1 1"}));
  const Strings titles = titles_of(lecture);
  CHECK(std::count_if(titles.begin(), titles.end(),
                      [](const auto& title) { return title.starts_with("Stage 1"); }) == 1);
  CHECK_HAS(slide_with(lecture, "gives the same"),
            "times 2|2|4|6|times −x|−1|−2|−3|times x²|1|2|3|sum|2|3|5|−1|3|our way|2|3|5|−1|3");
  CHECK_HAS(slide_with(lecture, "wraps round"), "0|2|5|1|3|3|2|5|5|3|−1|−1|4|3");
  CHECK_HAS(slide_with(
                lecture_of(traced("multiply", {"1 2", "3 4"}, {{"negacyclic", ""}, {"size", "2"}})),
                "gives the same"),
            "sum|3|10|8|wrapped|−5|10");
}

TEST_CASE("what a lecture says holds for its own case", "[show]") {
  // A(1) = 3 and B(1) = 4, which the unitary convention halves.
  const Lecture unitary =
      lecture_of(traced("multiply", {"1 2", "3 1"}, {{"convention", "unitary"}}));
  CHECK_HAS(slide_with(unitary, "Interpolate"), "First multiply each by 2");
  CHECK_HAS(slide_with(unitary, "Interpolate"), "A(ωᵏ)/√n|3/2|");
  const Lecture twisted =
      lecture_of(traced("multiply", {"1 2 3 4", "5 6 7 8"}, {{"negacyclic", ""}, {"mod", "17"}}));
  CHECK_HAS(slide_with(twisted, "every term"), "x⁴ counts as −1");
  CHECK_HAS(slide_with(twisted, "Evaluate:"), "A(ψ·ωᵏ)|16|");  // 1 + 2·9 + 3·81 + 4·729 = 3178
  CHECK_HAS(slide_with(twisted, "detour"), "8|64|44|");        // 3·12 + 8, with no padding
  CHECK_HAS(
      slide_with(lecture_of(traced("fft", {"0 5 3 7 7 2 1 6"}, {{"mod", "17"}})), "gives the same"),
      "61, which is 10 mod 17");
  CHECK_HAS(plain_text(lecture_of(traced("fft", {lecture_input})).slides[8].notes),
            "takes (6, 9) to (15, −3)");
}

TEST_CASE("a lecture's checks tell of a trace that is wrong", "[show]") {
  Run transform = traced("fft", {"0 18 -15 3"});
  transform.steps.back().get<step::Return>().outputs.set(1, whole(7));
  CHECK_HAS(slide_with(lecture_of(transform), "gives another"), "The products add up to 15 + 15i");
  Run product = traced("multiply", {"1 1 1", "2 1"});
  product.steps.back().get<step::Scale>().after.set(0, whole(7));
  CHECK_HAS(slide_with(lecture_of(product), "gives other"), "sum|2|3|3|1|our way|7|3|3|1");
}

TEST_CASE("lectures are short and clear in every algorithm, notation and arithmetic", "[show]") {
  const Strings notations = {"even-odd", "clrs", "indexed", "dsp"};
  const std::vector<Options> arithmetics = {{}, {{"mod", "17"}}, {{"decimal", ""}}};
  std::size_t turn = 0;
  for (const char* algorithm : {"recursive", "iterative", "dif", "direct"}) {
    for (Options options : arithmetics) {
      options.set("algorithm", algorithm);
      options.set("notation", notations[turn++ % 4]);
      CAPTURE(options.all());
      check_slides(traced(turn % 5 == 0 ? "ifft" : "fft", {lecture_input}, options), 17);
      check_slides(traced("multiply", {"1 2 3", "2 -1 1"}, options), 21);
    }
  }
}

TEST_CASE("so they are at other sizes, and with other options", "[show]") {
  Dice dice(17);
  for (const std::size_t n : {2U, 3U, 4U, 6U, 9U, 12U, 16U}) {
    CAPTURE(n);
    check_slides(traced("fft", {dice.vector(n)}, {{"size", std::to_string(n)}}), 18);
  }
  for (const Options& options : std::vector<Options>{{{"radix", "4"}},
                                                     {{"convention", "unitary"}, {"polar", ""}},
                                                     {{"shift", ""}},
                                                     {{"negacyclic", ""}, {"mod", "17"}}}) {
    CAPTURE(options.all());
    check_slides(traced("fft", {lecture_input}, options), 17);
  }
  check_slides(
      traced("fft", {dice.vector(16)}, {{"radix", "4"}, {"algorithm", "dif"}, {"mod", "17"}}), 17);
  check_slides(traced("fft", {"a b c d"}), 17);
  check_slides(traced("ifft", {"6, 15+15i, -36, 15-15i"}, {{"via-forward", ""}}), 17);
  check_slides(traced("multiply", {"-3 + 4x^2 + 5x^3", "-3 - 3x^2 + 7x^5"}), 21);
  check_slides(traced("multiply", {"386", "47"}, {{"integers", ""}}), 21);
  check_slides(traced("multiply", {"1 1", "2 1"}, {{"at", "0 1 2 3"}}), 21);
  check_slides(traced("multiply", {"1 2 3 4", "5 6 7 8"}, {{"negacyclic", ""}, {"mod", "17"}}), 21);
  check_slides(traced("convolve", {"1 2 3 4", "0 1 0 2"}, {{"cyclic", ""}}), 21);
  check_slides(traced("convolve", {"1 2 3 4", "1 -1"}, {{"mode", "same"}, {"convention", "dsp"}}),
               21);
}

TEST_CASE("a cover says what its own talk is about", "[show]") {
  const auto purpose = [](const char* operation, const Strings& operands, const Options& options) {
    return plain_text(lecture_of(traced(operation, operands, options)).purpose);
  };
  const Options dsp = {{"convention", "dsp"}};
  CHECK_HAS(purpose("fft", {"1 2"}, dsp), "a signal to its frequencies");
  CHECK_HAS(purpose("ifft", {"1 2"}, dsp), "frequencies back to a signal");
  CHECK_HAS(purpose("fft", {"1 2"}, {{"mod", "17"}}), "coefficients to its values");
  CHECK_HAS(purpose("idft", {"1 2"}, {}), "values back to its coefficients");
  CHECK_HAS(purpose("multiply", {"1 2", "3 4"}, {}), "two polynomials");
  CHECK_HAS(purpose("multiply", {"12", "34"}, {{"integers", ""}}), "two whole numbers");
  CHECK_HAS(purpose("convolve", {"1 2", "3 4"}, dsp), "their convolution");
}

TEST_CASE("the pseudocode is that of the example, in the reader's notation", "[show]") {
  const auto code = [](const char* operation, const Options& options) {
    return slide_with(lecture_of(traced(operation, {"1 5 2 7"}, options)), "The algorithm");
  };
  CHECK_HAS(code("fft", {}), "e = FFT(even, ω²)");
  CHECK_HAS(code("fft", {{"notation", "clrs"}}), "y^[1] = FFT(odd, ");
  CHECK_HAS(code("fft", {{"convention", "dsp"}}), "X[k], X[k + N/2] = E[k] ± Wᵏ·O[k]");
  CHECK_HAS(code("ifft", {}), "and ω⁻¹");
  CHECK_HAS(code("ifft", {{"algorithm", "iterative"}}), "p + ωₘ⁻ᵏ·q");
  CHECK_HAS(code("fft", {{"algorithm", "dif"}}), "(p − q)·ωₘᵏ");
  CHECK_HAS(code("fft", {{"radix", "4"}}), "index mod 4");
  CHECK_HAS(code("fft", {{"size", "6"}}), "least factor");
  CHECK_HAS(code("dft", {}), "DFT(a, ω)");
}

TEST_CASE("no slide has a value that is a sum of powers of the root", "[show]") {
  const auto check_values = [](const std::vector<Scene>& slides) {
    // In such a sum a coefficient stands straight before the root, as in 5ω₁₆³.
    const auto is_multiple = [](const Symbol& left, const Symbol& right) {
      return left.kind == Symbol::Kind::number && right.text == "ω";
    };
    for (const Scene& slide : slides) {
      for (const Element& element : slide.elements) {
        const auto* label = std::get_if<Label>(&element.shape);
        if (label == nullptr || label->is_title) continue;
        const std::vector<Symbol>& symbols = label->text.symbols();
        if (std::adjacent_find(symbols.begin(), symbols.end(), is_multiple) != symbols.end())
          FAIL_CHECK(plain_text(label->text));
      }
    }
  };
  const Run product = traced("multiply", {"-3 + 4x^2 + 5x^3", "-3 - 3x^2 + 7x^5"});
  CHECK_HAS(slide_with(lecture_of(product), "Evaluate:"), "rounded to two places");
  for (const Run& trace : {product, traced("fft", {"1 2 0 3 0"}, {{"size", "5"}}),
                           traced("fft", {"0 2 0 3"}, {{"size", "16"}}),
                           traced("fft", {"2 3 4 5 6 7 8 9"}, {{"negacyclic", ""}}),
                           traced("multiply", {"2 3 4 5 6 7 8 9", "2 3"}, {{"negacyclic", ""}})}) {
    check_values(lecture_pictures(lecture_of(trace)));
  }
  Strings notes;
  check_values(slides_of(product.exhibit(),
                         {.view = {}, .selection = {}, .title = {}, .by_stage = true}, notes));
}

TEST_CASE("what has no lecture is told why", "[show]") {
  CHECK_REFUSED(lecture_of(traced("fft", {Dice(1).vector(32)})), "limit of 16 for a lecture");
  CHECK_REFUSED(lecture_of(traced("fft", {"5"})), "nothing to lecture on");
  CHECK_REFUSED(lecture_of(traced("roots", {"8"})), "a lecture is on one transform");
  CHECK_REFUSED(lecture_of(traced("convolve", {"1 2", "3 4"}, {{"by", "sum"}})),
                "a lecture is on one transform");
}
