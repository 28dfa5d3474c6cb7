#include "app/web/service/answers.hpp"
#include "classroom/class/hand_marks.hpp"
#include "classroom/class/opened_file.hpp"
#include "classroom/class/watch.hpp"
#include "mark/exercise/homework_file.hpp"
#include "read/files/archive.hpp"
#include "read/files/reading.hpp"
#include "read/text/encoding.hpp"

// What a file is that the reader has dropped or chosen.
namespace fftrace::web {
namespace {

namespace fs = std::filesystem;

/// That of a homework file, or the one that a students' copy of the page holds.
Json homework_at(const fs::path& path) {
  constexpr std::string_view opening = R"(<script id="homework" type="application/json">)";
  const std::string text = decode_text(read_back(path));
  Json file = {{"exercise", path.stem()}, {"file", text}};
  if (const std::size_t at = text.find(opening); at != std::string::npos) {
    const std::size_t start = at + opening.size();
    file = parse_json(text.substr(start, text.find('<', start) - start));
    if (!file.is_object()) refuse("it is the explorer itself, and holds no homework");
  }
  const Homework homework = homework_in(file);
  const AssignedHomework trial(homework, {});
  return {{"exercise", homework.id}, {"file", file.value("file", "")}, {"title", homework.name()}};
}

/// Nearly any table could pass for a list of names, a student's answers among them.
bool is_clearly_roster(const Roster& roster) {
  const auto has_long_id = [](const Student& student) {
    return student.id.size() > 2 && name_key(student.id).size() == student.id.size();
  };
  const bool has_known_header =
      roster.layout().first_row > 0 && !roster.layout().has_unknown_header;
  return has_known_header || all_of(roster.students(), has_long_id);
}

Json as_roster(const Roster& roster) {
  Json students = Json::array();
  for (const Student& student : roster.students())
    students.push_back({{"name", student.name}, {"id", student.id}, {"seed", student.seed()}});
  return {{"role", "roster"}, {"students", students}, {"notes", notes_json(roster.notes())}};
}

Json as_output(const std::string& what) { return {{"role", "output"}, {"what", what}}; }

Json as_marks(std::string bytes, const std::string& name) {
  Json marks = Json::array();
  for (const TypedMark& mark : HandMarks(std::move(bytes)).typed(name)) {
    MarkColumns columns = mark.said;
    std::erase_if(columns, [](const auto& cell) {
      return is_one_of(cell.first, {"score", "comment"});
    });
    marks.push_back({{"student", mark.student},
                     {"id", mark.id},
                     {"file", mark.file},
                     {"score", text_in(mark.said, "score")},
                     {"maxScore", mark.max_score},
                     {"comment", text_in(mark.said, "comment")},
                     {"markedOn", mark.marked_on}});
    if (!columns.empty()) marks.back()["columns"] = columns;
  }
  if (marks.empty()) return as_output("fftrace's own results, with no marks typed by hand");
  return {{"role", "marks"}, {"marks", marks}};
}

/// The table of marks, as CSV or JSON, or the class's report.
bool is_report(std::string_view text) {
  return contains(text, ",remarks,file,") ||
         (contains(text, R"("submissions":)") && contains(text, R"("missing":)")) ||
         (contains(text, " to mark by hand, ") && contains(text, " unreadable, "));
}

/// If every one of the files is feedback, or is a key that says so in its name too.
std::optional<Json> as_pages_of_ours(const std::vector<HandedFile>& files) {
  const auto is_feedback = [](const HandedFile& file) {
    return contains(open_files({file}, Names({})).at(0).reason, "fftrace's own") ||
           stem_of(file.name) == "feedback" || stem_of(file.name).ends_with("_feedback") ||
           file.name.starts_with("feedback/");
  };
  const auto is_named_key = [](const HandedFile& file) {
    return contains(stem_of(file.name), "-key") && is_key(open_files({file}, Names({})).at(0));
  };
  if (files.empty()) return std::nullopt;
  if (all_of(files, is_feedback))
    return as_output("fftrace's own feedback or solution, and no student's work");
  if (all_of(files, is_named_key)) return as_output("an answer key, and no student's work");
  return std::nullopt;
}

std::optional<Json> role_of_collection(const fs::path& path) {
  const std::vector<HandedFile> files = files_in({path});
  const auto named = [&](std::string_view name) {
    return std::find_if(files.begin(), files.end(), [&](const HandedFile& file) {
      return fs::path(file.name).filename() == name;
    });
  };
  if (named("marks.json") == files.end() || named("hand-marks.csv") == files.end())
    return as_pages_of_ours(files);
  return as_marks(named("hand-marks.csv")->read(), "hand-marks.csv");
}

template <class Reader>
std::optional<Json> unless_refused(Reader read) {
  try {
    return read();
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// None for a student's work. `meant_as` is the role that the reader has said it has, if any.
std::optional<Json> role_of(const fs::path& path, const std::string& meant_as) {
  const bool is_archive = lowercase(path.extension().string()) == ".zip";
  if (fs::is_directory(path) || is_archive)
    return unless_refused([&] { return role_of_collection(path); });
  if (fs::file_size(path) > limits::submission_bytes) return std::nullopt;
  const std::string bytes = read_back(path);
  if (is_report(bytes)) return as_output("fftrace's own report of a class's marks");
  const bool is_table =
      is_one_of(lowercase(path.extension().string()), {".csv", ".tsv", ".xls", ".xlsx"});
  if (is_table && is_hand_marks(bytes)) return as_marks(bytes, path.filename());

  const auto read_homework = [&] {
    return Json{{"role", "homework"}, {"homework", homework_at(path)}};
  };
  if (auto homework = unless_refused(read_homework)) return homework;
  const auto read_roster = [&]() -> std::optional<Json> {
    const Roster roster(bytes);
    const bool is_clear =
        roster.platform() != Platform::none || (meant_as != "work" && is_clearly_roster(roster));
    return is_clear || meant_as == "roster" ? std::optional(as_roster(roster)) : std::nullopt;
  };
  if (auto roster = is_table ? unless_refused(read_roster) : std::nullopt) return roster;
  if (meant_as == "work") return std::nullopt;
  if (auto ours = as_pages_of_ours(files_in({path}))) return ours;
  if (meant_as == "homework") return read_homework();
  return meant_as == "roster" ? read_roster() : std::nullopt;
}

}  // namespace

Json sort_answer(const Json& question) {
  const fs::path path = question.at("path").get<std::string>();
  std::optional<Json> role;
  std::optional<Error> fault;
  watched(Chore::reading, {path}, [&] {
    try {
      if (!why_given_up(Chore::reading, {path}))
        role = role_of(path, question.value("meantAs", ""));
    } catch (const Error& error) {
      fault = within(printable(path.filename().string()), error);
    }
  });
  fs::remove_all(path);
  if (fault) throw Error(*fault);
  return role.value_or(Json{{"role", "work"}});
}

}  // namespace fftrace::web
