#include "mark/feedback/remarks.hpp"
#include "mark/marking.hpp"

namespace {

double by_entries(const char* id, const std::string& sheet) {
  return final_score(id, sheet, Credit::entries);
}

}  // namespace

TEST_CASE("working with 0.7, 0.71 or 1.41 is right", "[mark]") {
  // y₁ = 7 + 3i + c(1 + i)(5 − 3i) = 7 + 8c + (3 + 2c)i, and y₃ = 7 − 8c + (2c − 3)i.
  for (const double c : {0.7, 0.71, 0.705, 0.707}) {
    CAPTURE(c);
    CHECK(final_score("fft-8", fmt::format("result = 18, {0:.3g}+{1:.3g}i, -10i, {2:.3g}-{3:.3g}i, "
                                           "-22, {2:.3g}+{3:.3g}i, 10i, {0:.4g}-{1:.4g}i",
                                           7 + 8 * c, 3 + 2 * c, 7 - 8 * c, 3 - 2 * c)) == 4);
  }
  CHECK(final_score("fft-8",
                    "result = 18, 12.8+4.4i, -10i, 1.4-1.6i, -22, 1.4+1.6i, 10i, 12.6-4.4i") == 0);
  CHECK(final_score(
            "fft-8",
            "result = 18, 12.61+4.41i, -10i, 1.34-1.59i, -22, 1.34+1.59i, 10i, 12.66-4.41i") == 0);
}

TEST_CASE("entries share a field's points only where the exercise says so", "[mark]") {
  const std::string slipped = right_working + "result = 6, 15+15i, -35, 15-15i";
  CHECK(final_score("fft-4", slipped) == 6);
  CHECK(by_entries("fft-4", slipped) == 9);
  CHECK(by_entries("fft-4", right_working + "result = 6, 11, -36, 19") == 8);
  CHECK(by_entries("fft-4", right_working + "result = 6, ?, -36, ?") == 8);
  // Neither the zero in (0, −15) nor anything that follows from zeros earns a share.
  CHECK(by_entries("fft-4",
                   "even = 0 0\nodd = 0 0\nfft(even) = 0 0\nfft(odd) = 0 0\nresult = 0 0 0 0") ==
        0);
  CHECK(parse_exercise("operation = fft\ninput = 1 2", "e").credit == Credit::fields);
  CHECK(parse_exercise("operation = fft\ninput = 1 2\ncredit = entries", "e").credit ==
        Credit::entries);
  CHECK_REFUSED(parse_exercise("operation = fft\ninput = 1 2\ncredit = half", "e"),
                "line 3: credit cannot be 'half'");
}

TEST_CASE("a misconception costs a part, and costs it once", "[mark]") {
  CHECK(by_entries("fft-4", right_working + "result = 6, 15-15i, -36, 15+15i") == 8);
  CHECK(by_entries("fft-4", right_working + "result = -36, 15-15i, 6, 15+15i") ==
        7);  // outputs exchanged

  const std::string b_minus_a =
      right_split + "fft(even) = -15, -15\nfft(odd) = 21, -15\nresult = 6, -15-15i, 36, 15-15i";
  CHECK(verdicts_of(marks_for("fft-4", b_minus_a)) ==
        "correct correct wrong follow-through follow-through");
  CHECK(by_entries("fft-4", b_minus_a) == 6.5);

  const std::string from_one =
      "even = 18, 3\nodd = 0, -15\nfft(even) = 21, 15\nfft(odd) = -15, 15\n" + right_result;
  CHECK(verdicts_of(marks_for("fft-4", from_one)) ==
        "wrong follow-through follow-through follow-through correct");
  CHECK(marks_for("fft-4", from_one).notes == Strings());
  CHECK(marks_for("bit-reversal", "order = 1 5 3 7 2 6 4 8").fields[0].findings.at(0).id ==
        MistakeId::counted_from_one);

  const Marks before_twiddles = marks_for("dif-8",
                                          "stage1 = 2, 5, 4, 1, 2, -3, -6, 5\nstage2 = 6, 6, -2, "
                                          "4, 2+6j, -5.66-1.41j, 2-6j, 1.41+5.66j\nresult = " +
                                              spectrum_of_eight);
  CHECK(verdicts_of(before_twiddles) == "wrong follow-through blank correct");
}

TEST_CASE("a misconception earns at least what its right entries would", "[mark]") {
  // With no twiddle, entries 0 and 2 are still right.
  CHECK(by_entries("fft-4", right_working + "result = 6, 30, -36, 0") == 8);
  // The linear convolution of (1, 3, 0, 2) and (2, −1, 4, 1) shares only its 17 with the cyclic
  // one.
  CHECK(by_entries("cyclic-4", "result = 2, 5, 1, 17, 1, 8, 2") == 0.57);
}

TEST_CASE("skipping the padding loses the product, in every arithmetic", "[mark]") {
  const std::string wrapped =
      "size = 2\nfft(a) = 2, 0\nfft(b) = 3, 1\npointwise = 6, 0\nresult = 3, 3";
  // (3 + x + 4x²)(2 + 7x + x²) at the powers of 13 = 9² mod 17; the x⁴ wraps round to the constant.
  const std::string residues =
      "size = 4\nfft(a) = 8, 12, 6, 3\nfft(b) = 10, 7, 13, 12\npointwise = 12, 16, 10, 2\nresult = "
      "10, 6, 1, 12";
  for (const Credit credit : {Credit::fields, Credit::entries}) {
    CHECK(final_score("multiply-4", wrapped, credit) == 6);
    CHECK(final_score("multiply-mod-17", residues, credit) == 6);
  }
}

TEST_CASE("invented values earn no follow-through", "[mark]") {
  CHECK(by_entries("fft-4",
                   right_split + "fft(even) = 1, 2\nfft(odd) = 3, 4\nresult = 4, 2+4i, -2, 2-4i") ==
        2);
  CHECK(by_entries("fft-4",
                   right_split +
                       "fft(even) = -15, 2\nfft(odd) = 3, 15\nresult = -12, 2+15i, -18, 2-15i") ==
        8);
}

TEST_CASE("what follows from unexplained values goes to a person, unless they are trivial",
          "[mark]") {
  const Marks marks = marks_for(
      "fft-4", right_split + "fft(even) = 40, 7\nfft(odd) = 9, -2\nresult = 49, 7-2i, 31, 7+2i");
  CHECK(marks.doubts ==
        Strings{"result follows from earlier values that no known mistake explains"});
  CHECK(marks.score() == 2);
  CHECK(by_entries("fft-4", right_split +
                                "fft(even) = 40, 7\nfft(odd) = 9, -2\nresult = 50, 8, 3, 11") == 2);
  CHECK(by_entries(
            "fft-4",
            right_split + "fft(even) = 40, 7\nfft(odd) = 9, 9\nresult = 49, 7+9i, 31, 7-9i") == 2);
  // The halves were copied down, and not transformed.
  CHECK(by_entries("fft-4",
                   right_split +
                       "fft(even) = 0, -15\nfft(odd) = 18, 3\nresult = 18, -15+3i, -18, -15-3i") ==
        2);
  // The cosine's samples without the constant.
  CHECK(by_entries("formula-8", "samples = 1 0 -1 0 1 0 -1 0\nresult = 0 0 4 0 0 0 4 0") == -1);
}

TEST_CASE("values that were added for a product are an attempt", "[mark]") {
  const Marks marks = marks_for("multiply-4", "pointwise = 5, 3+2i, 1, 3-2i\nresult = 3, 2");
  CHECK(verdicts_of(marks) == "correct blank blank wrong follow-through");
  CHECK_HAS(plain_text(marks.fields[3].comment), "You added");
}

TEST_CASE("the likeliest cause leads, and only sure ones are counted", "[mark]") {
  const Marks lost_sign = marks_for("fft-4", right_split + "fft(even) = -15, -15");
  CHECK_HAS(plain_text(lost_sign.fields[2].findings.at(0).explanation), "only lost its sign");
  CHECK(mistakes_made(lost_sign, Causes::only_sure) == std::vector{MistakeId::slip});

  // One wrong entry, which adding for both outputs would give too.
  const Marks either = marks_for("fft-4", right_split + "fft(odd) = 21, 21");
  CHECK(mistakes_made(either, Causes::likeliest) == std::vector{MistakeId::slip});
  CHECK(mistakes_made(either, Causes::only_sure).empty());
  const Marks twice = marks_for("fft-4", right_split + "fft(even) = -15, -15\nfft(odd) = 21, 21");
  CHECK(mistakes_made(twice, Causes::only_sure) == std::vector{MistakeId::butterfly});
}

TEST_CASE("an entry left as a question mark earns nothing where 0 is right", "[mark]") {
  const Assignment assignment = assign(parse_exercise(
      "operation = properties\ninput = 1 2 2 1\nconvention = dsp\nask = dc, nyquist", "e"));
  CHECK(marks_for(assignment, "(6, -1-j, 0, -1+j)").fields.at(1).is_credited());
  CHECK_FALSE(marks_for(assignment, "(6, -1-j, ?, -1+j)").fields.at(1).is_credited());
}
