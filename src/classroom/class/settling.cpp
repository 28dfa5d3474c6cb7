#include "classroom/class/settling.hpp"

#include "classroom/class/people.hpp"
#include "classroom/class/stamps.hpp"

namespace fftrace {
namespace {

HandMark read_mark(const TypedMark& typed, double most) {
  if (typed.score.empty()) return {std::nullopt, typed.comment};
  const std::optional<double> stated = number_in(typed.max_score);
  if (stated && score_text(*stated) != score_text(most))
    refuse("its max_score is {}, but this work is out of {}", typed.max_score, score_text(most));
  return {typed_score(typed.score, most), typed.comment};
}

bool disagree(const HandMark& a, const HandMark& b) {
  return (a.score && b.score && a.score != b.score) ||
         (!a.comment.empty() && !b.comment.empty() && a.comment != b.comment);
}

/// Stops at the first trouble. A mark that is outdated is not read, for its maximum may be another.
void settle_one(Settled& settled, const std::vector<TypedMark>& typed, double most,
                const std::function<std::string()>& stamp_now) {
  const auto stop = [&](Settled::State state, std::size_t index, std::string reason) {
    if (settled.state == Settled::State::counts || state == Settled::State::rejected)
      settled = {settled.typed, state, {}, std::move(reason), index};
  };
  for (const std::size_t index : std::vector(settled.typed)) {
    const TypedMark& one = typed[index];
    if (const auto change =
            one.marked_on.empty() ? std::nullopt : change_since(one.marked_on, stamp_now())) {
      stop(Settled::State::outdated, index,
           fmt::format("the mark by hand no longer applies, since {}", *change));
      continue;
    }
    try {
      const HandMark mark = read_mark(one, most);
      if (disagree(mark, settled.mark))
        stop(Settled::State::disputed, index, "the marks by hand disagree");
      if (settled.state != Settled::State::counts) continue;
      if (mark.score) settled.mark.score = mark.score;
      if (!mark.comment.empty()) settled.mark.comment = mark.comment;
    } catch (const Error& error) {
      stop(Settled::State::rejected, index, error.what());
    }
  }
}

Submission as_submission(const MissingStudent& missing, double max_score) {
  Submission submission;
  submission.student = missing.student;
  submission.id = missing.id;
  submission.is_on_roster = true;
  submission.max_score = max_score;
  return submission;
}

void give(const Settled& settled, Submission& submission) {
  if (settled.state != Settled::State::counts) return submission.withhold(settled.reason);
  submission.comment = settled.mark.comment;
  if (!settled.mark.score) return;
  submission.hand_score = settled.mark.score;
  submission.status = Status::marked;
  submission.reason.clear();
}

}  // namespace

std::string TypedMark::who() const { return in_quotes(trimmed(student + " " + id)); }

std::string TypedMark::in_words() const {
  if (comment.empty()) return printable(score);
  return (score.empty() ? "" : printable(score) + " with ") + in_quotes(comment);
}

Settlement settle(const std::vector<TypedMark>& typed, const ClassMarks& marks,
                  const std::function<std::string(std::size_t person)>& stamp_of) {
  const People people(marks);
  Settlement settlement;
  for (std::size_t index = 0; index < typed.size(); ++index) {
    const TypedMark& one = typed[index];
    const auto meant =
        one.person ? std::vector{*one.person} : people.meant_by(one.student, one.id, one.file);
    if (meant.size() == 1) {
      settlement.by_person[meant[0]].typed.push_back(index);
    } else {
      settlement.strays[index] = fmt::format("{} is {} student of this class", one.who(),
                                             meant.empty() ? "no" : "more than one");
    }
  }
  for (auto& entry : settlement.by_person)
    settle_one(entry.second, typed, marks.max_score, [&] { return stamp_of(entry.first); });
  return settlement;
}

void give_hand_marks(const Settlement& settlement, ClassMarks& marks) {
  const std::size_t submissions = marks.submissions.size();
  const std::vector<MissingStudent> missing = std::exchange(marks.missing, {});
  for (const auto& [person, settled] : settlement.by_person) {
    if (person < submissions) give(settled, marks.submissions[person]);
  }
  for (std::size_t k = 0; k < missing.size(); ++k) {
    const auto found = settlement.by_person.find(submissions + k);
    if (found == settlement.by_person.end() || !found->second.mark.score) {
      marks.missing.push_back(missing[k]);
    } else {
      give(found->second,
           marks.submissions.emplace_back(as_submission(missing[k], marks.max_score)));
    }
  }
  std::stable_sort(marks.submissions.begin(), marks.submissions.end(),
                   [](const Submission& a, const Submission& b) { return a.student < b.student; });
}

double typed_score(const std::string& text, double most) {
  const std::size_t slash = text.find('/');
  const bool is_out_of_most = slash == std::string::npos ||
                              number_in(trimmed(std::string_view(text).substr(slash + 1))) == most;
  const auto score = number_in(trimmed(std::string_view(text).substr(0, slash)));
  constexpr double rounding = 1e-4;  // of the maximum as it is shown
  if (!score || !is_out_of_most || !(*score >= 0 && *score <= most + rounding))
    refuse("the score {} is not a number from 0 to {}", in_quotes(text), score_text(most));
  return std::min(*score, most);
}

}  // namespace fftrace
