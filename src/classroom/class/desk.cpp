#include "classroom/class/desk.hpp"

#include "classroom/class/stamps.hpp"
#include "mark/exercise/wording.hpp"
#include "mark/feedback/remarks.hpp"

namespace fftrace {
namespace {

/// `marked` is null where nothing was read.
Table values_table(const Assignment& assignment, const MarkedQuestion* marked) {
  Table table{{"field", "right", marked != nullptr ? "read as" : "", "points"}, {}};
  for (std::size_t k = 0; k < assignment.asked.size(); ++k) {
    const Field& field = assignment.fields[assignment.asked[k]];
    const FieldMark* mark = marked != nullptr ? &marked->marks.fields.at(k) : nullptr;
    const bool is_read = mark != nullptr && mark->verdict != Verdict::blank;
    if (is_read && !mark->is_credited()) table.flagged.insert(k);
    table.rows.push_back(
        {Phrase::code(field.label), field_value(Writer(assignment.trace.task), field),
         is_read ? say("#: #", Phrase::code(shortened(mark->given, 200)), name_of(mark->verdict))
                 : Phrase(),
         is_read ? out_of(mark->points, field.points) : say("of #", score_text(field.points))});
  }
  return table;
}

}  // namespace

Desk::Desk(MarkingRules rules, const std::vector<Delivery>& deliveries, const Progress& progress)
    : rules_(std::move(rules)), questions_(questions_stamp(rules_.homework)) {
  Gathering gathering = gather(deliveries, rules_.roster_or_null());
  if (gathering.files.empty()) refuse("there are no files in what was handed in");
  files_ = std::move(gathering.files);
  marks_ = mark_class(gathering.hand_ins, rules_, progress);
  std::map<std::string, std::size_t> namesakes;
  const auto add_key = [&](const std::string& student, const std::string& id) {
    const std::string key = fmt::format("{}/{}", id, student);
    keys_.push_back(fmt::format("{}/{}", key, namesakes[key]++));
  };
  for (const Submission& one : marks_.submissions) add_key(one.student, one.id);
  for (const MissingStudent& one : marks_.missing) add_key(one.student, one.id);
}

const Submission* Desk::submission(std::size_t person) const {
  return person < marks_.submissions.size() ? &marks_.submissions[person] : nullptr;
}

std::vector<HandedFile> Desk::handed_in(std::size_t person) const {
  std::vector<HandedFile> own;
  if (submission(person) == nullptr) return own;
  for (const HandedFile& file : files_) {
    if (holds(submission(person)->all_files, file.name)) own.push_back(file);
  }
  return own;
}

const std::string& Desk::stamp(std::size_t person) const {
  if (!stamps_.contains(person)) {
    const Submission* work = submission(person);
    stamps_[person] = work_stamp(
        questions_, work != nullptr ? files_stamp(files_, work->all_files) : files_stamp({}, {}));
  }
  return stamps_.at(person);
}

bool Desk::has_changed(std::size_t person) const {
  const Submission* work = submission(person);
  return work != nullptr && !work->earlier_files.empty() &&
         stamp(person) != work_stamp(questions_, files_stamp(files_, work->earlier_files));
}

std::vector<ShownFile> Desk::files(std::size_t person) const {
  return files_to_show(handed_in(person));
}

std::optional<std::string> Desk::seed(std::size_t person) const {
  if (submission(person) != nullptr) return submission(person)->seed;
  if (rules_.has_one_variant() || !rules_.homework.has_recipe()) return rules_.seed;
  const MissingStudent& missing = marks_.missing.at(person - marks_.submissions.size());
  const Student* student = rules_.roster->find_person(missing.student, missing.id);
  return student != nullptr ? std::optional(student->seed()) : std::nullopt;
}

Explanation Desk::right_values(std::size_t person) const {
  const AssignedHomework assigned(rules_.homework, seed(person));
  const Submission* work = submission(person);
  Explanation values;
  if (!assigned.seed && !rules_.is_unseeded && rules_.homework.has_recipe()) {
    values.paragraph(
        "This student's variant is not known. These are the values for the sheet that has no seed, "
        "so compare its numbers with theirs first.",
        Paragraph::Tone::bad);
  }
  Explanation settled;
  for (std::size_t k = 0; k < assigned.questions.size(); ++k) {
    const MarkedQuestion* marked =
        work != nullptr && k < work->questions.size() ? &work->questions[k] : nullptr;
    const bool is_final = marked != nullptr && !marked->is_in_doubt;
    Explanation& part = is_final ? settled : values;
    if (rules_.homework.is_numbered) {
      const Phrase outcome = is_final ? ": earns " + score_text(marked->marks.score()) : "";
      part.blocks.emplace_back(Heading{question_heading(assigned, k) + outcome, true});
    }
    part.append(task_in_words(assigned.questions[k]).blocks);
    if (!assigned.questions[k].brief)
      part.blocks.emplace_back(values_table(assigned.questions[k], marked));
  }
  values.append(settled.blocks);
  return values;
}

}  // namespace fftrace
