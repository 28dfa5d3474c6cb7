#pragma once

#include "operations/interface/problem.hpp"

namespace fftrace {

/// A trace, with the problem that it solves.
struct Run : Trace {
  std::shared_ptr<const Problem> problem;

  [[nodiscard]] Plan plan() const { return {problem, task, method}; }
  /// An input of more than `longest` entries is cut short in its title.
  [[nodiscard]] Story story(std::size_t longest = Writer::usual_longest) const {
    return problem->story(*this, Writer(task, longest));
  }
  [[nodiscard]] Exhibit exhibit() const { return exhibit_of(*problem, *this); }
  [[nodiscard]] Marking marking() const { return problem->marking(task); }
};

/// Carries out a plan that its problem has checked.
Run run(Plan plan, Steps steps = Steps::recorded);

/// Every field of the run, each after those that it is computed from.
std::vector<Field> fields_of(const Run& run, const Flow& flow);

}  // namespace fftrace
