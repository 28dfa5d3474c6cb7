#pragma once

#include "app/cli/command.hpp"
#include "classroom/class/desk.hpp"

namespace fftrace {

/// The class with the marks in every --marks file. Refuses a row whose student or mark is not
/// certain, and rows that disagree.
ClassMarks with_marks_from_files(const Arguments& arguments, const Desk& desk);

}  // namespace fftrace
