#pragma once

#include "mark/exercise/homework.hpp"

namespace fftrace {

/// A built-in exercise, or the exercise or homework in a file.
Homework open_homework(const std::string& id_or_path);

}  // namespace fftrace
