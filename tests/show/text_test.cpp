#include "show/document/wrap.hpp"
#include "support/support.hpp"

namespace {

const Run& fft_4() {
  static const Run trace = traced("fft", {"0 18 -15 3"});
  return trace;
}

}  // namespace

TEST_CASE("each butterfly is shown with its numbers put in", "[show]") {
  const std::string text = rendered(fft_4());
  CHECK_HAS(text, "│ k = 1   y₁ = 15 + i·15 = 15 + 15i\n│         y₃ = 15 − i·15 = 15 − 15i\n");
  CHECK_HAS(text, "│  ├─ odd: FFT(−15) = (−15)\n");
  CHECK_HAS(text, "4 multiplications and 8 additions; Horner's rule at 4 points takes 12 and 12.");
  CHECK_HAS(rendered(traced("fft", {"1 2 3 4"}, {{"mod", "17"}})), "y₁ = 15 + 13·15 = 210 ≡ 6");
  CHECK_HAS(rendered(traced("fft", {"1 2 3 4 5"}, {{"algorithm", "iterative"}})),
            "001 → 100   place 1 takes entry 4, which is 5");
}

TEST_CASE("an inverse shows its root and its scaling, and a product its polynomial", "[show]") {
  const std::string inverse = rendered(traced("ifft", {"1 2 3"}));
  CHECK_HAS(inverse, "Pad with 1 zero to length 4: (1, 2, 3, 0)");
  CHECK_HAS(inverse, "conjugate root, ω⁻¹ = −i");
  CHECK_HAS(inverse, "Divide by n = 4: (3/2, −1/2 − i/2, 1/2, −1/2 + i/2)");
  CHECK_HAS(rendered(traced("multiply", {"t/2 - i", "t + 2"})), "C(t) = −2i + (1 − i)t + (1/2)t²");
}

TEST_CASE("each notation has its own symbols", "[show]") {
  const auto in = [](const char* notation) {
    return rendered(traced("fft", {"0 18 -15 3"}, {{"notation", notation}, {"sign", "-1"}}));
  };
  CHECK_HAS(in("even-odd"), "yₖ = Aₑ(ω²ᵏ) + ωᵏ·Aₒ(ω²ᵏ)");
  CHECK_HAS(in("clrs"), "yₖ = yₖ^[0] + ω₄ᵏ·yₖ^[1]");
  CHECK_HAS(in("indexed"), "odd p₀₁ = (−15)");
  CHECK_HAS(in("dsp"), "X[k] = E[k] + W₄ᵏ·O[k]");
  CHECK_HAS(in("dsp"), "15 − 15j");
  CHECK_HAS(rendered(traced("fft", {"0 18 -15 3"}, {{"notation", "dsp"}})), "W₄⁻ᵏ·O[k]");
}

TEST_CASE("a view can be narrowed", "[show]") {
  CHECK_HAS(rendered(fft_4(), {{"depth", "1"}}),
            "├─ even: FFT(0, −15) = (−15, 15)\n├─ odd: FFT(18, 3) = (21, 15)\n");
  const std::string odd = rendered(fft_4(), {{"call", "1"}});
  CHECK_HAS(odd, "o₀ = 18 + 1·3 = 21");
  CHECK_LACKS(odd, "0 + 1·(−15)");
  CHECK(rendered(fft_4(), {{"call", "odd"}}) == odd);
  CHECK(rendered(fft_4(), {{"steps", "11:11"}})
            .ends_with("\n\n11  │  │ k = 0   e₀ = 0 + 1·(−15) = −15\n    │  │         e₁ = 0 − "
                       "1·(−15) = 15\n"));
  CHECK_HAS(rendered(fft_4(), {{"view", "table"}}), "a₂ = −15   15       y₁ = 15 + 15i");
  CHECK_HAS(rendered(fft_4(), {{"view", "tree"}}),
            "└─ odd: FFT(18, 3) = (21, 15)\n   ├─ even: FFT(18) = (18)\n");
  CHECK_REFUSED(rendered(fft_4(), {{"call", "000"}}), "there is no call '000'");
  CHECK_REFUSED(rendered(fft_4(), {{"steps", "90:99"}}), "this trace has 25 steps");
}

TEST_CASE("lines wrap to the width, between values", "[show]") {
  const Run trace = traced("multiply", {"3 5 1 6", "1 -2 7"});
  for (const char* view : {"steps", "table", "tree", "result"}) {
    for (const std::size_t width : {40U, 60U, 80U}) {
      const std::string text = rendered(trace, {{"view", view}, {"width", std::to_string(width)}});
      CAPTURE(text);
      CHECK(all_of(split(text, '\n'),
                   [&](std::string_view line) { return display_width(line) <= width; }));
    }
  }
  const std::string narrow =
      rendered(traced("fft", {"3 5 1 6 -4 0 -2 9"}), {{"view", "result"}, {"width", "40"}});
  CHECK_HAS(narrow, "(18, 7 + 4√2 + (3 + √2)i, −10i,\n7 − 4√2 + (−3 + √2)i, −22,\n");
}

TEST_CASE("ASCII output is ASCII throughout", "[show]") {
  for (const Run& trace : {traced("multiply", {"1 2 3 4 5", "1 2 3 4 5"}, {{"norm", "ortho"}}),
                           traced("roots", {"12"}), traced("matrix", {"5"}),
                           traced("fft", {"1 2 3 4"}, {{"mod", "5"}, {"algorithm", "dif"}})}) {
    const std::string text = rendered(trace, {{"ascii", ""}});
    CHECK(all_of(text, [](char c) { return (c >= ' ' && c <= '~') || c == '\n'; }));
    CHECK_LACKS(text, "\\u");
  }
}

TEST_CASE("a sum of powers has its decimal beside it, or in its place when long", "[show]") {
  CHECK_HAS(rendered(traced("fft", {"1 2"}, {{"size", "16"}})), "= 1 + 2ω₁₆ ≈ 2.8478 + 0.7654i");
  const std::string text = rendered(traced("fft", {"1 2 3 4 5 6 7 8 9"}));
  CHECK_HAS(text, "Values too long to read are shown as decimals");
  CHECK_HAS(text, "+ t ≈ −17.1371 + 25.1367i");
}

TEST_CASE("CSV holds the result, with nothing that a spreadsheet would run", "[show]") {
  CHECK(rendered(traced("ifft", {"-1 1 0 0"}), {{"format", "csv"}}) ==
        "index,re,im,exact\n0,0,0,0\n1,-0.25,-0.25,(-1/4-i/4)\n2,-0.5,0,(-1/2)\n3,-0.25,0.25,(-1/"
        "4+i/4)\n");
}

TEST_CASE("a last column of prose wraps in the room that is left", "[show]") {
  Table table{{"name", "score", "remarks"}, {{"Ada", "10", std::string(70, 'x')}}};
  CHECK(cut_table(table, Charset::unicode, 60).parts.size() == 2);
  table.ends_in_prose = true;
  const TableCut cut = cut_table(table, Charset::unicode, 60);
  CHECK(cut.parts.size() == 1);
  CHECK(cut.widths == std::vector<std::size_t>{4, 5, 45});  // and two gaps of 3
}
