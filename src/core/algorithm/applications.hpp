#pragma once

#include "core/algorithm/recorder.hpp"

// Problems that become a convolution.
namespace fftrace {

/// The dot product of the second input with the first, at each offset where it fits.
Values correlate(const Task& task, Recorder& recorder);

/// At each such offset, how many of the pattern's symbols agree with the text.
Values count_agreements(const Task& task, Recorder& recorder);

/// The symbols that need a convolution each; none if the ±1 trick serves.
std::vector<Value> symbols_to_convolve(const Task& task);

/// Every offset at which a real score is greatest.
std::vector<std::size_t> best_offsets(const Values& scores);

Values smooth(const Task& task, Recorder& recorder);

/// The digits of the product, lowest first.
Values multiply_integers(const Task& task, Recorder& recorder);

}  // namespace fftrace
