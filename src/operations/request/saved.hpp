#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/trace/trace_json.hpp"

namespace fftrace {

/// A saved trace beside a fresh run of its task.
struct Verification {
  Trace saved;
  std::optional<std::string> first_fault;  ///< Names the step and what is wrong with it.
  bool can_be_shown = true;  ///< Its steps are those of its task, whatever their values.
};

Verification verify_trace(std::string_view json);

}  // namespace fftrace
