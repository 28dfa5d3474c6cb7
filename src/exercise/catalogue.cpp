#include "exercise/catalogue.hpp"

namespace fftrace {

const std::vector<Exercise>& built_in_exercises() {
  static const std::vector<Exercise> exercises = [] {
    const std::vector<std::pair<const char*, const char*>> files = {
#include "exercises.inc"
    };
    std::vector<Exercise> parsed;
    parsed.reserve(files.size());
    for (const auto& [id, text] : files) parsed.push_back(parse_exercise(text, id));
    return parsed;
  }();
  return exercises;
}

const Exercise* find_built_in(std::string_view id) {
  for (const Exercise& exercise : built_in_exercises()) {
    if (exercise.id == id) return &exercise;
  }
  return nullptr;
}

Explanation course_listing() {
  Table table{{"id", "exercise"}, {}};
  for (const Exercise& exercise : built_in_exercises())
    table.rows.push_back({Phrase::code(exercise.id), exercise.title});
  return {"Exercises", "The four worked examples first, then from easy to hard.", {table}};
}

}  // namespace fftrace
