#include "mark/exercise/catalogue.hpp"

#include "read/table/saved_text.hpp"

namespace fftrace {

const std::vector<Exercise>& built_in_exercises() {
  static const std::vector<Exercise> exercises = [] {
    const std::vector<std::pair<std::string, const char*>> files = {
#include "exercises.inc"
    };
    std::vector<Exercise> parsed;
    parsed.reserve(files.size());
    // A data file is listed as "id/name".
    for (const auto& file : files) {
      const auto read_data = [&](const std::string& name) {
        const auto data = std::find_if(files.begin(), files.end(), [&](const auto& other) {
          return other.first == file.first + "/" + name;
        });
        return read_saved_text(data != files.end() ? data->second : "", {});
      };
      if (!contains(file.first, "/"))
        parsed.push_back(parse_exercise(file.second, file.first, read_data));
    }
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

Explanation catalogue_listing() {
  Table table{{"id", "exercise"}, {}};
  for (const Exercise& exercise : built_in_exercises())
    table.rows.push_back({Phrase::code(exercise.id), exercise.title});
  return {"Exercises", "The four worked examples first, then from easy to hard.", {table}};
}

}  // namespace fftrace
