#pragma once

#include "check/answer/diagnosis.hpp"
#include "mark/exercise/assignment.hpp"
#include "operations/interface/fields.hpp"

namespace fftrace {

/// A table of roots or a list of indices has no steps to replay, but some mistakes show plainly in
/// it.
std::optional<Finding> mistake_without_steps(const Run& trace, const Field& field,
                                             const Operand& given);

/// Whether the answer adds the two factors' values, where it should multiply them.
bool adds_for_a_product(const Assignment& assignment, const Field& field, const Operand& given);

}  // namespace fftrace
