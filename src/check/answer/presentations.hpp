#pragma once

#include "check/answer/diagnosis.hpp"

namespace fftrace {

/// The causes that fit an answer whose bins were worked out rightly, and then halved, centred,
/// measured or left out of order. If that came with the other sign or scale, it follows second.
std::vector<Finding> find_presentations(const Operand& answer, const Run& trace,
                                        const Allowance& allowance);

/// The bins' order or form comes before a slip, or two mistakes at once, and after one that would
/// have given the same numbers.
std::vector<Finding> with_presentations(std::vector<Finding> found,
                                        std::vector<Finding> presentations);

/// For bins that are scaled as only programs scale them: by 2/n for amplitudes, or by 2.
std::vector<Finding> find_program_scaling(const Operand& answer, const Run& trace,
                                          const Allowance& allowance);

}  // namespace fftrace
