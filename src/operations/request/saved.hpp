#pragma once

#include "operations/interface/run.hpp"

namespace fftrace {

/// What came of comparing a saved trace with a fresh run of its task.
struct Verification {
  std::optional<Run> saved;  ///< Only if its steps are its task's, whatever their values.
  std::optional<std::string> first_fault;  ///< Names the step and what is wrong with it.
};

Verification verify_trace(std::string_view json);

}  // namespace fftrace
