#include "teach/practice/drill.hpp"

#include "core/trace/origins.hpp"

namespace fftrace {

Drill::Drill(const Assignment& assignment)
    : assignment_(assignment),
      flow_(assignment.flow),
      diagrams_(diagrams_of(assignment.trace, flow_)),
      is_given_(flow_.values.size()),
      is_needed_(flow_.values.size()),
      is_students_(flow_.values.size()) {
  if (diagrams_.empty()) return;
  find_needed_cells();
  std::erase_if(diagrams_, [&](const Diagram& diagram) {
    const auto is_asked = [&](const auto& item) { return asks_for(item); };
    return !any_of(diagram.boxes, is_asked) && !any_of(diagram.picks, is_asked);
  });
  find_cells_of_student();
}

/// Back from what is asked, as far as what is given.
void Drill::find_needed_cells() {
  const Cells origins = origins_of(assignment_.trace, flow_);
  std::vector<bool> is_end(flow_.values.size());
  for (const std::size_t index : assignment_.given) {
    for (const Cell cell : assignment_.fields[index].cells)
      is_end[cell] = is_given_[cell] = is_given_[origins[cell]] = true;
  }
  for (const std::size_t index : assignment_.asked) {
    for (const Cell cell : assignment_.fields[index].cells) is_needed_[cell] = true;
  }
  for (std::size_t index = flow_.nodes.size(); index-- > 0;) {
    const Flow::Node& node = flow_.nodes[index];
    for (std::size_t j = 0; j < node.makes.size(); ++j) {
      if (!is_needed_[node.makes[j]] || is_end[node.makes[j]]) continue;
      const auto source = source_of_copy(assignment_.trace, flow_, index, j);
      // The zeros that a product drops at its end are worked out too, for they are a check.
      const bool needs_all = !source || assignment_.trace.steps[index].is<step::Trim>();
      for (const Cell cell : needs_all ? node.reads : Cells{*source}) is_needed_[cell] = true;
    }
  }
}

void Drill::find_cells_of_student() {
  for (const Diagram& diagram : diagrams_) {
    for (const Box& box : diagram.boxes) is_students_[diagram.slots[box.slot].cell] = asks_for(box);
    for (const Pick& pick : diagram.picks) {
      for (const Cell cell : flow_.nodes[pick.step].makes) is_students_[cell] = asks_for(pick);
    }
  }
  for (std::size_t index = 0; index < flow_.nodes.size(); ++index) {
    const Cells& makes = flow_.nodes[index].makes;
    for (std::size_t j = 0; j < makes.size(); ++j) {
      const auto source = source_of_copy(assignment_.trace, flow_, index, j);
      if (source && is_students_[*source]) is_students_[makes[j]] = true;
    }
  }
}

bool Drill::asks_for(const Box& box) const {
  const Cell cell = flow_.nodes[box.step].makes[box.output];
  return is_needed_[cell] && !is_given_[cell];
}

bool Drill::asks_for(const Pick& pick) const {
  return any_of(flow_.nodes[pick.step].makes,
                [&](Cell cell) { return is_needed_[cell] && !is_given_[cell]; });
}

bool Drill::fills(const Field& field) const {
  return !field.cells.empty() && !field.spell_entries &&
         all_of(field.cells, [&](Cell cell) { return is_students_[cell]; });
}

}  // namespace fftrace
