#include "app/web/service/answers.hpp"
#include "app/web/service/open_class.hpp"
#include "app/web/service/page_words.hpp"
#include "classroom/class/delivery_counts.hpp"
#include "classroom/class/hand_marks.hpp"
#include "classroom/class/late_work.hpp"
#include "classroom/class/marks_folder.hpp"
#include "classroom/class/stamps.hpp"
#include "classroom/platform/bulk_upload.hpp"
#include "classroom/report/class_page.hpp"
#include "classroom/report/marks_csv.hpp"
#include "mark/feedback/remarks.hpp"
#include "read/files/archive.hpp"
#include "read/files/pdf.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"
#include "show/output/output.hpp"

namespace fftrace::web {
namespace {

namespace fs = std::filesystem;

std::optional<MarkingRules> last_rules;
std::unique_ptr<Desk> last_class;

/// The marks that the page has kept, and what comes of them.
struct KeptMarks {
  std::vector<TypedMark> typed;
  Settlement settlement;
  ClassMarks marks;
};

KeptMarks with_kept_marks(const Desk& desk, const Json& question) {
  std::map<std::string, std::size_t> people;
  for (std::size_t person = 0; person < desk.people(); ++person) people[desk.key(person)] = person;
  KeptMarks kept;
  for (const Json& mark : question.at("marks")) {
    const auto text = [&](const char* key) { return printable(trimmed(mark.value(key, ""))); };
    const auto person = people.find(mark.value("person", ""));
    kept.typed.push_back({text("student"), text("id"), text("file"), text("maxScore"),
                          columns_in(mark), text("markedOn"), text("source"),
                          person != people.end() ? std::optional(person->second) : std::nullopt});
  }
  kept.settlement = settle(kept.typed, desk);
  kept.marks = with_hand_marks(kept.settlement, desk);
  return kept;
}

/// The indices of those that a person has yet to mark.
std::vector<std::size_t> open_questions(const Desk& desk, std::size_t person,
                                        const Submission& work) {
  std::vector<std::size_t> open;
  for (std::size_t k = 0; k < desk.marks().questions.size() && !work.score(); ++k) {
    const bool is_settled =
        work.is_by_hand() ? work.questions[k].is_settled() : desk.is_read_in_full(person, k);
    if (!is_settled || (k < work.questions.size() && work.questions[k].is_drafted))
      open.push_back(k);
  }
  return open;
}

std::string remarks_for_page(const Submission& work) {
  return work.score() ? remarks_for_grader(work, meaning_of)
                      : naming_fields(reason_for_person(work));
}

Json person_json(const Desk& desk, std::size_t person, const Settlement& settlement) {
  const auto as_text = [](std::optional<double> score) { return score ? score_text(*score) : ""; };
  const auto found = settlement.by_person.find(person);
  const Settled none;
  const Settled& settled = found != settlement.by_person.end() ? found->second : none;
  const bool counts = settled.state == Settled::State::counts;
  const Submission own = desk.work_of(person);
  const Submission& work = settled.work ? *settled.work : own;
  const std::size_t submissions = desk.marks().submissions.size();
  const bool is_missing = person >= submissions;
  const std::string doubt = is_missing ? desk.marks().missing[person - submissions].doubt : "";
  const bool is_expected = !is_missing || !doubt.empty() || settled.work;
  return {{"key", desk.key(person)},
          {"hasChanged", desk.has_changed(person)},
          {"student", own.student},
          {"id", own.id},
          {"delivery", own.delivery},
          {"needsPerson", is_missing ? !doubt.empty() : !own.score()},
          {"waits", !counts || (is_expected && !work.score())},
          {"open", is_expected ? open_questions(desk, person, work) : std::vector<std::size_t>()},
          {"remarks", !is_missing || settled.work ? remarks_for_page(work)
                      : doubt.empty()             ? "nothing handed in"
                                                  : doubt},
          {"ownScore", as_text(own.score())},
          {"score", counts ? as_text(work.score()) : ""},
          {"isByHand", work.is_by_hand()},
          {"said", settled.said},
          {"marks", settled.typed},
          {"outdated", settled.outdated},
          {"disputed", settled.disputed_columns},
          {"state", name_of(settled.state)},
          {"fault", capitalised(settled.reason)}};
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

/// Those whose text the page has yet to take out, each named by the path at which that is wanted.
Json take_pdfs_to_read() {
  Json pdfs = Json::array();
  for (const auto& entry : fs::directory_iterator(pdfs_to_read)) {
    pdfs.push_back({{"name", (pdf_texts / entry.path().filename()).string()},
                    {"outgoing", entry.path().string()}});
  }
  return pdfs;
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

const Desk& open_desk() {
  if (!last_class) refuse("no class is marked; choose its files again");
  return *last_class;
}

MarkColumns columns_in(const Json& mark) {
  MarkColumns said = mark.value("columns", MarkColumns());
  for (const char* column : {"score", "comment"}) said.emplace(column, mark.value(column, ""));
  for (auto& [column, text] : said) text = printable(trimmed(text));
  std::erase_if(said, [](const auto& cell) { return cell.second.empty(); });
  return said;
}

Json class_answer(const Json& question) {
  last_class.reset();
  Options options = options_in(question.at("options"));
  // An empty box is no option at all, so "" is typed, as in a shell.
  if (trimmed(options.text("seed")) == R"("")") options.set("seed", "");
  const MarkingRules& rules = last_rules.emplace(marking_rules(homework_in(question), options));
  const auto deliveries = question.at("deliveries").get<std::vector<Delivery>>();
  Gathering gathering = gather(deliveries, rules.roster_or_null());
  if (gathering.files.empty()) refuse("there are no files in what was handed in");
  fs::create_directory(pdfs_to_read);
  auto desk = std::make_unique<Desk>(rules, std::move(gathering.files),
                                     mark_class(gathering.hand_ins, rules, tell_progress));
  if (Json pdfs = take_pdfs_to_read(); !pdfs.empty()) return {{"pdfs", pdfs}};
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
  Json names = Json::array();
  for (const ClassMarks::Question& one : last_class->marks().questions) names.push_back(one.name);
  return {{"maxScore", score_text(last_class->marks().max_score)},
          {"questions", names},
          {"pdfs", Json::array()},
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
