#pragma once

#include "check/answer/diagnosis.hpp"

// Trying mistakes one after another against an answer, and ranking those that fit.
namespace fftrace {

constexpr std::size_t largest_for_every_search = 64;

/// One way of computing a task, with its mistakes.
struct Route {
  Route(const Run& its_trace, const Flow& its_flow) : trace(its_trace), flow(its_flow) {}
  explicit Route(const Plan& plan)
      : own_trace(run(plan)), own_flow(flow_of(own_trace)), trace(own_trace), flow(own_flow) {}

  Run own_trace;
  Flow own_flow;
  const Run& trace;
  const Flow& flow;
  Marking marking = trace.marking();
  Replay replay{trace, flow, true};
  std::optional<Replay> exact_replay;  // made when first needed
  std::vector<Mistake> mistakes = possible_mistakes(trace, marking);
};

/// The first of the routes is the task's own, to which the cells `target` belong.
std::vector<Finding> search_for_causes(const std::vector<const Route*>& routes,
                                       const Operand& answer, const Cells& target,
                                       const Overrides& overrides, const Allowance& allowance);

std::vector<Finding> missteps_that_fit(const Route& route, const std::vector<Misstep>& missteps,
                                       const Operand& answer, const Overrides& overrides,
                                       const Allowance& allowance);

bool would_change(const Route& route, const Mistake& mistake, const Cells& target,
                  const Overrides& overrides);

}  // namespace fftrace
