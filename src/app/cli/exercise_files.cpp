#include "app/cli/exercise_files.hpp"

#include <filesystem>

#include "mark/exercise/catalogue.hpp"
#include "mark/exercise/homework_file.hpp"
#include "read/files/reading.hpp"

namespace fftrace {
namespace {

std::filesystem::path exercise_path(const std::string& name) {
  std::filesystem::path path = name;
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) path /= "exercise.txt";
  if (name == "-" || std::filesystem::exists(path, ignored)) return path;
  std::vector<std::string_view> ids;
  for (const Exercise& built_in : built_in_exercises()) ids.push_back(built_in.id);
  const auto meant = nearest(path.filename().string(), ids);
  refuse("{} is neither a built-in exercise nor a file; {}", in_quotes(name),
         meant ? fmt::format("did you mean '{}'?", *meant) : "see fftrace exercise list");
}

/// A question may name an exercise, but never a homework, so no file can lead back to itself.
Homework read_homework(const std::filesystem::path& path, bool is_question) {
  const std::string text = read_text_file(path);
  try {
    const auto read_data = [&](const std::string& name) {
      return read_operand((path.parent_path() / "." / name).string(), {});
    };
    const auto read_exercise = [&](const std::string& name) {
      return read_homework(exercise_path(path.parent_path() / name), true).questions[0];
    };
    const bool is_in_own_folder = path.filename() == "exercise.txt" && path.has_parent_path();
    const std::string id = is_in_own_folder ? path.parent_path().filename() : path.stem();
    Homework homework = is_question ? Homework::of(parse_exercise(text, id, read_data))
                                    : parse_homework(text, id, read_data, read_exercise);
    const AssignedHomework trial(homework, {});  // so that a fault is reported with the file's name
    return homework;
  } catch (const Error& error) {
    throw within(source_name(path), error);
  }
}

}  // namespace

Homework open_homework(const std::string& id_or_path) {
  if (const Exercise* built_in = find_built_in(id_or_path)) return Homework::of(*built_in);
  return read_homework(exercise_path(id_or_path), false);
}

}  // namespace fftrace
