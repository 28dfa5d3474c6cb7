#pragma once

#include "mark/exercise/homework.hpp"

namespace fftrace {

/// Gives the exercise that a line such as "exercise = fft-4" names.
using ExerciseReader = std::function<Exercise(const std::string& name)>;

/// Reads the file of a homework or of a single exercise. `id` serves if the file names none.
/// Without `read_exercise`, a question can name only a built-in exercise.
Homework parse_homework(std::string_view text, const std::string& id,
                        const DataReader& read_data = {}, const ExerciseReader& read_exercise = {});

/// A file that needs no other.
std::string homework_file_text(const Homework& homework);

/// Those between dollar signs that are beyond the subset which is set.
std::vector<std::string> formulas_left_as_text(const Homework& homework);

/// The questions of all the parts, in order.
Homework combined(const std::vector<Homework>& parts);

}  // namespace fftrace
