#pragma once

#include <functional>

#include "core/trace/json_field.hpp"
#include "core/trace/step_record.hpp"
#include "core/trace/trace.hpp"

namespace fftrace {

/// Something that a saved trace gets wrong.
struct Discrepancy {
  std::optional<std::size_t> step;  ///< Index into the steps, if it lies in one.
  std::string description;
};

using ExactReader = std::function<Value(std::string_view)>;

/// A trace's JSON, whose form has been checked, but not yet that its steps fit its task.
class SavedTrace {
 public:
  SavedTrace(std::string_view text, const std::vector<std::string_view>& operations,
             ExactReader read_exact);

  /// Its `steps` are left empty, and its method is that of a lone transform.
  [[nodiscard]] const Trace& trace() const { return trace_; }
  [[nodiscard]] const std::vector<StepRecord>& steps() const { return steps_; }
  /// The first value whose `re` and `im` are not those of its `exact`.
  [[nodiscard]] const std::optional<Discrepancy>& contradiction() const { return contradiction_; }

  // For an operation to read its own fields.
  [[nodiscard]] JsonField top() const { return {json_, ""}; }
  [[nodiscard]] JsonField options() const { return top()["options"]; }
  Values vector_of(const JsonField& json);
  [[nodiscard]] Method product_method() const;
  /// Release 1.0 saved a product of large integers at a power of two, and a --size that was too
  /// small for it as a `period`.
  [[nodiscard]] std::optional<std::size_t> size_saved_as_period() const;

 private:
  void read_task(const std::vector<std::string_view>& operations);
  void read_step(const JsonField& json);
  Value value_of(const JsonField& json);
  [[nodiscard]] Value exact_value(const std::string& text, const std::string& path) const;

  Json json_;
  ExactReader read_exact_;
  Trace trace_;
  std::vector<StepRecord> steps_;
  std::optional<Discrepancy> contradiction_;
  std::optional<std::size_t> step_index_;  // of the one being read
};

}  // namespace fftrace
