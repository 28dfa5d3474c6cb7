#include "check/answer/check.hpp"
#include "read/maths/vector_text.hpp"
#include "support/support.hpp"

namespace {

/// What is said of an answer first, as "Perhaps: [id] words"; or "none".
std::string told_of(std::string_view operation, const Strings& operands, const std::string& answer,
                    const Options& options = {}) {
  const Plan plan = make_plan({&operation_named(operation), operands, options});
  const Check check = check_answer(plan, read_vector(answer, context_of(*plan.problem, plan.task)));
  REQUIRE_FALSE(check.is_correct());
  if (check.findings.empty()) return "none";
  const Finding& first = check.findings[0];
  return fmt::format("^{}[{}] {}", first.hedge(), name_of(first.id), plain_text(first.explanation));
}

}  // namespace

TEST_CASE("mistakes in complex arithmetic are named", "[check]") {
  // E = (4, −2) and O = (7 + 2i, −7 + 2i), so i·O₁ is −2 − 7i, and not 2 − 7i.
  CHECK_HAS(told_of("fft", {"1, 2i, 3, 7"}, "11+2i, -7i, -3-2i, -4+7i"), "^[i-squared]");
  // (2 + 3i)·4i = −12 + 8i, and 2 + 3i + 5i·4i = −18 + 3i.
  CHECK_HAS(told_of("convolve", {"2+3i, 5i", "4i, 1"}, "12+8i, 22+3i, 5i", {{"by", "sum"}}),
            "^[i-squared]");
  // 2 + 5x + 7x² at i and at 2i is −5 + 5i and −26 + 10i.
  CHECK_HAS(told_of("evaluate", {"2 5 7"}, "9+5i, 30+10i", {{"at", "i, 2i"}}), "^[i-squared]");
  // The transform is (16 + 2i, −5 − 7i, −6 − 2i, −1 + 7i).
  CHECK_HAS(told_of("fft", {"1, 2+2i, 4, 9"}, "18, -12, -8, 6"), "^[parts-added]");
}

TEST_CASE("mistakes with angles are named", "[check]") {
  // The transform is (16, −3 − 7i, −6, −3 + 7i): 7.616 at −113.2°, which is −1.976 radians.
  const Strings input = {"1 2 4 9"};
  CHECK_HAS(told_of("fft", input, "16∠0°, 7.616∠66.8°, 6∠180°, 7.616∠-66.8°"), "[quadrant]");
  CHECK_HAS(told_of("fft", input, "16∠0°, 7.616∠-1.976°, 6∠3.142°, 7.616∠1.976°"),
            "^[angle-unit] Your angles are right in radians");
  // With a calculator in degrees, e^(iπ/2) is 0.99962 + 0.02741i.
  CHECK_HAS(told_of("dft", {"0 50 0 0"}, "50, 49.98+1.37i, 49.92+2.74i, 49.83+4.11i"),
            "^[angle-unit] You took the twiddles' angles");
}

TEST_CASE("a step that one operation alone has may be left out", "[check]") {
  CHECK_HAS(told_of("fft2", {"2 7; 4 1"}, "9, -5, 5, 3"),
            "^[rows-only] You transformed only the rows");
  CHECK_HAS(told_of("fft2", {"2 7; 4 1"}, "6, 8, -2, 6"),
            "^[rows-only] You transformed only the columns");

  // The blocks (1, 2), (3, 4) and (5, 6) give (2, 7, 7, 2), (6, 17, 15, 4) and (10, 27, 23, 6).
  const auto of_blocks = [](const char* by, const char* answer) {
    return told_of("convolve", {"1 2 3 4 5 6", "2 3 1"}, answer, {{"by", by}, {"size", "4"}});
  };
  CHECK_HAS(of_blocks("overlap-add", "2 7 6 17 10 27 23 6"), "^[overlap] You did not add");
  CHECK_HAS(of_blocks("overlap-add", "2 7 7 2 6 17 15 4 10 27 23 6"),
            "^[overlap] You put the whole");
  CHECK_HAS(of_blocks("overlap-add", "25 13 13 19 25 31"), "^[padding] This is the cyclic");
  // Cyclically, (0, 0, 1, 2), (1, 2, 3, 4), (3, 4, 5, 6) and (5, 6, 0, 0) begin with these.
  CHECK_HAS(of_blocks("overlap-save", "7 2 17 11 29 23 10 27"), "^[overlap] You dropped the wrong");

  // (2 + 3x)(5 + 7x) is −11 + 29x modulo x² + 1, where ψ = i.
  const Options negacyclic = {{"negacyclic", ""}};
  CHECK_HAS(told_of("multiply", {"2 3", "5 7"}, "-11, 29i", negacyclic),
            "[twist] You did not twist back");
  CHECK_HAS(told_of("fft", {"2 3"}, "5, -1", negacyclic), "[twist] You left out the twist");
}

TEST_CASE("a guess gets no cause, and a cause that may be chance is no fact", "[check]") {
  // Leaving out the twiddles of the sums gives the first, and dividing by n too gives the second.
  CHECK(told_of("dft", {"1 2 4 9"}, "16, 16, 16, 16") == "none");
  CHECK(told_of("dft", {"1 2 4 9"}, "4, 4, 4, 4") == "none");
  // An answer that is as plain as the right one is no guess.
  CHECK_HAS(told_of("fft", {"8 0 0 0"}, "2, 2, 2, 2"), "[scale]");
  // No twiddles, or else each value's parts added.
  CHECK_HAS(told_of("fft", {"1 2 4 9"}, "16, -10, -6, 4"), "^Perhaps: [twiddle]");
  CHECK_HAS(told_of("fft", {"1 2 4 9"}, "16, -3+7i, -6, -3-7i"), "^[sign]");

  Dice dice(29);
  int given_a_cause = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const std::string guess = fmt::format("{}, {}, {}, {}", dice.between(1, 6), dice.between(-3, 3),
                                          dice.between(-3, 3), dice.between(2, 4));
    given_a_cause += told_of("fft", {"1 1 0 1"}, guess) == "none" ? 0 : 1;
  }
  CHECK(given_a_cause <= 2);
}

TEST_CASE("zeros at the end are no fault in a product", "[check]") {
  CHECK(plain_text(wrong_entries_text({false, false, false}, 4, 3)) == "Every entry is wrong.");
  CHECK_HAS(plain_text(wrong_entries_text({true, true, true, false}, 4, 3)), "It has 4 entries");

  const auto is_called_untrue = [](const char* a, const char* b) {
    const Run trace = run(make_plan({&operation_named("multiply"), {a, b}, {{"size", "4"}}}));
    return any_of(trace.story().statements, [](const Phrase& statement) {
      return contains(plain_text(statement), "not the true product");
    });
  };
  CHECK_FALSE(is_called_untrue("1 2 3 0", "4 5 0 0"));
  CHECK(is_called_untrue("1 2 3 0", "4 5 6 0"));
}
