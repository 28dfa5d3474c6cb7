#include "read/maths/vector_text.hpp"
#include "support/support.hpp"

namespace {

using Cases = std::vector<std::pair<std::string, std::string>>;

void check_readings(const Cases& cases) {
  for (const auto& [text, expected] : cases) {
    std::string reading;
    const std::string error =
        error_of([&, &typed_text = text] { reading = shown(read_vector(typed_text).values); });
    CAPTURE(text, error);
    CHECK(reading == expected);
  }
}

void check_refusals(const Cases& cases) {
  for (const auto& entry : cases) {
    CAPTURE(entry.first);
    CHECK_REFUSED(read_vector(entry.first), entry.second);
  }
}

}  // namespace

TEST_CASE("a signed imaginary part that MATLAB would take for an entry gets a note", "[read]") {
  const Operand joined_up = read_vector("[1 +2i 3 -4i]");
  CHECK(shown(joined_up.values) == "(1 + 2i, 3 − 4i)");
  CHECK_HAS(joined_up.notes.at(0), "as in MATLAB");
  CHECK(read_vector("[1. +2.j 3. -4.j]").notes.empty());
}

TEST_CASE("complex numbers in every spelling", "[read]") {
  check_readings({{"-4+j9.5", "(−4 + 19i/2)"},
                  {"2*sqrt(2)j", "(2√2·i)"},
                  {"3+i*-2", "(3 − 2i)"},
                  {"1+-2i", "(1 − 2i)"},
                  {"2im - 1", "(−1 + 2i)"},
                  {"3*%i", "(3i)"},
                  {"1 - 2*I", "(1 − 2i)"},
                  {"2(1+(3-i)(3+i))", "(22)"},
                  {"1e-3, .5, 4., 2E+2", "(1/1000, 1/2, 4, 200)"},
                  {"3 + 4 i", "(3 + 4i)"},
                  {"-2^2, 2^-1, 2**3, 2^3^2", "(−4, 1/2, 8, 512)"},
                  {"1/(1+i)", "(1/2 − i/2)"}});
}

TEST_CASE("closed forms stay exact", "[read]") {
  check_readings({{"√2/2, 1/√2, sqrt(1/2), sqrt(12), sqrt(-4)", "(√2/2, √2/2, √2/2, 2√3, 2i)"},
                  {"cos(pi/6) + i sin(π/6)", "(√3/2 + i/2)"},
                  {"e^(-jπ/4)", "(√2/2 − (√2/2)i)"},
                  {"exp(2*pi*i*3/4)", "(−i)"},
                  {"2∠90°, 2∠-π/2, 4∠60 deg", "(2i, −2i, 2 + 2√3·i)"},
                  {"W_4^3, W_{4}^{-1}, W^2_8, W₄³", "(i, i, −i, i)"},
                  {"(-1)^(1/4)", "(√2/2 + (√2/2)i)"},
                  {"cos π/4, sin π/6, cos 2π, e^-jπ/2", "(√2/2, 1/2, 1, −i)"},
                  {"cos(60°), tan(pi/4)", "(1/2, 1)"},
                  {"cos 30° + i sin 30°, cos π, sin 0°", "(√3/2 + i/2, −1, 0)"},
                  {R"(\cos\frac{\pi}{3} - j\sin 90^\circ)", "(1/2 − i)"}});
  CHECK(read_vector("1 + cos(1)").inexact == "cos(1)");
  CHECK(distance(read_vector("√7, pi, e").values,
                 {2.6457513110645906L, 3.141592653589793L, 2.718281828459045L}) < 1e-15);
}

TEST_CASE("LaTeX and text copied from a PDF", "[read]") {
  check_readings({{R"($\left( \frac{1}{2},\ -\dfrac{\sqrt{3}}{2}\,i \right)$)", "(1/2, −(√3/2)i)"},
                  {R"(\{1,\ \frac12,\ 2\cdot3\})", "(1, 1/2, 6)"},
                  {R"(e^{-j\frac{\pi}{2}})", "(−i)"},
                  {R"(2\angle 90^\circ, 2\angle180^{\circ})", "(2i, −2)"},
                  {R"(\omega_4^{2})", "(−1)"},
                  {R"(\begin{pmatrix} 1 \\ 2\mathrm{i} \end{pmatrix})", "(1, 2i)"},
                  {R"(7 + 4 \sqrt{2} + 3 i)", "(7 + 4√2 + 3i)"},
                  {"−3,\u00A02\u2009–\u2009𝑖", "(−3, 2 − i)"},
                  {"3𝑥³ − 𝑥²", "(0, 0, −1, 3)"},
                  {"10⁻², ½", "(1/100, 1/2)"}});
}

TEST_CASE("vectors with any brackets and separators", "[read]") {
  const std::string expected = "(6, −1, 3)";
  for (const char* text : {"6 -1 3",
                           "[6 -1 3]",
                           "{6,-1,3,}",
                           "<6; -1; 3>",
                           "6\n-1\n3\n",
                           "x(n) = {6, -1, 3}",
                           "(12, -2, 6)/2",
                           "1/2 [12 -2 6]",
                           "-(-6,1,-3)",
                           "[6; -1; 3];",
                           "(6, -1, 3)^T",
                           "[6 -1 3]'",
                           "[[6], [-1], [3]]",
                           "[[6, -1, 3]]",
                           "X[0] = 6\nX[1] = -1\nX[2] = 3",
                           "y₀ = 6, y₁ = −1, y₂ = 3",
                           "y = DFT(a) = (6, -1, 3).",
                           "6, -1\n3",
                           "y0 = 2 + 4 = 6\ny2 = 1*3 = 3\ny1 = -1",
                           "FFT(1, -2+i) = (6, -1, 3)",
                           "6 -1 3  # checked"}) {
    check_readings({{text, expected}});
  }
  check_readings({{"1 - 2i", "(1 − 2i)"},
                  {"1 +2i", "(1 + 2i)"},
                  {"1 -i -1 i", "(1, −i, −1, i)"},
                  {"(1,-2)", "(1, −2)"},
                  {"[(1,-2)]", "(1 − 2i)"},
                  {"(1,-2) (3,4)", "(1 − 2i, 3 + 4i)"},
                  {"(1+i)(1-i)", "(2)"},
                  {"1,5; 2; -0,25", "(3/2, 2, −1/4)"},
                  {"1 √2 1 0", "(1, √2, 1, 0)"}});
  CHECK(shown(read_vector("1 -2i", {.shell_words = true}).values) == "(1, −2i)");
}

TEST_CASE("what programs print", "[read]") {
  for (const char* text :
       {"[ 3. +0.j -1.+12.j  0. -4.j]",
        "array([ 3.+0.j, -1.+12.j,\n        0.-4.j], dtype=complex64)", "[(3+0j), (-1+12j), -4j]",
        "[np.complex128(3+0j), np.complex128(-1+12j), np.complex128(-4j)]",
        "[3.0e+00+0.0e+00j -1.0e+00+1.2e+01j\n 0.0e+00-4.0e+00j]",
        "ans =\n\n Columns 1 and 2:\n\n   3 +  0i  -1 + 12i\n\n Column 3:\n\n   0 -  4i\n",
        "y =\n\n   1.0e+02 *\n\n   0.0300 + 0.0000i  -0.0100 + 0.1200i   0.0000 - 0.0400i\n",
        "3-element Vector{ComplexF64}:\n  3.0 + 0.0im\n -1.0 + 12.0im\n  0.0 - 4.0im",
        "ComplexF64[3.0 + 0.0im, -1.0 + 12.0im, -4.0im]", "[1]  3+ 0i -1+12i\n[3]  0- 4i",
        "c(3, -1+12i, 0-4i)", "Out[2]= {3., -1. + 12. I, 0. - 4. I}",
        "{3.`, -1.`20. + 1.2`*^1 I, -4.`15.95 I}", "{Sqrt[9], -1 + 12 I, 4 E^(-I Pi/2)}",
        "Matrix([[3], [-1 + 12*I], [-4*I]])", "Vector[row](3, [3., -1.+12.*I, -4.*I])",
        "(3,0)(-1,12)(0,-4)", "(3,0)\n(-1,12)\n(0,-4)\n"}) {
    check_readings({{text, "(3, −1 + 12i, −4i)"}});
  }
}

TEST_CASE("polynomials in any order and variable", "[read]") {
  check_readings({{"3x^3 - 15x^2 + 18x", "(0, 18, −15, 3)"},
                  {"z + 2 -3z^2 +z", "(2, 2, −3)"},
                  {"A(t) = (t+1)^2", "(1, 2, 1)"},
                  {"1/2x^2 + (1+i)x + ix**3", "(0, 1 + i, 1/2, i)"},
                  {"x - x", "(0)"}});
}

TEST_CASE("what is ambiguous is refused with both readings", "[read]") {
  check_refusals({{"1 -2i", "write '1, -2i' for two entries, or '1-2i' for one"},
                  {"2 √2", "write '2, √2' for two entries, or '2*√2' for one"},
                  {"1/2i", "write (1/2)i or 1/(2i)"},
                  {"1,000, 2", "write '1, 000' for two entries, or '1000' for one"},
                  {"1, 2 -3, 4", "write '2, -3' for two entries"},
                  {"2∠90", "Write 90° for degrees"},
                  {"cos 45", "as in cos(π/4) or cos(45°)"},
                  {"sin π/4 i, 1", "put the angle in brackets"},
                  {"cos 45°/2", "put the angle in brackets"},
                  {"[1,2;3,4]", "matrix"},
                  {"[[1, 2]]", "two ways"},
                  {"2½", "mixed number"},
                  {"[1 2i]'", "conjugates"},
                  {"2. (1, 2, 3)", "a factor, or only a name"},
                  {"N = 3\n1 2 3", "a setting"},
                  {"2x + 1 = 0", "an equation"},
                  {"3x2", "write x^2"}});
}

TEST_CASE("bad input gets its cause and a caret", "[read]") {
  CHECK(error_of([] { read_vector("1, 2 +, 3"); }) ==
        "expected a number after '+'\n  1, 2 +, 3\n        ^");
  CHECK(error_of([] { read_vector("√2,\n  ω₈, sqr(2)"); }) ==
        "unknown name 'sqr'; did you mean 'sqrt'?\n  line 2:   ω₈, sqr(2)\n                ^");
  check_refusals({{"", "no numbers"},
                  {"[]", "empty"},
                  {"1,,2", "entry is missing"},
                  {"(1, 2", "never closed"},
                  {"1, 2]", "closes nothing"},
                  {"1/0", "division by zero"},
                  {"1, nan", "missing value"},
                  {"[1, 2, ..., 9]", "left out"},
                  {"1.2.3", "two decimal points"},
                  {"x + y", "one variable"},
                  {"1/x", "not a polynomial"},
                  {"x^-1", "not a polynomial"},
                  {"1, x, 3", "'x' is not a number"},
                  {"1 2, 3", "side by side"},
                  {"[[1,2,3],[4,5,6]]", "a matrix is not a vector"},
                  {"X[0] = 1\nX[2] = 3", "entry 1 is missing"},
                  {"n + 1", "a formula in n"},
                  {"a = 1 2\nb = 3 4", "second label"},
                  {"(1,2) + 3", "and nothing else"}});
  CHECK_LACKS(error_of([] { read_vector("1, \x1B[2J"); }), "\x1B");
}

TEST_CASE("spaces within numbers and recurring decimals are not guessed at", "[read]") {
  check_refusals({{"1 + j 2  3 - j 4", "'1 + j*2' for one"},
                  {"1\u00A0000 2\u00A0500", "'1000' for one"},
                  {"0.(3), 1", "recurring"}});
}

TEST_CASE("where a matrix is asked for, its rows are read in turn", "[read]") {
  for (const char* text : {"[[1, 1], [1, -1]]", "[1 1; 1 -1]", "[1, 1; 1, -1]", "1, 1, 1, -1"})
    CHECK(shown(read_vector(text, {.size = 2, .is_matrix = true}).values) == "(1, 1, 1, −1)");
}
