#include <iostream>

#include "check/answer/check.hpp"
#include "check/faulty_fft.hpp"
#include "read/maths/vector_text.hpp"
#include "support/support.hpp"

namespace {

Check checked(std::string_view operation, const Strings& operands, const std::string& answer,
              const Options& options = {}, std::optional<double> tolerance = {}) {
  const Plan plan = make_plan({&operation_named(operation), operands, options});
  return check_answer(plan, read_vector(answer, context_of(*plan.problem, plan.task)), tolerance);
}

/// The true value of entry 1 is 1 + (1 + √2)i = 1 + 2.41421…i.
bool accepts_entry(const std::string& entry) {
  return checked("fft", {"1 1 1 1 0 0 0 0"},
                 "4, " + entry + ", 0, 1+(√2-1)i, 0, 1-(√2-1)i, 0, 1-(1+√2)i")
      .is_correct();
}

Strings ids_of(const Check& check) {
  Strings ids;
  for (const Finding& finding : check.findings) ids.emplace_back(name_of(finding.id));
  return ids;
}

std::string best_cause(const Check& check) {
  return check.findings.empty()
             ? "none"
             : ids_of(check)[0] + ": " + plain_text(check.findings[0].explanation);
}

std::string printed(const Numbers& numbers, int places) {
  Strings entries;
  for (const auto& z : numbers)
    entries.push_back(fmt::format("{:.{}f}{:+.{}f}i", z.real(), places, z.imag(), places));
  return joined(entries, ", ");
}

}  // namespace

TEST_CASE("closed forms compare exactly, and decimals at their last digit", "[check]") {
  for (const char* right :
       {"1+(1+√2)i", "1+i+2i/√2", "1+w+w^2+w^3", "1+2.41i", "1+2.4i", "1+2.42i", "1+2.414214i",
        "1+2.414213i", "1.0000000000000002+2.414213562373096i", "2.613∠67.5°"}) {
    CAPTURE(right);
    CHECK(accepts_entry(right));
  }
  for (const char* wrong : {"1+2i", "1+2.i", "1+2.43i", "1+2.5i", "1+2.415i", "0.9+2.414i",
                            "1+169i/70", "1-2.414i", "1+(1+√2+1/10^20)i"}) {
    CAPTURE(wrong);
    CHECK_FALSE(accepts_entry(wrong));
  }
}

TEST_CASE("work with 0.707, rounded inputs and a tolerance", "[check]") {
  // 90·√2/2 is 63.6396, and 90·0.707 is 63.63.
  const auto with = [](const std::string& c) {
    return fmt::format("90, {0}+{0}i, 90i, -{0}+{0}i, -90, -{0}-{0}i, -90i, {0}-{0}i", c);
  };
  CHECK(checked("fft", {"0 90 0 0 0 0 0 0"}, with("63.630")).is_correct());
  CHECK_FALSE(checked("fft", {"0 90 0 0 0 0 0 0"}, with("63.620")).is_correct());
  CHECK(checked("fft", {"0 90 0 0 0 0 0 0"}, with("64"), {}, 0.6).is_correct());
  CHECK_FALSE(checked("fft", {"0 90 0 0 0 0 0 0"}, with("63.64"), {}, 1e-6).is_correct());
  CHECK(checked("fft", {"0.333, 0.666"}, "1, -0.333").is_correct());
  CHECK_FALSE(checked("fft", {"0.3, 0.6"}, "1, -0.3").is_correct());
  CHECK_FALSE(checked("fft", {"333/1000, 666/1000"}, "1, -0.333").is_correct());
}

TEST_CASE("products, residues and lengths", "[check]") {
  for (const char* right : {"2 3 1", "2 3 1 0", "x^2 + 3x + 2", "[2. 3. 1. 0.]",
                            "2, 3, 0.9999999999999999, -1.1e-16"}) {
    CHECK(checked("multiply", {"x+1", "x+2"}, right).is_correct());
  }
  CHECK(checked("multiply", {"x+1", "x+2"}, "2 3 1 5").entries ==
        std::vector{true, true, true, false});
  CHECK(checked("multiply", {"x+1", "x+2"}, "2 3").entries == std::vector{true, true, false});
  CHECK_FALSE(checked("fft", {"1 1"}, "2").is_correct());
  CHECK_FALSE(checked("multiply", {"10^8+1", "10^7"}, "1000000010000001.0").is_correct());
  CHECK(checked("fft", {"1 2 3 4"}, "10, -1, 8, 1/3", {{"mod", "5"}}).is_correct());
}

TEST_CASE("each mistake is named, with where it was made and how to mend it", "[check]") {
  const auto cause = [](const char* answer) {
    return best_cause(checked("fft", {"1 2 4 9"}, answer));
  };  // 16, -3-7i, -6, -3+7i
  CHECK_HAS(cause("16, -3+7i, -6, -3-7i"),
            "sign: You used e^(−2πi/n); this course uses e^(2πi/n).");
  CHECK_HAS(cause("8, -1.5-3.5i, -3, -1.5+3.5i"),
            "scale: Every value is too small by a factor of √4");
  CHECK_HAS(cause("16, -6, -3-7i, -3+7i"),
            "bit-reversed: You left out the bit reversal after the last stage");
  CHECK_HAS(cause("16, -7-3i, 6, -7+3i"),
            "halves-swapped: You exchanged the even and odd halves in the top call");
  CHECK_HAS(cause("16, -3-7i, 16, -3-7i"), "butterfly: You added for both outputs in the top call");
  CHECK_HAS(cause("16, -10, -6, 4"), "twiddle: You left out the twiddle factors");
  CHECK_HAS(cause("16, 7+3i, 6, 7-3i"), "descending:");
  CHECK_HAS(cause("16, -3, -6, -3"), "imaginary-lost:");
  CHECK_HAS(cause("16, -3-7i, 6, -3+7i"), "slip: Entry 2 has only lost its sign");
  CHECK_HAS(cause("17, -3-7i, -7, -3+7i"),
            "slip: One slip, carried on correctly, gives your answer: 12 for 11 at the butterfly k "
            "= 0 in the call odd");
  CHECK(ids_of(checked("fft", {"1 2 4 9"}, "4, -3/4+7i/4, -3/2, -3/4-7i/4")) ==
        Strings{"scale", "sign"});
  CHECK(cause("5, 1+i, 12, -8") == "none");
  CHECK(cause("0, 0, 0, 0") == "none");

  const auto of_product = [](const char* answer) {
    return best_cause(checked("multiply", {"1 2 3", "4 5 6"}, answer));
  };  // 4 13 28 27 18
  CHECK_HAS(of_product("22 13 28 27"), "padding: You used only 4 points");
  CHECK_HAS(of_product("4 0 0 0 18 27 28 13"),
            "root-direction: You used the forward root in the inverse transform too");
  CHECK_HAS(of_product("3 13 27 27 17"), "truncated:");
  CHECK_HAS(best_cause(checked("fft", {"1 2 3"}, "6, -1.5-0.866i, -1.5+0.866i")),
            "padding: This is the transform of length 3");
  CHECK_HAS(best_cause(checked("fft", {"1 2 3 4"}, "10, 6, 11, 13", {{"mod", "17"}})), "none");
  CHECK_HAS(best_cause(checked("fft", {"0 1 0 0"}, "1 3 9 10", {{"mod", "17"}})),
            "twiddle: You used 3 as the root, which has order 16");
  CHECK_HAS(best_cause(checked("roots", {"4"}, "1, -i, -1, i")), "sign:");
  CHECK_HAS(best_cause(checked("interpolate", {"2 6 12"}, "1 3 2", {{"at", "0 1 2"}})),
            "descending:");
}

TEST_CASE("causes are named for seeded mistakes, and not invented for random answers",
          "[check][diagnosis]") {
  Dice dice(12);
  const Strings in_transforms = {"sign",           "scale",     "root-direction", "bit-reversed",
                                 "halves-swapped", "butterfly", "twiddle",        "descending",
                                 "imaginary-lost", "slip"};
  const Strings in_products = {"scale", "root-direction", "padding", "truncated", "slip"};
  const int trials =
      std::getenv("FFTRACE_TRIALS") != nullptr ? std::stoi(std::getenv("FFTRACE_TRIALS")) : 150;
  int planted = 0;
  int named = 0;
  int misnamed = 0;
  int random = 0;
  int invented = 0;
  for (int trial = 0; trial < trials; ++trial) {
    const bool is_product = trial % 4 == 3;
    const std::size_t n = std::size_t{4} << dice.below(is_product ? 2 : 3);
    const Strings operands = is_product ? Strings{dice.vector(n / 2), dice.vector(n / 2)}
                                        : Strings{dice.vector(n, trial % 5 == 0)};
    const Plan plan = make_plan({&operation_named(is_product ? "multiply" : "fft"), operands, {}});
    const auto answer_of = [&](FaultyFft program) {
      const Numbers a = numbers_of(plan.task.inputs[0]);
      return is_product ? program.multiply(a, numbers_of(plan.task.inputs[1]), n)
                        : program.transform(a);
    };
    const int places = trial % 2 == 0 ? 3 : 8;

    FaultyFft faulty{is_product ? in_products[dice.below(in_products.size())]
                                : in_transforms[dice.below(in_transforms.size())],
                     dice.between(0, 2)};
    if (faulty.bug == "halves-swapped") faulty.form %= 2;
    if (faulty.bug == "root-direction") faulty.form = 0;
    if (faulty.bug == "root-direction" || dice.below(2) == 0)
      faulty.size = std::max<std::size_t>(n >> dice.below(3), 4);
    if (faulty.bug == "slip")
      faulty = {"slip", 0, 0, dice.between(0, static_cast<int>(2 * n) - 1), dice.between(1, 9)};
    const Check mistaken = check_answer(plan, read_vector(printed(answer_of(faulty), places)));
    if (!mistaken.is_correct()) {
      ++planted;
      named += holds(ids_of(mistaken), faulty.bug) ? 1 : 0;
      misnamed += !holds(ids_of(mistaken), faulty.bug) && !mistaken.findings.empty() ? 1 : 0;
    }

    // Half are wrong throughout, and half in two or more entries picked at random.
    Numbers noise = answer_of({});
    std::vector<bool> changed(n, trial % 8 < 4);
    while (std::count(changed.begin(), changed.end(), true) < dice.between(2, 3))
      changed[dice.below(n)] = true;
    for (std::size_t k = 0; k < n; ++k) {
      if (changed[k])
        noise[k] += FaultyFft::Z(dice.between(1, 20) * (dice.below(2) == 0 ? 1 : -1),
                                 is_product ? 0 : dice.between(-20, 20));
    }
    ++random;
    invented += check_answer(plan, read_vector(printed(noise, places))).findings.empty() ? 0 : 1;
  }
  std::cout << fmt::format(
      "of {} seeded mistakes, {} named and {} given only another cause; of {} random answers, {} "
      "given a cause\n",
      planted, named, misnamed, random, invented);
  CHECK(named * 100 >= planted * 98);
  CHECK((misnamed + invented) * 100 < planted + random);
}
