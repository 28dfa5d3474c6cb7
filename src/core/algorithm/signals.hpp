#pragma once

#include "core/algorithm/recorder.hpp"

// What the transform says of a signal's frequencies.
namespace fftrace {

Values magnitude_spectrum(const Task& task, Recorder& recorder);

/// The strongest local maxima, strongest first. For a real signal, none is listed with its mirror.
std::vector<Peak> find_peaks(const Values& magnitudes, const Task& task);

/// The bins that the task's band keeps, with their mirrors.
std::vector<std::size_t> kept_bins(const Task& task);

Values filter(const Task& task, Recorder& recorder);

}  // namespace fftrace
