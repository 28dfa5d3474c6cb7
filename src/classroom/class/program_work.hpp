#pragma once

#include <map>

#include "classroom/class/choosing.hpp"
#include "mark/questions/homework_marker.hpp"

// The questions of a homework that ask for a program.
namespace fftrace {

/// Where programs are asked for, code is no worksheet: its `seed = 42` names no variant. So it
/// loses its lines; but a notebook keeps them if there are written questions too.
void set_code_apart(std::vector<OpenedFile>& files, const Homework& homework);

/// By the index of the question.
using ProgramWorks = std::map<std::size_t, Work>;

/// Nothing that the files hold makes it fail. Unless it `may_run` them, they go to a person.
ProgramWorks work_for_programs(const std::vector<OpenedFile>& files, const HomeworkMarker& marker,
                               bool may_run);

}  // namespace fftrace
