#pragma once

#include <functional>

#include "core/trace/step.hpp"

// Steps under the names that docs/json.md gives their fields. Writing, reading and comparing
// traces all go through this one description.
namespace fftrace {

using Indices = std::vector<std::size_t>;

struct StepRecord {
  struct Field {
    std::string_view name;
    std::variant<std::string, std::size_t, Indices, Value, Values> content;
  };

  std::string_view kind;
  Part part = Part::none;
  std::vector<Field> fields = {};

  /// Null if there is no such field.
  template <class Content>
  [[nodiscard]] const Content* find(std::string_view name) const {
    for (const Field& field : fields) {
      if (field.name == name) return std::get_if<Content>(&field.content);
    }
    return nullptr;
  }
};

/// The JSON's names for the kinds of step, each once.
std::vector<std::string_view> step_kinds();
/// Each field that a step may have, in the JSON's order, with an empty content of its type.
const std::vector<StepRecord::Field>& step_fields();

StepRecord record_of(Step step);

/// Puts the numbers of `record` into `step`, whose own record must have the same shape.
void take_values(Step& step, const StepRecord& record);

/// Lets `change` work on each of the step's numbers and vectors.
void change_values(Step& step, const std::function<void(Values&)>& change);

}  // namespace fftrace
