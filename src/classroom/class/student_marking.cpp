#include "classroom/class/student_marking.hpp"

#include "classroom/class/parallel.hpp"
#include "classroom/class/watch.hpp"
#include "mark/feedback/remarks.hpp"
#include "mark/questions/sections.hpp"

namespace fftrace {
namespace {

constexpr std::string_view unseeded_sheet = "the sheet that has no seed";

/// The seed on the latest sheet that has one. Another exercise's sheet speaks only for itself.
std::string claimed_seed(const RollEntry& entry, const Homework& homework) {
  std::string seed;
  std::tuple<bool, std::string, std::size_t> best;
  for (const OpenedFile& file : entry.files) {
    const std::string own = sheet_header(file.lines, "seed");
    const std::string exercise = own.empty() ? "" : sheet_header(file.lines, "exercise");
    const auto is_named = [&](const Exercise& one) { return is_same_id(exercise, one.id); };
    const std::tuple rank(true, file.arrival.attempt, file.arrival.order);
    const bool is_ours = exercise.empty() || is_same_id(exercise, homework.id) ||
                         any_of(homework.questions, is_named);
    if (own.empty() || !is_ours || rank < best) continue;
    seed = own;
    best = rank;
  }
  return seed;
}

std::size_t right_fields_of(const Submission& submission) {
  std::size_t right = 0;
  for (const MarkedQuestion& question : submission.questions) right += right_fields(question.marks);
  return right;
}

void add_once(std::vector<std::string>& items, const std::string& item) {
  if (!item.empty() && !holds(items, item)) items.push_back(item);
}

void add_up(std::vector<Work> works, const HomeworkMarker& marker, Submission& submission) {
  const bool has_marks = any_of(works, [](const Work& work) { return !work.marks.fields.empty(); });
  const bool is_unreadable =
      all_of(works, [](const Work& work) { return work.status == Status::unreadable; });
  std::vector<std::string> files;
  std::vector<std::vector<std::string>> reasons;
  std::vector<std::vector<std::string>> notes;
  for (std::size_t k = 0; k < works.size(); ++k) {
    Work& work = works[k];
    const bool is_in_doubt = work.status != Status::marked;
    const std::string file =
        work.lines.empty() && work.marks.answers() == 0 && !is_in_doubt ? "" : work.file->name;
    add_once(files, file);
    add_once(reasons.emplace_back(), work.reason);
    if (marker[k].written()->is_asked()) reasons.back().emplace_back(written_reason);
    notes.push_back(std::move(work.notes));
    submission.needs_a_look = submission.needs_a_look || work.needs_a_look;
    if (!has_marks) continue;
    submission.questions.push_back(
        {file, marker[k].task_text(),
         work.marks.fields.empty() ? marker[k].mark({}) : std::move(work.marks),
         marker[k].written(), notes.back(), is_in_doubt});
  }
  submission.file = joined(files, "; ");
  const bool was_all_in_doubt = submission.is_all_in_doubt;
  for (const std::string& reason : by_question(reasons)) submission.withhold(reason);
  submission.is_all_in_doubt = was_all_in_doubt;
  for (std::string& note : by_question(notes)) submission.notes.push_back(std::move(note));
  if (is_unreadable) submission.status = Status::unreadable;
}

/// Whether nothing is right, yet all that can follow from the student's own values does.
bool follows_through(const Marks& marks) {
  const auto follows = [](const FieldMark& field) {
    return field.verdict == Verdict::follow_through;
  };
  const auto first = std::find_if(marks.fields.begin(), marks.fields.end(), follows);
  return evidence_in(marks) == Evidence::none && first != marks.fields.end() &&
         std::all_of(first, marks.fields.end(), std::mem_fn(&FieldMark::is_credited));
}

bool seems_on_other_numbers(const Submission& submission, const Homework& homework) {
  bool has_answers = false;
  for (std::size_t k = 0; k < submission.questions.size(); ++k) {
    const Marks& marks = submission.questions[k].marks;
    if (!homework.varies(k) || marks.answers() == 0) continue;
    if (!may_have_other_numbers(marks)) return false;
    has_answers = true;
  }
  return has_answers;
}

}  // namespace

const Variants& Classmates::in(std::size_t question) {
  const Waiting for_all_variants;
  std::call_once(drawn_[question], [&] {
    if (!rules_.roster || rules_.has_one_variant()) return;
    // Whoever else needs them waits meanwhile, so there are cores to spare.
    const std::vector<Student>& students = rules_.roster->students();
    std::vector<Variants::Vectors> answers(students.size());
    const auto draw = [&](std::size_t k) {
      answers[k] =
          Variants::answers_to(rules_.homework.assign_question(question, students[k].seed()));
    };
    on_all_cores(students.size(), [&] { return Worker(draw); }, "", {});
    for (std::size_t k = 0; k < students.size(); ++k)
      variants_[question].add(answers[k], students[k].name);
    variants_[question].add(Variants::answers_to(rules_.homework.assign_question(question, {})),
                            std::string(unseeded_sheet));
  });
  return variants_[question];
}

/// None if no variant can be trusted.
std::vector<std::optional<std::string>> StudentMarker::seeds_to_try(const RollEntry& entry,
                                                                    const std::string& claimed,
                                                                    Submission& submission) const {
  if (rules_.has_one_variant()) return {rules_.seed};
  if (!rules_.homework.has_recipe()) {
    if (claimed.empty()) return {std::nullopt};
    submission.withhold(fmt::format(
        "the sheet is for variant {}, which was not set; mark it with --seed", in_quotes(claimed)));
    return {};
  }
  std::vector<std::optional<std::string>> own(rules_.own_seeds.begin(), rules_.own_seeds.end());
  for (const Student* member : entry.members)
    own.insert(own.end(), member->seeds.begin(), member->seeds.end());
  if (holds(own, claimed)) return {claimed};
  // Each spelling of an id gives other numbers, and the student may have worked on either.
  const auto is_theirs = [&](const Student* one) { return rules_.roster->is_id_of(*one, claimed); };
  const auto is_like = [&](const std::string& seed) { return loose_id(seed) == loose_id(claimed); };
  if (any_of(entry.members, is_theirs) || (!claimed.empty() && any_of(rules_.own_seeds, is_like)))
    own.insert(own.begin(), claimed);
  if (!own.empty()) return own;
  if (rules_.roster) {
    if (submission.status == Status::marked)
      submission.withhold("this student is not on the roster, so their variant is unknown");
    return {};
  }
  if (claimed.empty()) {
    submission.notes.emplace_back(
        "the sheet names no variant, so it is marked against the numbers that no seed gives");
    return {std::nullopt};
  }
  submission.notes.push_back(fmt::format(
      "marked as variant {} on the sheet's own word; --roster checks that", in_quotes(claimed)));
  return {claimed};
}

/// With the student's seed, so that a person is shown the right values.
Submission StudentMarker::given_up(const RollEntry& entry, const std::string& reason) const {
  Submission submission = entry.who;
  const auto seeds = seeds_to_try(entry, "", submission);
  submission.notes = entry.who.notes;
  if (!seeds.empty()) submission.seed = seeds[0];
  submission.file = entry.files[0].name;
  submission.status = Status::unreadable;
  submission.withhold(reason);
  return submission;
}

Submission StudentMarker::mark(const RollEntry& entry) const {
  for (const Chore chore : {Chore::reading, Chore::marking, Chore::feedback}) {
    if (const auto reason = why_given_up(chore, entry.who.all_files))
      return given_up(entry, *reason);
  }
  Submission unmarked = entry.who;
  unmarked.file = entry.files[0].name;
  const std::string claimed = claimed_seed(entry, rules_.homework);
  std::optional<Submission> best;
  const ProgramWorks programs = work_for_programs(entry.files, common_, rules_.runs_code);
  for (const std::optional<std::string>& seed : seeds_to_try(entry, claimed, unmarked)) {
    Submission submission = unmarked;
    try {
      mark_as(common_.with_seed(seed), entry, programs, claimed, submission);
    } catch (const std::exception& error) {
      submission.withhold("marking failed: " + reason_from(error));
    }
    if (!best || right_fields_of(submission) > right_fields_of(*best)) best = std::move(submission);
  }
  return best ? std::move(*best) : std::move(unmarked);
}

void StudentMarker::mark_as(const HomeworkMarker& marker, const RollEntry& entry,
                            const ProgramWorks& programs, const std::string& claimed,
                            Submission& submission) const {
  submission.seed = marker.seed();
  const bool claims_another = !claimed.empty() && claimed != marker.seed();
  std::vector<Work> works = work_for_each_question(entry.files, marker, programs);
  const bool knows_variant = marker.seed() || rules_.is_unseeded;
  bool has_others_numbers = false;
  for (std::size_t k = 0; k < works.size(); ++k) {
    if (!knows_variant || !rules_.homework.varies(k) || !may_have_other_numbers(works[k].marks))
      continue;
    const auto owner = owner_of_numbers(marker[k], works[k], k, claims_another ? claimed : "");
    const auto is_owner = [&](const Student* member) { return member->name == owner; };
    if (!owner && follows_through(works[k].marks) && works[k].status == Status::marked)
      works[k].withhold(Status::manual, "it is worked soundly, but on other numbers than were set");
    if (!owner || any_of(entry.members, is_owner)) continue;
    const bool has_only_doubts = works[k].reason == joined(works[k].marks.doubts, "; ");
    works[k].marks = marker[k].mark(works[k].lines, WhoseNumbers::someone_elses);
    // Values that nothing explained are now explained.
    if (has_only_doubts && works[k].marks.doubts.empty()) works[k].reason.clear();
    has_others_numbers = true;
    add_once(submission.grader_notes, "its numbers are those of " + *owner);
    // It may be a copy, or a mistyped id, or the wrong sheet handed out. Only a person can ask.
    works[k].withhold(Status::manual, "it is not on this student's variant");
  }
  add_up(std::move(works), marker, submission);

  const bool has_other_numbers =
      has_others_numbers || seems_on_other_numbers(submission, rules_.homework);
  submission.seems_other_variant =
      has_other_numbers || (claims_another && right_fields_of(submission) == 0);
  if (claims_another) {
    submission.grader_notes.push_back(fmt::format(
        "the sheet is for variant {}, but is marked as this student's own, {}", in_quotes(claimed),
        marker.seed() ? in_quotes(*marker.seed()) : unseeded_sheet));
  }
  // Without a roster that knows every sheet, another variant may be one that was handed out.
  const bool is_unsure_of_seed = entry.may_be_team || (!rules_.own_seeds.empty() && claims_another);
  if (is_unsure_of_seed && submission.seems_other_variant)
    submission.withhold("it is on the numbers of a variant that is not known to be this student's");
}

/// Whose variant the work is on, if that is known.
std::optional<std::string> StudentMarker::owner_of_numbers(const Marker& marker, const Work& work,
                                                           std::size_t question,
                                                           const std::string& claimed) const {
  const Sheet sheet = marker.reader().read(work.lines);
  if (auto classmate = classmates_.in(question).owner_of(sheet)) return classmate;
  if (claimed.empty()) return std::nullopt;
  Variants named;
  named.add(Variants::answers_to(rules_.homework.assign_question(question, claimed)),
            "variant " + in_quotes(claimed));
  return named.owner_of(sheet);
}

}  // namespace fftrace
