#include "mark/grade/own_working.hpp"

#include "core/base/text.hpp"
#include "core/number/plain_text.hpp"
#include "mark/grade/closeness.hpp"
#include "mark/grade/judge.hpp"

namespace fftrace {

std::size_t variety(const Values& values) {
  std::set<double> sizes;
  for (const Value& value : values) {
    if (!value.is_zero()) sizes.insert(std::abs(value.to_complex()));
  }
  return sizes.size();
}

std::optional<Value> carried_form(const Value& value, const Task& task) {
  if (task.arithmetic == Arithmetic::modular) {
    return Values{value}.is_whole() && value.is_real() ? std::optional(task.number(value))
                                                       : std::nullopt;
  }
  if (!is_finite(value.to_complex())) return std::nullopt;
  const bool is_in_field =
      value.exact() != nullptr && (24 * task.size) % value.exact()->order() == 0;
  return is_in_field ? task.number(value) : value.to_complex();
}

bool is_other_input(const Field& field, const Flow& flow, const Operand& answer,
                    const std::vector<bool>& right_entries) {
  const auto right =
      static_cast<std::size_t>(std::count(right_entries.begin(), right_entries.end(), true));
  if (!field.only_arranges || 2 * right >= right_entries.size()) return false;
  return any_of(answer.values, [&](const Value& value) {
    const auto is_it = [&](Cell cell) {
      return extent(flow.values[cell].to_complex() - value.to_complex()) < replay_noise;
    };
    return !value.is_zero() &&
           !any_of(flow.inputs, [&](const Cells& input) { return any_of(input, is_it); });
  });
}

const Field* field_with_value(const Assignment& assignment, const Operand& answer) {
  for (const std::size_t index : assignment.asked) {
    const Field& field = assignment.fields[index];
    if (field.expected.size() > 1 && agrees(answer, {field.expected}, {})) return &field;
  }
  return nullptr;
}

Field untrimmed(Field result, const Flow& flow, std::size_t length) {
  for (const Flow::Node& node : flow.nodes) {
    if (node.makes != result.cells || node.reads.size() < length) continue;
    result.cells.assign(node.reads.begin(),
                        node.reads.begin() + static_cast<std::ptrdiff_t>(length));
    result.expected = flow.values_at(result.cells);
    break;
  }
  return result;
}

bool only_restates(const Marking& marking, const Operand& answer, std::string_view text) {
  return marking.only_restates ? marking.only_restates(answer, text) : answer.is_unexpanded;
}

bool Working::rests_on_trivial_work(const Flow& flow, const Cells& target) const {
  std::vector<bool> tainted(flow.values.size());
  for (const Cell cell : trivial) tainted[cell] = true;
  for (const Flow::Node& node : flow.nodes) {
    if (!any_of(node.reads, [&](Cell cell) { return tainted[cell]; })) continue;
    for (const Cell cell : node.makes) tainted[cell] = tainted[cell] || !typed.contains(cell);
  }
  return any_of(target, [&](Cell cell) { return tainted[cell]; });
}

void Conventions::learn(const std::string& label, const std::vector<Finding>& findings) {
  for (const Finding& finding : findings) {
    if (holds(std::array{MistakeId::sign, MistakeId::scale, MistakeId::descending}, finding.id))
      seen_.emplace_back(label, finding);
  }
}

bool Conventions::has(MistakeId id) const {
  return any_of(seen_, [&](const auto& seen) { return seen.second.id == id; });
}

std::optional<std::string> Conventions::first_seen_in(const std::vector<Finding>& findings) const {
  const bool has_one_cause =
      findings.size() == 1 || (findings.size() > 1 && findings[1].is_alternative);
  for (const auto& [label, earlier] : seen_) {
    // The words tell one factor from another.
    if (has_one_cause && plain_text(earlier.explanation) == plain_text(findings[0].explanation))
      return label;
  }
  return std::nullopt;
}

}  // namespace fftrace
