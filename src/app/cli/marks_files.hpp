#pragma once

#include "app/cli/command.hpp"
#include "classroom/platform/hand_in.hpp"
#include "mark/exercise/homework.hpp"

namespace fftrace {

/// Gives the class the marks in every --marks file. Refuses a row whose student or score is not
/// certain, and rows that disagree. `files` are those that were handed in.
void take_hand_marks(const Arguments& arguments, const Homework& homework,
                     const std::vector<HandedFile>& files, ClassMarks& marks);

}  // namespace fftrace
