#include "support/support.hpp"

TEST_CASE("the worked products come out as on paper", "[operations]") {
  CHECK(shown(traced("multiply", {"x + 1", "x + 2"}).result) == "(2, 3, 1)");
  const Run large = traced("multiply", {"-3 + 4x^2 + 5x^3", "-3 - 3x^2 + 7x^5"});
  CHECK(large.task.size == 16);
  CHECK(shown(large.result) == "(9, 0, −3, −15, −12, −36, 0, 28, 35)");
  CHECK(shown(traced("evaluate", {"-3 + 4x^2 + 5x^3"}, {{"at", "2"}}).result) == "(53)");
  CHECK(shown(traced("multiply", {"x + 1", "x + 2"}, {{"at", "0 1 2 3"}}).result) == "(2, 3, 1)");
  CHECK(shown(traced("interpolate", {"0 1 3"}, {{"at", "0 1 2"}}).result) == "(0, 1/2, 1/2)");
  CHECK(shown(traced("interpolate", {"0.1 0.2 0.3"}, {{"at", "0.1 0.2 0.3"}}).result) ==
        "(0, 1, 0)");
  CHECK(shown(traced("interpolate", {"1 0"}, {{"at", "1 3"}, {"mod", "7"}}).result) == "(5, 3)");
}

TEST_CASE("a product is right under every convention and algorithm", "[operations]") {
  Dice dice(8);
  for (const char* sign : {"+1", "-1"}) {
    for (const char* norm : {"backward", "ortho", "forward"}) {
      for (const char* algorithm : {"recursive", "iterative", "dif", "direct"}) {
        const Strings factors = {dice.vector(1 + dice.below(6), true),
                                 dice.vector(1 + dice.below(6)) + ", 1/2"};
        for (const char* arithmetic : {"exact", "decimal"}) {
          CAPTURE(sign, norm, algorithm, factors, arithmetic);
          const Run trace =
              traced("multiply", factors,
                     {{"sign", sign}, {"norm", norm}, {"algorithm", algorithm}, {arithmetic, ""}});
          CHECK(distance(trace.result, schoolbook_product(numbers_of(trace.task.inputs[0]),
                                                          numbers_of(trace.task.inputs[1]))) <
                1e-11);
        }
      }
    }
  }
}

TEST_CASE("the modes are NumPy's", "[operations]") {
  const auto kept = [](const char* a, const char* b, const char* mode) {
    return shown(traced("convolve", {a, b}, {{"mode", mode}}).result);
  };
  CHECK(kept("1 2 3", "0 1 1/2", "full") == "(0, 1, 5/2, 4, 3/2)");
  CHECK(kept("1 2 3", "0 1 1/2", "same") == "(1, 5/2, 4)");
  CHECK(kept("1 2 3", "0 1 1/2", "valid") == "(5/2)");
  CHECK(kept("1 1", "1 2 3 4", "same") == "(1, 3, 5, 7)");
  CHECK(kept("1 1", "1 2 3 4", "valid") == "(3, 5, 7)");
}

TEST_CASE("a cyclic convolution has any length, by any algorithm", "[operations]") {
  Dice dice(9);
  for (const std::size_t n : {1U, 3U, 4U, 6U, 7U, 15U, 100U, 263U}) {
    for (const char* algorithm : {"recursive", "dif"}) {
      CAPTURE(n, algorithm);
      const Run trace = traced("convolve", {dice.vector(n), dice.vector(1 + n / 2)},
                               {{"cyclic", ""}, {"algorithm", algorithm}});
      const Numbers linear =
          schoolbook_product(numbers_of(trace.task.inputs[0]), numbers_of(trace.task.inputs[1]));
      Numbers expected(n);
      for (std::size_t k = 0; k < linear.size(); ++k) expected[k % n] += linear[k];
      CHECK(distance(trace.result, expected) == 0);
    }
  }
  CHECK(shown(traced("convolve", {"1 2 3", "1 1 0"}, {{"cyclic", ""}, {"mod", "17"}}).result) ==
        "(4, 3, 5)");
}

TEST_CASE("too few points wrap a product round, with a warning", "[operations]") {
  const Plan plan = make_plan({&operation_named("multiply"), {"1 2 3", "4 5 6"}, {{"size", "4"}}});
  CHECK(shown(run(plan).result) == "(22, 13, 28, 27)");
  CHECK_HAS(plan.notes.at(0), "wraps round");
}

TEST_CASE("a product of integers is exact, whatever its size", "[operations]") {
  const std::string big = "1" + std::string(29, '0') + "1";  // 10^30 + 1
  CHECK(typed(traced("multiply", {big + ", 1", big + ", -1"}, {{"decimal", ""}}).result) ==
        "1" + std::string(29, '0') + "2" + std::string(29, '0') + "1, 0, -1");

  Dice dice(10);
  for (const auto& [zeros, unit, method] :
       {std::tuple{"", "", IntegerMethod::rounding},
        {"0000007", "", IntegerMethod::residues},
        {"000000000000000000000000000003", "+2i", IntegerMethod::residues}}) {
    Strings a(70);
    Strings b(45);
    for (Strings* entries : {&a, &b}) {
      for (std::string& entry : *entries)
        entry = fmt::format("{}{}{}", dice.between(-999, 999), zeros, unit);
    }
    const Run trace = traced("multiply", {joined(a, ", "), joined(b, ", ")});
    std::vector<Exact> expected(114);
    for (std::size_t j = 0; j < a.size(); ++j) {
      for (std::size_t k = 0; k < b.size(); ++k) {
        expected[j + k] = expected[j + k] +
                          trace.task.inputs[0][j].to_exact() * trace.task.inputs[1][k].to_exact();
      }
    }
    CHECK(trace.method.integer_method() == method);
    CHECK(trace.result == Values(expected));
  }
}

TEST_CASE("roots and matrices hold the values of their definitions", "[operations]") {
  CHECK(shown(traced("roots", {"4"}).result) == "(1, i, −1, −i)");
  CHECK(shown(traced("roots", {"6"}, {{"mod", "7"}}).result) == "(1, 3, 2, 6, 4, 5)");
  CHECK(shown(traced("matrix", {"2"}, {{"inverse", ""}}).result) == "(1/2, 1/2, 1/2, −1/2)");
  CHECK(shown(traced("matrix", {"2"}, {{"norm", "ortho"}}).result) == "(√2/2, √2/2, √2/2, −√2/2)");
  CHECK(shown(traced("matrix", {"3"}).steps.at(7).get<step::Row>().entries) == "(0, 3, 0)");
}
