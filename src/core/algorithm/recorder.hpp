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

  [[nodiscard]] Part part() const { return part_; }

  void add(Action action) {
    if (keeps_steps_) steps_.emplace_back(part_, std::move(action));
  }

  /// Lets `work` change `values`, and records `change` with the vector before and after.
  template <Change Kind, class Work>
  void apply(Kind change, Values& values, Work work) {
    if (keeps_steps_) change.before = values;
    work();
    if (!keeps_steps_) return;
    change.after = values;
    add(std::move(change));
  }

 private:
  bool keeps_steps_;
  Part part_ = Part::none;
  std::vector<Step> steps_;
  Counts counts_;
};

/// What a computation needs to hand: what is asked, how to do it, and where to write it down.
struct Job {
  const Task& task;
  const Method& method;
  Recorder& recorder;
};

}  // namespace fftrace
