#include "operations/interface/fields.hpp"

namespace fftrace {

Field& FieldList::add(std::string label, Phrase meaning, const Cells& cells, double points,
                      Asked asked) {
  fields_.push_back({std::move(label), std::move(meaning), flow_.values_at(cells), cells, points,
                     asked == Asked::usually});
  return fields_.back();
}

Field& FieldList::add_fixed(std::string label, Phrase meaning, Values expected, Asked asked) {
  Field& field = add(std::move(label), std::move(meaning), {}, points_for_arranging, asked);
  field.expected = std::move(expected);
  return field;
}

void FieldList::add_size_and_root(Asked size_is_asked) {
  const Task& task = trace_.task;
  add_fixed("size", say("the transform length #", writer().size_symbol()), as_values({task.size}),
            size_is_asked);
  add_fixed("root", say("the root #", writer().root(task.size, 1, false, true)),
            {task.root_power(1)}, Asked::on_request);
}

void FieldList::add_result(Phrase meaning, Asked asked) {
  add("result", std::move(meaning), flow_.result, points_for_result, asked);
}

Values as_values(const std::vector<std::size_t>& numbers) {
  Values values;
  for (const std::size_t number : numbers) values.push_back(whole(number));
  return values;
}

}  // namespace fftrace
