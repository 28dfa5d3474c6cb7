#include "mark/course/class_marking.hpp"

#include <set>

#include "mark/course/choosing.hpp"
#include "mark/course/variants.hpp"
#include "show/explain/summary.hpp"

namespace fftrace {
namespace {

/// One person's files, opened.
struct Entry {
  Submission who;
  const Student* student = nullptr;
  std::vector<Paper> papers;
};

class ClassMarker {
 public:
  explicit ClassMarker(const MarkingRules& rules)
      : rules_(rules), common_(assign(rules.exercise, rules.seed), rules.tolerance) {}

  ClassMarks run(const std::vector<HandIn>& hand_ins, const Progress& progress) {
    for (std::size_t k = 0; k < hand_ins.size(); ++k) {
      admit(hand_ins[k]);
      if (progress) progress(k / 2, hand_ins.size());
    }
    const Assignment& assignment = common_.assignment();
    ClassMarks marks{rules_.exercise.id,
                     rules_.exercise.title.empty() ? rules_.exercise.id : rules_.exercise.title,
                     {},
                     assignment.max_score(),
                     {},
                     {}};
    for (const std::size_t index : assignment.asked)
      marks.labels.push_back(assignment.fields[index].label);

    std::stable_sort(entries_.begin(), entries_.end(),
                     [](const Entry& a, const Entry& b) { return a.who.student < b.who.student; });
    for (Entry& entry : entries_) {
      marks.submissions.push_back(mark(entry));
      if (progress) progress((entries_.size() + marks.submissions.size()) / 2, entries_.size());
    }
    note_shared_names(marks.submissions);
    if (!rules_.roster) return marks;
    for (const Student& student : rules_.roster->students()) {
      if (!entry_of_.contains(&student)) marks.missing.push_back({student.name, student.id});
    }
    return marks;
  }

 private:
  [[nodiscard]] const Student* on_roster(Platform platform, const std::string& id,
                                         const std::string& name) const {
    return rules_.roster ? rules_.roster->find(platform, id, name) : nullptr;
  }

  [[nodiscard]] bool has_answers(const Paper& paper) const {
    try {
      return common_.mark(paper.lines).answers() > 0;
    } catch (const Error&) {
      return false;  // it is reported when it is marked
    }
  }

  /// Whether a folder holds a group of students, and not one student's files.
  [[nodiscard]] bool is_many_students(const HandIn& hand_in) const {
    if (!hand_in.is_folder || hand_in.files.size() < 2 ||
        on_roster(Platform::none, "", hand_in.name) != nullptr)
      return false;
    std::set<std::string> names;
    std::size_t unnamed = 0;
    for (const Paper& paper : open_papers(hand_in.files, common_.reader().names())) {
      const Student* student = on_roster(Platform::none, "", stem_of(paper.file));
      const std::string name =
          student != nullptr ? student->seed() : lowercase(sheet_header(paper.lines, "name"));
      if (!name.empty()) names.insert(name);
      if (name.empty() && has_answers(paper)) ++unnamed;
    }
    return names.size() > 1 || unnamed > 2;
  }

  void admit(const HandIn& hand_in) {
    if (is_many_students(hand_in)) {
      for (const HandIn& member : group_by_student(hand_in.files)) admit(member);
      return;
    }
    Entry entry{{},
                on_roster(hand_in.platform, hand_in.id, hand_in.name),
                open_papers(hand_in.files, common_.reader().names())};
    entry.who.student = printable(hand_in.name);
    entry.who.id = printable(hand_in.id);
    entry.who.handed_in_as = {hand_in.platform, hand_in.id, hand_in.name};
    if (hand_in.is_late) entry.who.notes.emplace_back("handed in late");
    if (entry.papers.empty())
      entry.papers.push_back({"", Status::unreadable, "no file was handed in"});

    // A platform knows who handed in. Without one, the sheet's own word is all there is.
    for (const Paper& paper : entry.papers) {
      const std::string name = sheet_header(paper.lines, "name");
      if (name.empty() || hand_in.platform != Platform::none || entry.student != nullptr) continue;
      entry.who.student = name;
      entry.student = on_roster(Platform::none, "", name);
    }
    if (entry.student == nullptr) return entries_.push_back(std::move(entry));

    entry.who.student = entry.student->name;
    entry.who.id = entry.student->id;
    const auto [slot, is_new] = entry_of_.try_emplace(entry.student, entries_.size());
    if (is_new) return entries_.push_back(std::move(entry));
    for (Paper& paper : entry.papers) entries_[slot->second].papers.push_back(std::move(paper));
  }

  /// Settles which variant the paper is marked against; false if none can be trusted.
  bool choose_variant(const Entry& entry, const std::string& claimed,
                      Submission& submission) const {
    const bool varies = rules_.exercise.has_recipe();
    submission.seed = rules_.seed;
    if (varies && !rules_.seed && rules_.roster) {
      if (entry.student == nullptr)
        submission.reason = "this student is not on the roster, so their variant is unknown";
      if (entry.student != nullptr) submission.seed = entry.student->seed();
    } else if (!rules_.seed && !claimed.empty()) {
      if (!varies)
        submission.reason =
            fmt::format("the sheet is for variant {}, which was not set; mark it with --seed",
                        in_quotes(claimed));
      if (varies)
        submission.notes.push_back(
            fmt::format("marked as variant {} on the sheet's own word; --roster checks that",
                        in_quotes(claimed)));
      submission.seed = claimed;
    }
    if (varies && !submission.seed && submission.reason.empty()) {
      submission.notes.emplace_back(
          "the sheet names no variant, so it is marked against the numbers that no seed gives");
    }
    if (submission.reason.empty() && !claimed.empty() && submission.seed != claimed) {
      submission.notes.push_back(
          fmt::format("the sheet is for variant {}, but is marked as this student's own, {}",
                      in_quotes(claimed), in_quotes(*submission.seed)));
    }
    return submission.reason.empty();
  }

  Submission mark(Entry& entry) {
    entry.who.max_score = common_.assignment().max_score();
    if (rules_.roster && entry.student == nullptr && !rules_.exercise.has_recipe())
      entry.who.notes.emplace_back("not on the roster");
    std::vector<MarkedPaper> marked;
    for (const Paper& paper : entry.papers) marked.push_back({&paper, mark_paper(entry, paper)});
    Submission submission = choose_paper(std::move(marked)).submission;
    entry.papers.clear();
    return submission;
  }

  Submission mark_paper(const Entry& entry, const Paper& paper) {
    Submission submission = entry.who;
    submission.file = paper.file;
    submission.status = paper.status;
    submission.reason = paper.reason;
    if (paper.status != Status::marked) return submission;
    if (!choose_variant(entry, sheet_header(paper.lines, "seed"), submission)) {
      submission.status = Status::manual;
      return submission;
    }
    try {
      const auto own = submission.seed == rules_.seed
                           ? nullptr
                           : std::make_unique<Marker>(assign(rules_.exercise, submission.seed),
                                                      rules_.tolerance);
      mark_with(own ? *own : common_, paper, submission);
    } catch (const std::exception& error) {
      submission.status = Status::manual;
      submission.reason = "marking failed: " + reason_from(error);
    }
    return submission;
  }

  void mark_with(const Marker& marker, const Paper& paper, Submission& submission) {
    submission.task = marker.task_text();
    submission.marks = marker.mark(paper.lines);
    if (const auto owner = owner_of_numbers(marker, paper, submission)) {
      submission.marks = marker.mark(paper.lines, WhoseNumbers::someone_elses);
      submission.has_others_numbers = true;
      submission.notes.push_back("its numbers are those of " + *owner);
    }
    const std::string exercise = sheet_header(paper.lines, "exercise");
    if (!exercise.empty() && exercise != rules_.exercise.id && submission.marks.doubts.empty()) {
      submission.notes.push_back(
          fmt::format("the sheet says that it is for the exercise {}", in_quotes(exercise)));
    }
    settle_status(paper, submission);
    const std::vector<std::string>& notes = submission.marks.notes;
    submission.notes.insert(submission.notes.end(), notes.begin(), notes.end());
  }

  /// Whose variant the sheet was worked on, if that is known and is not the student's own.
  std::optional<std::string> owner_of_numbers(const Marker& marker, const Paper& paper,
                                              const Submission& submission) {
    if (!submission.seed || !may_have_other_numbers(submission.marks)) return std::nullopt;
    const Page page = marker.reader().read(paper.lines);
    if (auto classmate = classmates().owner_of(page); classmate && classmate != submission.student)
      return classmate;
    const std::string claimed = sheet_header(paper.lines, "seed");
    if (claimed.empty() || claimed == submission.seed) return std::nullopt;
    Variants named;
    named.add(assign(rules_.exercise, claimed), "variant " + in_quotes(claimed));
    return named.owner_of(page);
  }

  const Variants& classmates() {
    if (classmates_) return *classmates_;
    classmates_.emplace();
    if (!rules_.roster || rules_.seed) return *classmates_;
    for (const Student& student : rules_.roster->students())
      classmates_->add(assign(rules_.exercise, student.seed()), student.name);
    return *classmates_;
  }

  static void note_shared_names(std::vector<Submission>& submissions) {
    for (std::size_t k = 1; k < submissions.size(); ++k) {
      if (submissions[k].student != submissions[k - 1].student || !submissions[k].id.empty())
        continue;
      submissions[k].notes.push_back(
          fmt::format("{} has the same name on it", in_quotes(submissions[k - 1].file)));
    }
  }

  const MarkingRules& rules_;
  Marker common_;
  std::optional<Variants> classmates_;  // made when first needed
  std::vector<Entry> entries_;
  std::map<const Student*, std::size_t> entry_of_;
};

}  // namespace

ClassMarks mark_class(const std::vector<HandIn>& hand_ins, const MarkingRules& rules,
                      const Progress& progress) {
  return ClassMarker(rules).run(hand_ins, progress);
}

}  // namespace fftrace
