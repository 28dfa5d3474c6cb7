#include "check/answer/check.hpp"
#include "core/algorithm/transform.hpp"
#include "operations/planning/planner.hpp"
#include "support/support.hpp"

namespace {

/// The least that docs/architecture.md asks of an operation.
class TwoTransforms : public Problem {
 public:
  void check(const Task& task, const Method& method) const override {
    require_inputs(task, 1);
    require_transform_of_input(task, method);
  }
  [[nodiscard]] Solved solve(const Job& job) const override {
    return {
        transform(transform(job.task.inputs[0], Direction::forward, job), Direction::forward, job)};
  }
  [[nodiscard]] Story story(const Trace& /*trace*/, const Writer& /*write*/) const override {
    return {"Twice"};
  }
  [[nodiscard]] Pictures pictures(const Trace& /*trace*/) const override { return {}; }
  void list_fields(FieldList& fields) const override { fields.add_result("the second transform"); }
  [[nodiscard]] Marking marking(const Task& /*task*/) const override { return {}; }
};

Plan plan_twice(const Request& request, const OperandReader& read) {
  Planner planner(request, read);
  planner.read_operands();
  planner.set_size_to_hold(planner.task().inputs[0].size());
  planner.set_arithmetic(planner.usual_arithmetic());
  return planner.finish(std::make_shared<TwoTransforms>(), planner.shared().method);
}

}  // namespace

TEST_CASE("an operation that fills in the least is shown, drawn and checked", "[operations]") {
  const Operation twice{.name = "twice",
                        .guide = {"V", "transform twice", {"Vector"}, {"1 2"}},
                        .takes = {},
                        .plan = plan_twice,
                        .open = nullptr};
  const Plan plan = make_plan({&twice, {"1 2 3 4"}, {}});
  const Run trace = run(plan);
  // Two transforms give n times the input, with all but its first entry reversed.
  CHECK_HAS(rendered(trace), "y = (4, 16, 12, 8)");
  CHECK_HAS(rendered(trace, {{"format", "svg"}}), "Result");
  CHECK_HAS(rendered(trace, {{"format", "html"}}), "Twice");
  CHECK(fields_of(trace, flow_of(trace)).at(0).expected == trace.result);
  CHECK(check_answer(plan, read_typed("4 16 12 8", {})).is_correct());
  CHECK_FALSE(check_answer(plan, read_typed("4 8 12 16", {})).is_correct());
}
