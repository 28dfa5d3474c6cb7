#pragma once

#include "core/algorithm/recorder.hpp"
#include "core/trace/task.hpp"

namespace fftrace {

/// ω^0 … ω^(n−1), with the order and the square of each.
Values list_roots(const Task& task, Recorder& recorder);

/// The transform's matrix or its inverse, row after row. The steps hold M(ω), M(ω⁻¹) and their
/// product.
Values transform_matrix(const Task& task, Recorder& recorder);

}  // namespace fftrace
