#include "core/number/spelling.hpp"
#include "fftrace/fftrace.hpp"
#include "operations/request/request.hpp"
#include "operations/request/saved.hpp"
#include "read/text/encoding.hpp"
#include "show/output/output.hpp"

namespace fftrace {

struct Solution::State {
  Run trace;
  Notes notes;
};

namespace {

Options options_of(const Settings& settings) {
  Options options;
  for (const auto& [name, value] : settings) options.set(name, value);
  return options;
}

}  // namespace

Solution::Solution(std::shared_ptr<const State> state) : state_(std::move(state)) {}

Solution Solution::solve(std::string_view operation, const std::vector<std::string>& operands,
                         const Settings& settings) {
  Options options = options_of(settings);
  const bool wants_only_result = options.text("view") == "result";
  if (wants_only_result) options.erase("view");
  Plan plan = make_plan({&operation_named(operation), operands, options});
  const Steps steps = wants_only_result || reason_not_to_trace(plan.task, plan.method)
                          ? Steps::left_out
                          : Steps::recorded;
  Notes notes = std::move(plan.notes);
  return Solution(std::make_shared<State>(State{run(std::move(plan), steps), std::move(notes)}));
}

Solution Solution::from_json(std::string_view json) {
  Verification opened = verify_trace(decode_text(std::string(json)));
  if (opened.first_fault) throw Error(*opened.first_fault);
  return Solution(std::make_shared<State>(State{std::move(*opened.saved), {}}));
}

std::vector<std::complex<double>> Solution::result() const {
  if (state_->trace.task.arithmetic == Arithmetic::letters)
    refuse("a result in letters has no numbers; use exact_result");
  return *state_->trace.result.converted(Arithmetic::decimal).decimals();
}

std::vector<std::string> Solution::exact_result() const {
  std::vector<std::string> texts;
  if (state_->trace.result.arithmetic() == Arithmetic::decimal) return texts;
  for (const Value& value : state_->trace.result) texts.push_back(exact_text(value));
  return texts;
}

std::vector<std::string> Solution::notes() const { return state_->notes; }

std::string Solution::render(const Settings& settings) const {
  const Options options = options_of(settings);
  const Options known = only(options, output_options());
  for (const auto& [name, value] : settings) {
    const bool needs_the_program = is_one_of(name, {"output", "color", "step"});
    if (!known.has(name) || needs_the_program) refuse("render has no setting {}", in_quotes(name));
  }
  std::string bytes;
  Notes unsaid;
  fftrace::render(*state_->trace.problem, state_->trace, output_of(options), appending_to(bytes),
                  unsaid);
  return bytes;
}

}  // namespace fftrace
