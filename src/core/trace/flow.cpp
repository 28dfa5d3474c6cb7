#include "core/trace/flow.hpp"

#include <map>

namespace fftrace {
namespace {

Cells joined_cells(Cells first, const Cells& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// Follows the steps, keeping track of where each vector's entries were last made.
class FlowBuilder {
 public:
  explicit FlowBuilder(const Trace& trace) : trace_(trace) {}

  Flow build() {
    for (const Values& input : trace_.task.inputs) flow_.inputs.push_back(new_cells(input));
    if (!flow_.inputs.empty()) current_[Part::a] = current_[Part::none] = flow_.inputs[0];
    if (flow_.inputs.size() > 1) current_[Part::b] = flow_.inputs[1];
    for (const Step& step : trace_.steps) {
      flow_.nodes.emplace_back();
      if (takes_a_size(trace_.task.operation)) continue;
      step.call ? follow_transform(step) : follow_outer(step);
    }
    const bool reaches_result = !trace_.steps.empty() &&
                                trace_.steps.back().kind != StepKind::symbol &&
                                flow_.values_at(latest_) == trace_.result;
    flow_.result = reaches_result ? latest_ : new_cells(trace_.result);
    return std::move(flow_);
  }

 private:
  struct OpenCall {
    Cells inputs;  // after a split, its parts; in a staged transform, the vector so far
    Cells parts;   // what the calls within it returned
    Cells outputs;
  };

  Cells new_cells(const Values& values) {
    Cells cells;
    for (const Value& value : values) {
      cells.push_back(flow_.values.size());
      flow_.values.push_back(value);
    }
    return cells;
  }

  const Cells& link(Cells reads, const Values& made) {
    flow_.nodes.back() = {std::move(reads), new_cells(made)};
    return flow_.nodes.back().makes;
  }

  void follow_transform(const Step& step) {
    if (step.kind == StepKind::call) return open_call(step);
    OpenCall& call = calls_.back();
    switch (step.kind) {
      case StepKind::split: call.inputs = link(call.inputs, step.outputs); break;
      case StepKind::base:
      case StepKind::permute:
      case StepKind::stage_result:
        call.outputs = call.inputs = link(call.inputs, step.outputs);
        break;
      case StepKind::butterfly:
      case StepKind::sum: combine(step, call); break;
      case StepKind::returned: close_call(step); break;
      default: break;
    }
  }

  void open_call(const Step& step) {
    Cells given = step.part == Part::product ? latest_ : current_[step.part];
    if (!calls_.empty()) {
      const auto first =
          calls_.back().inputs.begin() + static_cast<std::ptrdiff_t>(calls_.back().parts.size());
      given.assign(first, first + static_cast<std::ptrdiff_t>(*step.size));
    }
    const Cells inputs = link(std::move(given), step.inputs);
    calls_.push_back({inputs, {}, inputs});
  }

  void combine(const Step& step, OpenCall& call) {
    if (step.stage) {
      const Cells& made =
          link({call.inputs[step.positions[0]], call.inputs[step.positions[1]]}, step.outputs);
      for (std::size_t j = 0; j < 2; ++j) call.inputs[step.positions[j]] = made[j];
      return;
    }
    const Cells& from = call.parts.empty() ? call.inputs : call.parts;
    const std::size_t gap = *step.size / step.inputs.size();
    Cells reads;
    for (std::size_t at = *step.k % gap; at < from.size(); at += gap) reads.push_back(from[at]);
    const Cells& made = link(std::move(reads), step.outputs);
    for (std::size_t j = 0; j < made.size(); ++j) call.outputs[*step.k + j * gap] = made[j];
  }

  void close_call(const Step& step) {
    const Cells outputs = link(calls_.back().outputs, step.outputs);
    calls_.pop_back();
    if (calls_.empty()) {
      latest_ = current_[step.part] = outputs;
    } else {
      calls_.back().parts = joined_cells(calls_.back().parts, outputs);
    }
  }

  void follow_outer(const Step& step) {
    switch (step.kind) {
      case StepKind::size: break;
      // What these make is taken as given, and not worked out again from what they read.
      case StepKind::encode:
      case StepKind::kernel: current_[step.part] = link({}, step.outputs); break;
      case StepKind::symbol:
      case StepKind::carry:
      case StepKind::magnitude: latest_ = link({}, step.outputs); break;
      case StepKind::pointwise:
        latest_ = current_[Part::none] = current_[Part::product] =
            link(joined_cells(current_[Part::a], current_[Part::b]), step.outputs);
        break;
      case StepKind::horner: follow_horner(step); break;
      case StepKind::equation:
      case StepKind::eliminate:
      case StepKind::substitute: follow_system(step); break;
      default: {
        const bool continues = step.part == Part::none && !latest_.empty();
        latest_ = current_[step.part] =
            link(continues ? latest_ : current_[step.part], step.outputs);
      }
    }
  }

  void follow_horner(const Step& step) {
    if (step.k == 0U) latest_.clear();
    latest_.push_back(link(current_[step.part], {step.outputs.back()})[0]);
    if (latest_.size() == trace_.task.size) current_[step.part] = latest_;
  }

  /// Of each equation only the right-hand side flows; the left depends on the points alone.
  void follow_system(const Step& step) {
    const Values made = {step.outputs.back()};
    if (step.kind == StepKind::equation) {
      right_sides_.push_back(link({current_[step.part].at(*step.k)}, made)[0]);
      latest_.clear();
    } else if (step.kind == StepKind::eliminate) {
      right_sides_[step.positions[0]] =
          link({right_sides_[step.positions[0]], right_sides_[step.positions[1]]}, made)[0];
    } else {
      latest_ = joined_cells(link(joined_cells({right_sides_[*step.k]}, latest_), made), latest_);
    }
  }

  const Trace& trace_;
  Flow flow_;
  std::map<Part, Cells> current_;
  Cells latest_;  // the vector that was finished last
  std::vector<OpenCall> calls_;
  Cells right_sides_;
};

}  // namespace

Values Flow::values_at(const Cells& cells) const {
  Values chosen;
  for (const Cell cell : cells) chosen.push_back(values[cell]);
  return chosen;
}

Flow flow_of(const Trace& trace) { return FlowBuilder(trace).build(); }

}  // namespace fftrace
