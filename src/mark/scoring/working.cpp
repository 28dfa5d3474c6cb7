#include "mark/scoring/working.hpp"

#include "core/base/text.hpp"

namespace fftrace {

Values Working::derived(const Field& field, const Operand& answer) const {
  if (!field.derivation) return {};
  const auto source = wrong_fields_.find(field.derivation->from);
  if (source == wrong_fields_.end()) return {};
  Values values = field.derivation->rule(source->second);
  if (field.period == 0 || values.size() != answer.values.size()) return values;
  for (std::size_t k = 0; k < values.size(); ++k) {
    const double gap = (answer.values[k].to_complex() - values[k].to_complex()).real();
    values.set(k, values[k] + Complex(field.period * std::round(gap / field.period)));
  }
  return values;
}

Cells Working::cells_of(const Field& field, const Operand& answer) const {
  const std::size_t length = answer.values.size();
  if (!has_strayed() || !scheme_.allowance(field).may_pad || length <= field.cells.size())
    return field.cells;
  for (const Flow::Node& node : scheme_.assignment().flow.nodes) {
    if (node.makes == field.cells && node.reads.size() >= length)
      return {node.reads.begin(), node.reads.begin() + static_cast<std::ptrdiff_t>(length)};
  }
  return field.cells;
}

Expected Working::comes_to(const Field& field, const Operand& answer) const {
  if (Values values = derived(field, answer); !values.empty()) return {std::move(values)};
  if (field.cells.empty()) return {field.expected};
  return own_.comes_to(cells_of(field, answer), answer, scheme_.allowance(field));
}

bool Working::leads_to(const Field& field, const Operand& answer) const {
  return agrees(answer, comes_to(field, answer), scheme_.allowance(field));
}

void Working::write(const Field& field, const Operand& answer) {
  const bool is_right = scheme_.is_right(field, answer);
  const Expected carried = is_right ? Expected{field.expected} : comes_to(field, answer);
  const std::vector<bool> entries = judge(answer, carried, scheme_.allowance(field));
  if (!is_right && (has_strayed() || holds(entries, false))) {
    own_.stray();
    wrong_fields_[field.label] = answer.values;
  }
  if (answer.values.size() != field.cells.size() || carried.values.size() < field.cells.size())
    return;
  for (std::size_t k = 0; k < field.cells.size(); ++k) {
    if (holds(answer.gaps, k)) continue;  // which is no 0 to work on from
    own_.write(field.cells[k], answer.values[k], carried.values[k], is_right || entries[k]);
  }
}

void Working::rate(const Field& field, Footing footing) {
  if (footing != Footing::sound) unsound_[field.label] = footing;
}

Footing Working::footing_of(const Field& field) const {
  if (unsound_.empty()) return Footing::sound;
  if (field.derivation && unsound_.contains(field.derivation->from))
    return unsound_.at(field.derivation->from);
  const Flow& flow = scheme_.assignment().flow;
  std::vector<Footing> footings(flow.values.size());
  const auto worst_of = [&](const Cells& cells) {
    Footing worst = Footing::sound;
    for (const Cell cell : cells) worst = std::max(worst, footings[cell]);
    return worst;
  };
  for (const auto& [label, footing] : unsound_) {
    for (const Cell cell : scheme_.field(label)->cells) {
      if (own_.is_written(cell)) footings[cell] = footing;
    }
  }
  for (const Flow::Node& node : flow.nodes) {
    const Footing read = worst_of(node.reads);
    for (const Cell cell : node.makes) {
      if (!own_.is_written(cell)) footings[cell] = read;
    }
  }
  return worst_of(field.cells);
}

}  // namespace fftrace
