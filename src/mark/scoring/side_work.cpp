#include "mark/scoring/side_work.hpp"

#include "core/base/limits.hpp"
#include "mark/scoring/likeness.hpp"
#include "operations/convolution/sliding.hpp"

namespace fftrace {
namespace {

bool has_stretch(const Values& known, const Operand& value) {
  const std::size_t length = value.values.size();
  for (std::size_t start = 0; start + length <= known.size(); ++start) {
    std::size_t same = 0;
    while (same < length && is_about(value.values[same], known[start + same], value.has_decimals))
      ++same;
    if (same == length) return true;
  }
  return false;
}

}  // namespace

bool is_piece_of(const Values& whole, const Operand& value) {
  std::size_t first = 0;
  std::size_t end = value.values.size();
  while (first < end && value.values[first].is_zero()) ++first;
  while (first < end && value.values[end - 1].is_zero()) --end;
  return first < end &&
         has_stretch(whole, {value.values.slice(first, end - first), value.has_decimals});
}

SideWork::SideWork(const Scheme& scheme) : scheme_(scheme) {
  const Task& task = scheme.task();
  for (Values input : task.inputs) {
    add(input.picked(backwards(input.size())));
    input.resize(std::max(input.size(), task.size));
    add(std::move(input));
  }
  add(scheme.assignment().marking.points);
  const std::size_t n = std::min(task.size, limits::exercise_size);
  for (const std::int64_t stride : {1, -1, 2, -2}) {
    Values roots;
    Values indices;
    for (std::size_t k = 0; k <= n; ++k) {
      if (scheme.assignment().trace.method.uses_fft())
        roots.push_back(task.root_power(stride * static_cast<std::int64_t>(k)));
      indices.push_back(
          whole(stride == -2 ? 2 * k + 1 : k * static_cast<std::size_t>(std::abs(stride))));
    }
    add(std::move(roots));
    add(std::move(indices));
  }
  for (const std::size_t index : scheme.assignment().given)
    add(scheme.assignment().fields[index].expected);
}

void SideWork::add_steps(const Overrides& overrides) {
  const Assignment& assignment = scheme_.assignment();
  const Flow& flow = assignment.flow;
  const std::vector<Value> cells = Replay(assignment.trace, flow, true).run(overrides);
  for (const Field& field : assignment.fields) add(field.expected);
  Values twiddled;  // ωᵏ·O in time, and p − q in frequency
  for (std::size_t index = 0; index < flow.nodes.size(); ++index) {
    const Flow::Node& node = flow.nodes[index];
    const Step& step = assignment.trace.steps[index];
    add(gathered(cells, node.reads));
    add(gathered(cells, node.makes));
    if (node.reads.empty()) continue;
    if (step.is<step::Butterfly>()) twiddled.push_back(cells[node.makes[0]] - cells[node.reads[0]]);
    if (step.is<step::DifButterfly>())
      twiddled.push_back(cells[node.reads[0]] - cells[node.reads[1]]);
  }
  add(std::move(twiddled));
}

bool SideWork::has(const Operand& value) const {
  return any_of(vectors_, [&](const Values& known) { return has_stretch(known, value); });
}

}  // namespace fftrace
