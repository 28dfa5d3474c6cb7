#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/sink.hpp"
#include "core/trace/step_record.hpp"
#include "core/trace/trace.hpp"

namespace fftrace {

constexpr std::string_view trace_format = "fftrace-trace";
constexpr int trace_version = 1;

/// One step to a line, by traces/trace.schema.json.
void write_trace_json(const Trace& trace, const Sink& sink);

/// Something that a saved trace gets wrong.
struct Discrepancy {
  std::optional<std::size_t> step;  ///< Index into the steps, if it lies in one.
  std::string description;
};

struct SavedTrace {
  Trace trace;  ///< Without its steps, which are not to be trusted yet.
  std::vector<StepRecord> steps;
  /// The first value whose `re` and `im` are not those of its `exact`.
  std::optional<Discrepancy> contradiction;
};

using ExactReader = std::function<Value(std::string_view)>;

/// Checks the form of the JSON, but not yet that its steps fit its task.
SavedTrace read_trace_json(std::string_view text, const ExactReader& read_exact);

}  // namespace fftrace
