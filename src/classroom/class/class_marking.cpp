#include "classroom/class/class_marking.hpp"

#include "classroom/class/student_marking.hpp"
#include "classroom/class/watch.hpp"

namespace fftrace {
namespace {

ClassMarks nobody_marked(const HomeworkMarker& marker) {
  const Homework& homework = marker.homework();
  ClassMarks marks{homework.id, homework.name(), homework.is_numbered, {}, 0, {}, {}};
  for (std::size_t k = 0; k < marker.size(); ++k) {
    const Assignment& assignment = marker[k].assignment();
    marks.max_score += assignment.max_score();
    marks.questions.push_back(
        {question_name(homework, k), assignment.labels(), assignment.exercise.written.rubric});
  }
  return marks;
}

/// Each member of a team gets the team's marks.
void add_for_members(Submission submission, const RollEntry& entry, const MarkingRules& rules,
                     ClassMarks& marks) {
  submission.max_score = marks.max_score;
  submission.is_on_roster = !entry.members.empty();
  if (submission.is_of_team)
    submission.notes.push_back("the work of " + in_quotes(submission.sender.name));
  if (rules.roster && entry.members.empty() && !rules.homework.has_recipe())
    submission.notes.emplace_back("not on the roster");
  const auto add_as = [&](const Student* member, Submission own) {
    if (member != nullptr) own.student = member->name;
    if (member != nullptr) own.id = member->id;
    marks.submissions.push_back(std::move(own));
  };
  for (std::size_t k = 1; k < entry.members.size(); ++k) add_as(entry.members[k], submission);
  add_as(entry.members.empty() ? nullptr : entry.members[0], std::move(submission));
}

void note_shared_names(std::vector<Submission>& submissions) {
  for (std::size_t k = 1; k < submissions.size(); ++k) {
    if (submissions[k].student != submissions[k - 1].student || !submissions[k].id.empty())
      continue;
    submissions[k].grader_notes.push_back(
        fmt::format("{} has the same name on it", in_quotes(submissions[k - 1].file)));
  }
}

}  // namespace

ClassMarks mark_class(const std::vector<HandIn>& hand_ins, const MarkingRules& rules,
                      const Progress& progress) {
  const HomeworkMarker common(rules.homework, rules.seed, rules.tolerance);
  Roll roll = call_roll(hand_ins, rules, common, progress);
  Classmates classmates(rules);
  std::vector<Submission> marked(roll.entries.size());
  const auto make_worker = [&]() -> Worker {
    return [&, marker = StudentMarker(rules, classmates)](std::size_t k) {
      watched(Chore::marking, roll.entries[k].who.all_files,
              [&] { marked[k] = marker.mark(roll.entries[k]); });
      roll.entries[k].files = {};
    };
  };
  on_all_cores(marked.size(), make_worker, "marking", progress);

  ClassMarks marks = nobody_marked(common);
  for (std::size_t k = 0; k < marked.size(); ++k)
    add_for_members(std::move(marked[k]), roll.entries[k], rules, marks);
  std::stable_sort(marks.submissions.begin(), marks.submissions.end(),
                   [](const Submission& a, const Submission& b) { return a.student < b.student; });
  note_shared_names(marks.submissions);
  marks.missing = std::move(roll.missing);
  return marks;
}

std::optional<std::string> warning_about_keys(const ClassMarks& marks) {
  std::vector<std::string> names;
  for (const Submission& one : marks.submissions) {
    if (one.is_key) names.push_back(in_quotes(one.student));
  }
  if (names.empty()) return std::nullopt;
  constexpr std::size_t most_named = 5;
  if (names.size() > most_named + 1) {
    names[most_named] = fmt::format("{} others", names.size() - most_named);
    names.resize(most_named + 1);
  }
  return fmt::format("warning: the work of {} says at its top that it is the answer key",
                     listed(names));
}

std::optional<std::string> doubt_about_variants(const ClassMarks& marks,
                                                const MarkingRules& rules) {
  std::size_t sheets = 0;
  std::vector<const Submission*> others;
  for (const Submission& submission : marks.submissions) {
    if (!submission.questions.empty() || submission.seems_other_variant) ++sheets;
    if (submission.seems_other_variant) others.push_back(&submission);
  }
  if (others.size() < 2 || 2 * others.size() <= sheets) return std::nullopt;
  const bool is_by_roster = rules.roster && !rules.has_one_variant() && rules.homework.has_recipe();
  const Submission& first = *others[0];
  return fmt::format(
      "{} of {} sheets have a seed or numbers other than {}. The first is that of {}{}. Use the "
      "exercise file and the roster that the sheets were made with; or, if all had one sheet, its "
      "--seed (--seed \"\" for none)",
      others.size(), sheets, is_by_roster ? "the roster gives them" : "they are marked against",
      in_quotes(first.student), first.grader_notes.empty() ? "" : ": " + first.grader_notes.back());
}

}  // namespace fftrace
