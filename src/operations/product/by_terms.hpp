#pragma once

#include "operations/convolution/factors.hpp"
#include "operations/product/problems.hpp"

// Convolution by its definition.

namespace fftrace {

/// Entry by entry, each a sum of products. With a `period` the indices wrap round.
Values convolve_by_terms(const Job& job, std::size_t period);

/// That so many products are within the limit.
void require_terms(const Task& task);

/// Told as sums, or as a matrix times a vector. It needs no root of unity.
std::shared_ptr<const Problem> by_terms_problem(std::size_t period, Mode mode, bool as_matrix);

/// The linear convolution for a cyclic one; or, if the period is 0, a cyclic one of so many
/// entries.
WrongLength other_kind_of_convolution(const Plan& plan, std::size_t period, std::size_t entries);

}  // namespace fftrace
