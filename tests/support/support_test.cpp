#include "support/support.hpp"

TEST_CASE("what cannot be measured is neither near nor far", "[support]") {
  CHECK(distance(Numbers{1, 5, 3}, {1, 2, 4}) == 3);
  for (const Numbers& broken : {Numbers{999, NAN, 3}, {1, 2, INFINITY}, {1, 2}}) {
    CHECK_FALSE(distance(broken, {1, 2, 3}) < 1e300);
    CHECK_FALSE(distance(broken, {1, 2, 3}) > 0);
  }
  CHECK_FALSE(distance(Numbers(), {}) == 0);
}

TEST_CASE("nothing passes for having, or lacking, a text", "[support]") {
  CHECK(has("word", "or"));
  CHECK_FALSE(has("word", ""));
  CHECK(lacks("word", "and"));
  CHECK_FALSE(lacks("", "and"));
  CHECK_FALSE(has(error_of([] {}), "error"));
}

TEST_CASE("a missing file or a killed run is no empty success", "[support]") {
  const Scratch here;
  CHECK_THROWS(here.read("missing.txt"));
  CHECK(here.run("sh -c 'kill -KILL $$'").status == 128 + 9);
  CHECK_THROWS(defining_sum({1, 2, 3}, 2, 1));
}
