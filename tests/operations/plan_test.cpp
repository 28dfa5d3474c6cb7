#include "support/support.hpp"

namespace {

Plan planned(const std::string& input, const Options& options = {}) {
  return make_plan({&operation_named("fft"), {input}, options});
}

}  // namespace

TEST_CASE("exact is the default for short vectors without decimal points", "[operations]") {
  Dice dice(11);
  CHECK(planned(dice.vector(64)).task.arithmetic == Arithmetic::exact);
  CHECK(planned(dice.vector(65)).task.arithmetic == Arithmetic::decimal);
  CHECK(planned("1 2.5").task.arithmetic == Arithmetic::decimal);
  CHECK(shown(planned("1 2.5", {{"exact", ""}}).task.inputs[0]) == "(1, 5/2)");
  const Plan outside = planned("1, 2√7");
  CHECK(outside.task.arithmetic == Arithmetic::decimal);
  CHECK_HAS(outside.notes.at(0), "√7 has no exact form");
}

TEST_CASE("presets give way to the options beside them", "[operations]") {
  const Task task = planned("1 2", {{"convention", "dsp"}, {"sign", "+1"}}).task;
  CHECK(task.sign == 1);
  CHECK(task.display.notation == Notation::dsp);
  CHECK(planned("1 2", {{"convention", "unitary"}}).task.norm == Norm::ortho);
  CHECK(planned("1 2", {{"convention", "unitary"}}).task.sign == -1);
}

TEST_CASE("a bare ω is the task's own root", "[operations]") {
  CHECK(shown(planned("1, w, ω², w^3").task.inputs[0]) == "(1, i, −1, −i)");
  CHECK(shown(planned("1, w, w^2", {{"sign", "-1"}}).task.inputs[0]) == "(1, −i, −1)");
  CHECK(shown(planned("1, w, w^2, 2w^3", {{"mod", "5"}}).task.inputs[0]) == "(1, 2, 4, 1)");
}

TEST_CASE("what cannot be run is refused with what would work", "[operations]") {
  CHECK_REFUSED(planned("1 2 3", {{"size", "2"}}), "use --size 3 or more");
  CHECK_REFUSED(planned("1 2 3", {{"size", "6"}, {"algorithm", "dif"}}), "use --size 8");
  CHECK_REFUSED(planned("1 2 3", {{"mod", "7"}}), "use --size 3 or 6, or --mod 5");
  CHECK_REFUSED(planned("1 2 3", {{"mod", "15"}}), "15 is divisible by 3");
  CHECK_REFUSED(planned("1 2 3", {{"mod", "9223372036854775837"}}), "2^63");
  CHECK_REFUSED(
      planned("1 2 3", {{"mod", "17"}, {"root", "2"}}),
      "2 has order 8 mod 17, but n = 4 needs a root of order 4; use --root 4 or 13, or --size 8");
  CHECK_REFUSED(planned("1 1/5", {{"mod", "5"}}), "divides its denominator");
  CHECK_REFUSED(planned("1, i", {{"mod", "5"}}), "only integers and fractions");
  CHECK_REFUSED(planned("1 2", {{"root", "4"}}), "--root needs --mod");
  CHECK_REFUSED(planned("1 2", {{"exact", ""}, {"decimal", ""}}), "cannot be used together");
  CHECK_REFUSED(planned("1 2", {{"norm", "orto"}}), "did you mean 'ortho'?");
  CHECK_REFUSED(traced("interpolate", {"1 2 3"}, {{"at", "1 2 2/2"}}),
                "the point 1 is repeated, as points 1 and 3");
  CHECK_REFUSED(traced("multiply", {"1 2", "3 4"}, {{"at", "0 1"}}), "needs 3 points");
}

TEST_CASE("an error carries the field that it is about", "[operations]") {
  const auto field_of = [](std::string_view operation, const Strings& operands,
                           const Options& options) -> std::string {
    try {
      make_plan({&operation_named(operation), operands, options});
    } catch (const FieldError& error) {
      return error.field();
    }
    return "none";
  };
  CHECK(field_of("ftt", {"1"}, {}) == "operation");
  CHECK(field_of("multiply", {"1 +", "1 2"}, {}) == "a");
  CHECK(field_of("multiply", {"1 2", "1 +"}, {}) == "b");
  CHECK(field_of("evaluate", {"1 2"}, {{"at", "1 +"}}) == "at");
  CHECK(field_of("fft", {"1"}, {{"digits", "many"}}) == "digits");
  CHECK(field_of("filter", {"1 2"}, {{"keep", "x:2"}}) == "keep");
  // The messages of these name other options too, or none.
  CHECK(field_of("fft", {"1 2 3"}, {{"size", "2"}, {"algorithm", "dif"}}) == "size");
  CHECK(field_of("fft", {"1 2 3"}, {{"mod", "17"}, {"root", "2"}, {"size", "4"}}) == "root");
  CHECK(field_of("fft", {"1 2"}, {{"mod", "17"}, {"convention", "unitary"}}) == "norm");
  CHECK(field_of("match", {"01", "011"}, {}) == "b");
}

TEST_CASE("a method leaves the task as it was asked", "[operations]") {
  const std::string large = repeated("10^30, ", 59) + "1";
  for (const char* algorithm : {"recursive", "dif", "direct"}) {
    const Plan plan = make_plan({&operation_named("multiply"),
                                 {large, large},
                                 {{"size", "100"}, {"algorithm", algorithm}}});
    CHECK(plan.method.integer_method() == IntegerMethod::residues);
    CHECK(plan.task.size == 100);
    CHECK(plan.problem->own_json(run(plan)).options.empty());
  }
}
