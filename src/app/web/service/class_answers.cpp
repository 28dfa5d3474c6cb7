#include "app/web/service/answers.hpp"
#include "app/web/service/page_words.hpp"
#include "classroom/class/delivery_counts.hpp"
#include "classroom/class/desk.hpp"
#include "classroom/class/hand_marks.hpp"
#include "classroom/class/marks_folder.hpp"
#include "classroom/class/stamps.hpp"
#include "classroom/platform/bulk_upload.hpp"
#include "classroom/report/class_page.hpp"
#include "classroom/report/marks_csv.hpp"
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

/// The marks that the page has kept, and what comes of them.
struct KeptMarks {
  std::vector<TypedMark> typed;
  Settlement settlement;
  ClassMarks marks;
};

KeptMarks with_kept_marks(const Desk& desk, const Json& question) {
  std::map<std::string, std::size_t> people;
  for (std::size_t person = 0; person < desk.people(); ++person) people[desk.key(person)] = person;
  KeptMarks kept{{}, {}, desk.marks()};
  for (const Json& mark : question.at("marks")) {
    const auto text = [&](const char* key) { return printable(trimmed(mark.value(key, ""))); };
    const auto person = people.find(mark.value("person", ""));
    kept.typed.push_back({text("student"), text("id"), text("file"), text("score"),
                          text("maxScore"), text("comment"), text("markedOn"), text("source"),
                          person != people.end() ? std::optional(person->second) : std::nullopt});
  }
  kept.settlement =
      settle(kept.typed, desk.marks(), [&](std::size_t person) { return desk.stamp(person); });
  give_hand_marks(kept.settlement, kept.marks);
  return kept;
}

Json person_json(const Desk& desk, std::size_t person, const Settlement& settlement) {
  const auto as_text = [](std::optional<double> score) { return score ? score_text(*score) : ""; };
  Json json = {{"key", desk.key(person)}, {"hasChanged", desk.has_changed(person)}};
  std::optional<double> own_score;
  if (const Submission* work = desk.submission(person)) {
    own_score = work->score();
    json.update({{"student", work->student},
                 {"id", work->id},
                 {"delivery", work->delivery},
                 {"needsPerson", !own_score},
                 {"remarks", own_score ? remarks_for_grader(*work, meaning_of)
                                       : naming_fields(reason_for_person(*work))}});
  } else {
    const MissingStudent& missing = desk.marks().missing[person - desk.marks().submissions.size()];
    json.update({{"student", missing.student},
                 {"id", missing.id},
                 {"delivery", 0},
                 {"needsPerson", !missing.doubt.empty()},
                 {"remarks", missing.doubt.empty() ? "nothing handed in" : missing.doubt}});
  }
  const auto found = settlement.by_person.find(person);
  const Settled settled = found != settlement.by_person.end() ? found->second : Settled();
  const bool counts = settled.state == Settled::State::counts;
  json.update(
      {{"ownScore", as_text(own_score)},
       {"score", counts ? as_text(settled.mark.score ? settled.mark.score : own_score) : ""},
       {"isByHand", settled.mark.score.has_value()},
       {"comment", settled.mark.comment},
       {"marks", settled.typed},
       {"state", name_of(settled.state)},
       {"fault", capitalised(settled.reason)}});
  return json;
}

/// The program's tables do not say which work a mark is for. Such a mark is taken to be for the
/// work that is here when it is merged, so that it is outdated by any later.
Json first_stamps(const Desk& desk, const KeptMarks& kept) {
  Json stamps = Json::array();
  for (const auto& [person, settled] : kept.settlement.by_person) {
    const Submission* work = desk.submission(person);
    for (const std::size_t index : settled.typed) {
      if (!kept.typed[index].marked_on.empty()) continue;
      const bool is_for_other = work != nullptr && is_on_other_file(kept.typed[index], *work);
      stamps.push_back({index, is_for_other ? work_stamp("", "other") : desk.stamp(person)});
    }
  }
  return stamps;
}

Json delivery_json(const Desk& desk, std::size_t delivery) {
  const DeliveryCounts counts = count_delivery(desk, delivery);
  return {
      {"added", counts.added}, {"changed", counts.changed}, {"doubt", capitalised(counts.doubt)}};
}

/// None without a platform's gradebook.
std::optional<Upload> upload_for(const Desk& desk, const ClassMarks& marks, const Json& question) {
  const std::optional<Roster>& roster = desk.rules().roster;
  if (!roster || roster->platform() == Platform::none) return std::nullopt;
  const Options options = options_in(question.at("options"));
  return about("assignment", [&] {
    return fill_gradebook(*roster, marks,
                          {options.text("assignment"), options.flag("keep-grades")});
  });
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
ArchiveEntry feedback_zip_in(const fs::path& folder) {
  for (const auto& entry : fs::directory_iterator(folder)) {
    const std::string name = entry.path().filename();
    if (name.ends_with("-feedback.zip")) return {name, read_back(entry.path())};
  }
  return {"feedback.zip", zip_of(folder, "feedback/")};
}

/// `wanted` is "gradebook", "marks", "feedback" or "everything".
ArchiveEntry result_file(const Desk& desk, const KeptMarks& kept, const std::string& wanted,
                         const std::optional<Upload>& gradebook, Notes& notes) {
  if (wanted == "gradebook") {
    return gradebook ? ArchiveEntry{gradebook->name, gradebook->bytes}
                     : ArchiveEntry{"marks.csv", marks_csv(kept.marks)};
  }
  const std::string by_hand = hand_marks_csv(desk.marks(), kept.settlement, kept.typed);
  if (wanted == "marks") return {"hand-marks.csv", by_hand};

  const fs::path folder = "marks";
  fs::remove_all(folder);
  const FolderContents contents{kept.marks, desk.rules().roster_or_null(), gradebook, true};
  for (const std::string& note : write_marks_folder(folder, contents, tell_progress)) {
    if (!note.starts_with("wrote "))
      notes.push_back(replaced(note, "from feedback/", "yourself; they are in “Everything”"));
  }
  write_output(folder / "hand-marks.csv", by_hand);
  ArchiveEntry file = wanted == "feedback" ? feedback_zip_in(folder)
                                           : ArchiveEntry{"marks.zip", zip_of(folder, "")};
  fs::remove_all(folder);
  return file;
}

}  // namespace

Json class_answer(const Json& question) {
  last_class.reset();
  Options options = options_in(question.at("options"));
  // An empty box is no option at all, so "" is typed, as in a shell.
  if (trimmed(options.text("seed")) == R"("")") options.set("seed", "");
  MarkingRules rules = marking_rules(homework_in(question), options);
  rules.sends_pdfs_to_person = true;
  const auto deliveries = question.at("deliveries").get<std::vector<Delivery>>();
  auto desk = std::make_unique<Desk>(std::move(rules), deliveries, tell_progress);
  Notes notes;
  if (const auto doubt = doubt_about_variants(desk->marks(), desk->rules())) {
    if (desk->rules().knows_variants() && !options.flag("force"))
      refuse_at("force", "{}. To mark them all the same, tick this box", *doubt);
    notes.push_back("warning: " + *doubt);
  }
  if (const auto warning = warning_about_keys(desk->marks())) notes.push_back(*warning);
  Json counts = Json::array();
  for (std::size_t k = 0; k < deliveries.size(); ++k) counts.push_back(delivery_json(*desk, k));
  last_class = std::move(desk);
  return {{"maxScore", score_text(last_class->marks().max_score)},
          {"deliveries", counts},
          {"notes", notes_json(notes)}};
}

Json people_answer(const Json& question) {
  const Desk& desk = open_desk();
  const KeptMarks kept = with_kept_marks(desk, question);
  Json json = {{"people", Json::array()}, {"strays", Json::array()}, {"gradebookFault", ""}};
  for (std::size_t person = 0; person < desk.people(); ++person)
    json["people"].push_back(person_json(desk, person, kept.settlement));
  for (const auto& [index, reason] : kept.settlement.strays) json["strays"].push_back(index);
  json["firstStamps"] = first_stamps(desk, kept);
  Notes notes = warnings_on(kept.settlement, kept.typed, desk.marks());
  try {
    if (const auto upload = upload_for(desk, kept.marks, question))
      notes.insert(notes.begin(), upload->notes.begin(), upload->notes.end());
  } catch (const Error& error) {
    json["gradebookFault"] =
        without_dashes(fmt::format("the gradebook cannot be filled in: {}", error.what()));
  }
  json["notes"] = notes_json(notes);
  return json;
}

Json desk_answer(const Json& question) {
  const Desk& desk = open_desk();
  const auto person = question.at("person").get<std::size_t>();
  Json files = Json::array();
  for (const ShownFile& file : desk.files(person)) {
    const std::string own_name = file.name.substr(file.name.rfind('/') + 1);
    Json pictures = Json::array();
    for (const std::string& picture : file.pictures)
      pictures.push_back(as_file("picture", picture));
    files.push_back({{"name", own_name},
                     {"original", as_file(name_to_save_as(own_name), file.bytes)},
                     {"text", file.text},
                     {"pictures", pictures},
                     {"isPdf", file.is_pdf},
                     {"note", capitalised(file.note)}});
  }
  return {{"files", files},
          {"rightValues", html_blocks(desk.right_values(person).blocks)},
          {"stamp", desk.stamp(person)}};
}

Json results_answer(const Json& question) {
  const Desk& desk = open_desk();
  const std::string wanted = question.at("wanted").get<std::string>();
  const KeptMarks kept = with_kept_marks(desk, question);
  for (const auto& [person, settled] : kept.settlement.by_person) {
    if (settled.state == Settled::State::rejected)
      refuse("nothing is downloaded until this is mended: for {}, {}",
             kept.typed[settled.at_fault].who(), settled.reason);
  }
  Notes notes;
  std::optional<Upload> gradebook;
  try {
    if (wanted == "gradebook" || wanted == "everything")
      gradebook = upload_for(desk, kept.marks, question);
  } catch (const Error& error) {
    if (wanted == "gradebook" || question.at("options").contains("assignment")) throw;
    notes.push_back(fmt::format("warning: the gradebook cannot be filled in: {}", error.what()));
  }
  if (gradebook && !gradebook->advice.empty()) notes.emplace_back(gradebook->advice);
  const ArchiveEntry file = result_file(desk, kept, wanted, gradebook, notes);
  // Every week's files land in one folder of downloads.
  const std::string name = file_stem_for(desk.marks().exercise) + "-" + file.name;
  return {{"file", as_file(name, file.bytes)}, {"notes", notes_json(notes)}};
}

}  // namespace fftrace::web
