#include "mark/feedback/remarks.hpp"
#include "mark/marking.hpp"

namespace {

/// The final score by entries and the likeliest causes, as "5 quadrant"; or "manual".
std::string score_and_causes(const char* id, const std::string& sheet) {
  const Marks marks = marks_for(id, sheet, Credit::entries);
  if (!marks.doubts.empty()) return "manual";
  Strings words = {score_text(marks.score())};
  for (const MistakeId cause : mistakes_made(marks, Causes::likeliest))
    words.emplace_back(name_of(cause));
  return joined(words, " ");
}

}  // namespace

TEST_CASE("magnitudes and phases have mistakes of their own", "[mark]") {
  const auto with = [](const std::string& magnitudes, const std::string& phases) {
    return score_and_causes(
        "polar-4", "X = 10, -2+2j, -2, -2-2j\n|X[k]| = " + magnitudes + "\n∠X = " + phases);
  };
  const std::string lengths = "10, 2.83, 2, 2.83";
  CHECK(with(lengths, "0, 135, 180, 225 degrees") == "6");
  CHECK(with(lengths, "0, 3π/4, -π, 5π/4") == "5.5 angle-unit");
  CHECK(with(lengths, "0, -45, 0, 45") == "5 quadrant");
  CHECK(with(lengths, "0, 90, 180, 270") == "5");
  CHECK(with("10, 4, 2, 4", "0, 135, 180, -135") == "5 parts-added");
  CHECK(with("100, 8, 4, 8", "0, 135, 180, -135") == "5 magnitudes");
  // The phases of a wrong transform may be a turn out too.
  CHECK(score_and_causes("polar-4", "X = 10, -2-2j, -2, -2+2j\nphases = 0, 225, -180, 135") ==
        "3 sign");
}

TEST_CASE("a twist that is left out is charged once", "[mark]") {
  // Mod 17 with ω = 4: (3, 1, 4, 2) gives (10, 12, 4, 3), and (1, 5, 0, 6) gives (12, 14, 7, 5).
  CHECK(score_and_causes("negacyclic-17",
                         "twisted a: 3 1 4 2\ntwisted b: 1 5 0 6\nA = 10 12 4 3\nB = 12 14 7 5\n"
                         "c = 2 6 4 6") == "8 twist");
  // The product (4, 9, 14, 6), with entry j still times 2^j.
  CHECK(score_and_causes("negacyclic-17", "pointwise = 7 15 11 0\nresult = 4 1 5 14") == "4 twist");
}

TEST_CASE("blocks, rows and matrices are followed through", "[mark]") {
  const std::string blocks = "y0 = 3 5 0 4\ny1 = 4 9 0 -4\n";
  CHECK(score_and_causes("overlap-add", blocks + "y = 3 5 0 4 4 9 0 -4") == "5.5 overlap");
  CHECK(score_and_causes("overlap-add", blocks + "y = 3 5 0 4 9 0 -4") == "7 overlap");
  CHECK(score_and_causes("overlap-save", "block0 = 3 5 0\nblock1 = 8 9 2\ny = 3 5 0 8 9 2") == "8");

  const std::string rows = "[6, 1-j, -4, 1+j; 6, 2+2j, 6, 2-2j]";
  CHECK(score_and_causes("fft2-2x4", "rows = " + rows + "\nresult = " + rows) == "2 rows-only");
  CHECK(score_and_causes("fft2-2x4", "X = " + rows) == "2 rows-only");

  // The rows of the transpose, times (2, −1, 3, 1).
  CHECK(
      score_and_causes("circulant-4",
                       "matrix = [1 4 0 -2; -2 1 4 0; 0 -2 1 4; 4 0 -2 1]\nresult = -4, 7, 9, 3") ==
      "4 descending");
}

TEST_CASE("a label is not overruled by a value", "[mark]") {
  // These are the right values of the reversed sequence's transform.
  const Marks marks = marks_for("properties-4", "X(k) = 6, 5-3j, -4, 5+3j");
  CHECK(verdicts_of(marks) == "blank blank blank blank wrong blank blank blank");
  CHECK(verdicts_of(marks_for(
            "properties-4",
            "X(k) = 6, 5-3j, -4, 5+3j\nand the transform of x(-n) = 6, 5+3j, -4, 5-3j")) ==
        "blank blank blank blank wrong blank follow-through blank");
  CHECK(final_score("fft-4", "Odd half: (21, 15)") == 2);
  // A name that is used again was only for a step on the way.
  CHECK(final_score("ifft-4", "a = 4, 2, 8, 22\na = 1, 0.5, 2, 5.5") == 6);
}

TEST_CASE("a wrong answer under a plain name is marked", "[mark]") {
  CHECK(score_and_causes("fft-4", right_working + "X = 7, 12, 9") == "6");
  CHECK(score_and_causes("fft-4", right_working + "X = 7, 12, 9, 31") == "6");
  CHECK(score_and_causes(
            "fft-4", right_working + "and so I think the transform of it is 7, 12, 9") == "manual");
}

TEST_CASE("the newer exercises answer to the names that people use", "[mark]") {
  CHECK(score_and_causes("properties-4", "∑X(k) = 3\nΣ|X(k)|² = 120\nX(k-1) = 5-3j, 6, 5+3j, -4") ==
        "2 scale");
  CHECK(score_and_causes("properties-4",
                         "(i) 6\n(ii) -4\n(iii) 12\n(iv) 120\nX = 6, 5+3j, -4, 5-3j") == "8");
  CHECK(score_and_causes("properties-4",
                         "X[0] = 6\nX[1] = 5+3j\nX[2] = -4\nX[3] = 5-3j\nsum = 12") == "7");
  CHECK(score_and_causes("overlap-add", "Block 0: input (3, -1, 2, 0), output (3, 5, 0, 4)") ==
        "2");
  CHECK(score_and_causes("overlap-add",
                         "Block 1 is (4, 1, -2, 0), and the filter makes it (4, 9, 0, -3)") ==
        "1 slip");
  CHECK(score_and_causes("fft2-2x4",
                         "column 0: (12, 0)\ncolumn 1: (3+j, -1-3j)\ncolumn 2: (2, -10)\ncolumn 3: "
                         "(3-j, -1+3j)") == "4");
}
