#pragma once

#include <utility>
#include <vector>

#include "core/trace/trace.hpp"

namespace fftrace {

/// Collects the steps and counts of one run.
class Recorder {
 public:
  explicit Recorder(bool keeps_steps) : keeps_steps_(keeps_steps) {}

  [[nodiscard]] bool keeps_steps() const { return keeps_steps_; }
  std::vector<Step>& steps() { return steps_; }
  Counts& counts() { return counts_; }

  /// Later steps belong to this part of a product.
  void enter(Part part) { part_ = part; }

  void add(Step step) {
    if (!keeps_steps_) return;
    step.part = part_;
    steps_.push_back(std::move(step));
  }

  /// Lets `change` work on `values`, and records `step` with the vector before and after.
  template <class Change>
  void apply(Step step, Values& values, Change change) {
    if (keeps_steps_) step.inputs = values;
    change();
    if (keeps_steps_) step.outputs = values;
    add(std::move(step));
  }

 private:
  bool keeps_steps_;
  Part part_ = Part::none;
  std::vector<Step> steps_;
  Counts counts_;
};

}  // namespace fftrace
