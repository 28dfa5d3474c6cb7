#include "app/web/service/answers.hpp"
#include "app/web/service/page_words.hpp"
#include "classroom/class/desk.hpp"
#include "classroom/class/marks_folder.hpp"
#include "classroom/class/watch.hpp"
#include "classroom/platform/bulk_upload.hpp"
#include "classroom/report/class_page.hpp"
#include "classroom/report/marks_csv.hpp"
#include "mark/exercise/homework_file.hpp"
#include "mark/feedback/remarks.hpp"
#include "read/files/archive.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"
#include "show/document/html.hpp"
#include "show/output/output.hpp"

namespace fftrace::web {
namespace {

namespace fs = std::filesystem;

/// The class that was marked last.
std::unique_ptr<Desk> last_class;

const Desk& open_desk() {
  if (!last_class) refuse("no class is marked; choose its files again");
  return *last_class;
}

template <class Action>
bool succeeds(Action action) {
  try {
    action();
    return true;
  } catch (const Error&) {
    return false;
  }
}

std::string_view role_of(const fs::path& path) {
  if (!fs::is_regular_file(path)) return "work";
  const auto read_as_homework = [&] { parse_homework(read_text_file(path), "homework"); };
  if (fs::file_size(path) <= limits::worksheet_bytes && succeeds(read_as_homework))
    return "homework";
  const bool is_table =
      is_one_of(lowercase(path.extension().string()), {".csv", ".tsv", ".xls", ".xlsx"});
  return is_table && succeeds([&] { Roster::from_file(path); }) ? "roster" : "work";
}

/// What the page has kept, as far as it is for this class and for the work that is here now.
struct TypedMarks {
  MarksByHand valid;
  std::map<std::size_t, std::string> set_aside;  // with the reason
};

TypedMarks typed_marks(const Desk& desk, const Json& kept) {
  TypedMarks marks;
  for (std::size_t person = 0; person < desk.people(); ++person) {
    if (!kept.contains(desk.key(person))) continue;
    const Json& mark = kept.at(desk.key(person));
    const std::string score(trimmed(mark.at("score").get<std::string>()));
    try {
      if (mark.at("fingerprint") != desk.fingerprint(person))
        refuse("their files have changed since you gave them {}", in_quotes(score));
      if (score.empty() && desk.submission(person) == nullptr)
        refuse("they handed nothing in, so a comment needs a score");
      marks.valid[person] = {
          score.empty() ? std::nullopt : std::optional(typed_score(score, desk.marks().max_score)),
          printable(mark.at("comment").get<std::string>())};
    } catch (const Error& error) {
      marks.set_aside[person] = error.what();
    }
  }
  return marks;
}

Json person_json(const Desk& desk, std::size_t person, const TypedMarks& typed) {
  const ClassMarks& marks = desk.marks();
  const auto by_hand = typed.valid.find(person);
  std::optional<double> score = by_hand != typed.valid.end() ? by_hand->second.score : std::nullopt;
  Json json = {{"key", desk.key(person)}, {"isByHand", score.has_value()}};
  if (const Submission* work = desk.submission(person)) {
    json.update({{"student", work->student},
                 {"id", work->id},
                 {"needsPerson", !work->score()},
                 {"remarks", work->score() ? remarks_for_grader(*work, meaning_of)
                                           : naming_fields(reason_for_person(*work))}});
    if (!score) score = work->score();
  } else {
    const MissingStudent& missing = marks.missing[person - marks.submissions.size()];
    json.update({{"student", missing.student},
                 {"id", missing.id},
                 {"needsPerson", !missing.doubt.empty()},
                 {"remarks", missing.doubt.empty() ? "nothing handed in" : missing.doubt}});
  }
  json["score"] = score ? score_text(*score) : "";
  json["fault"] = typed.set_aside.contains(person) ? capitalised(typed.set_aside.at(person)) : "";
  return json;
}

/// None without a platform's gradebook.
std::optional<Upload> upload_for(const Desk& desk, const ClassMarks& marks, const Options& options,
                                 Notes& notes) {
  const std::optional<Roster>& roster = desk.rules().roster;
  if (!roster || roster->platform() == Platform::none) return std::nullopt;
  Upload upload =
      fill_gradebook(*roster, marks, {options.text("assignment"), options.flag("keep-grades")});
  notes.insert(notes.end(), upload.notes.begin(), upload.notes.end());
  return upload;
}

std::optional<Upload> upload_or_warning(const Desk& desk, const ClassMarks& marks,
                                        const Options& options, Notes& notes) {
  try {
    return upload_for(desk, marks, options, notes);
  } catch (const Error& error) {
    notes.push_back(fmt::format("warning: the gradebook cannot be filled in: {}", error.what()));
    return std::nullopt;
  }
}

/// Of the files of the folder of marks whose paths start so.
std::string zip_of(const fs::path& folder, std::string_view start) {
  std::vector<ArchiveEntry> entries;
  for (const auto& entry : fs::recursive_directory_iterator(folder)) {
    const std::string name = entry.path().lexically_relative(folder).generic_string();
    if (entry.is_regular_file() && name.starts_with(start) && !name.starts_with('.'))
      entries.push_back({name, read_back(entry.path())});
  }
  std::sort(entries.begin(), entries.end(),
            [](const ArchiveEntry& a, const ArchiveEntry& b) { return a.name < b.name; });
  return make_archive(entries);
}

/// The platform's own, if it takes one.
Json feedback_zip_in(const fs::path& folder) {
  for (const auto& entry : fs::directory_iterator(folder)) {
    const std::string name = entry.path().filename();
    if (name.ends_with("-feedback.zip")) return as_file(name, read_back(entry.path()));
  }
  return as_file("feedback.zip", zip_of(folder, "feedback/"));
}

}  // namespace

Json sort_answer(const Json& question) {
  Json roles = Json::array();
  for (const std::string& path : question.at("paths").get<std::vector<std::string>>()) {
    watched(Chore::reading, {path}, [&] {
      roles.push_back(why_given_up(Chore::reading, {path}) ? "work" : role_of(path));
    });
  }
  return {{"roles", roles}};
}

Json class_answer(const Json& question) {
  last_class.reset();
  Options options = options_in(question.at("options"));
  // An empty box is no option at all, so "" is typed, as in a shell.
  if (trimmed(options.text("seed")) == R"("")") options.set("seed", "");
  const Homework homework = homework_in(question);
  MarkingRules rules = marking_rules(homework, options);
  rules.sends_pdfs_to_person = true;
  auto desk = std::make_unique<Desk>(
      std::move(rules), question.at("paths").get<std::vector<std::string>>(), tell_progress);
  Notes notes;
  if (const auto doubt = doubt_about_variants(desk->marks(), desk->rules())) {
    if (desk->rules().knows_variants() && !options.flag("force"))
      refuse_at("force", "{}. To mark them all the same, tick this box", *doubt);
    notes.push_back("warning: " + *doubt);
  }
  upload_or_warning(*desk, desk->marks(), options, notes);  // for what it says of the gradebook
  last_class = std::move(desk);
  // Marks by hand hold for this homework and id alone, however its file is laid out.
  return {{"homeworkKey", fmt::format("{:016x}", stable_hash(homework_file_text(homework)))},
          {"maxScore", score_text(last_class->marks().max_score)},
          {"notes", notes_json(notes)}};
}

Json people_answer(const Json& question) {
  const Desk& desk = open_desk();
  const TypedMarks typed = typed_marks(desk, question.at("marks"));
  Json people = Json::array();
  for (std::size_t person = 0; person < desk.people(); ++person)
    people.push_back(person_json(desk, person, typed));
  return {{"people", people}};
}

Json desk_answer(const Json& question) {
  const Desk& desk = open_desk();
  const auto person = question.at("person").get<std::size_t>();
  Json files = Json::array();
  for (const ShownFile& file : desk.files(person)) {
    std::map<std::string, std::size_t> taken;
    const std::string own_name = file.name.substr(file.name.rfind('/') + 1);
    const std::string ending = fs::path(own_name).extension().string();
    const std::string safe_name = safe_file_name(stem_of(own_name), taken) +
                                  (ending.size() > 1 ? "." + safe_file_name(ending, taken) : "");
    Json pictures = Json::array();
    for (const std::string& picture : file.pictures)
      pictures.push_back(as_file("picture", picture));
    files.push_back({{"name", own_name},
                     {"original", as_file(safe_name, file.bytes)},
                     {"text", file.text},
                     {"pictures", pictures},
                     {"isPdf", file.is_pdf},
                     {"note", capitalised(file.note)}});
  }
  return {{"files", files},
          {"rightValues", html_blocks(desk.right_values(person).blocks)},
          {"fingerprint", desk.fingerprint(person)}};
}

Json results_answer(const Json& question) {
  const Desk& desk = open_desk();
  const Options options = options_in(question.at("options"));
  const std::string wanted = question.at("wanted").get<std::string>();
  const MarksByHand typed = typed_marks(desk, question.at("marks")).valid;
  ClassMarks marks = desk.marks();
  give_hand_marks(typed, marks);

  Notes notes;
  FolderContents contents{marks, desk.rules().roster_or_null(), std::nullopt, true};
  if (wanted == "gradebook") {
    contents.gradebook =
        about("assignment", [&] { return upload_for(desk, marks, options, notes); });
  } else if (wanted == "everything") {
    contents.gradebook = upload_or_warning(desk, marks, options, notes);
  }
  Json file;
  if (wanted == "gradebook") {
    file = contents.gradebook ? as_file(contents.gradebook->name, contents.gradebook->bytes)
                              : as_file("marks.csv", marks_csv(marks));
  } else {
    const fs::path folder = "marks";
    for (std::string& note : write_marks_folder(folder, contents, tell_progress)) {
      if (note.starts_with("warning")) notes.push_back(std::move(note));
    }
    write_output(folder / "hand-marks.csv", hand_marks_csv(desk.marks(), typed));
    file =
        wanted == "feedback" ? feedback_zip_in(folder) : as_file("marks.zip", zip_of(folder, ""));
    fs::remove_all(folder);
  }
  return {{"file", file}, {"notes", notes_json(notes)}};
}

}  // namespace fftrace::web
