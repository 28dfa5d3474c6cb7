#pragma once

#include "classroom/class/program_work.hpp"

namespace fftrace {

/// For each question, the work that counts among all of a student's files. Nothing that they hold
/// makes it fail.
std::vector<Work> work_for_each_question(const std::vector<OpenedFile>& files,
                                         const HomeworkMarker& marker,
                                         const ProgramWorks& programs);

}  // namespace fftrace
