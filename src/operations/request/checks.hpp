#pragma once

#include <optional>
#include <string>

#include "core/trace/task.hpp"

// What a task must satisfy, whether it was just planned or comes from a saved trace.
namespace fftrace {

/// Refuses a task that cannot be run or that passes a limit, and says what would work.
void require_runnable(const Task& task);

std::uint64_t require_prime(const Rational& number);
/// Refuses a modular task whose root is not of order `task.size`.
void require_root(const Task& task);

/// Whether the task's algorithm and modulus allow transforms of its size, with steps.
bool has_transform_of_size(const Task& task, bool exact);

/// Whether its algorithm can transform at `residue_size` modulo each prime, within the limits.
bool has_residue_transforms(const Task& task);

/// The order of the roots of unity that exact arithmetic on this task needs.
std::uint64_t exact_order(const Task& task);

}  // namespace fftrace
