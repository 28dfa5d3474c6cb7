#include "classroom/class/settling.hpp"

#include "classroom/class/hand_marked_work.hpp"
#include "classroom/class/people.hpp"
#include "classroom/class/question_mark.hpp"
#include "classroom/class/stamps.hpp"
#include "classroom/platform/table_file.hpp"

namespace fftrace {
namespace {

class Settler {
 public:
  Settler(const std::vector<TypedMark>& typed, const Desk& desk, std::size_t person,
          Settled& settled)
      : typed_(typed), desk_(desk), person_(person), settled_(settled) {}

  void settle() {
    for (const std::size_t index : settled_.typed) take(index);
    if (are_outdated_ones_needless()) settled_.outdated.clear();
    if (!settled_.outdated.empty()) {
      const std::size_t first = settled_.outdated.back();
      stop(Settled::State::outdated, first,
           "the mark by hand no longer applies, since " + *why_outdated(typed_[first]));
    }
    for (const std::string& column : settled_.disputed_columns) settled_.said.erase(column);
    for (const std::size_t index : settled_.outdated) offer_again(typed_[index]);
    if (settled_.state != Settled::State::counts) return;
    HandMarkedWork marked = hand_marked_work(desk_, person_, settled_.said);
    for (const auto& [column, fault] : marked.faults) {
      stop(Settled::State::rejected, sources_.at(column),
           column == "score" ? fault : fmt::format("{}: {}", column, fault));
    }
    settled_.warnings = std::move(marked.warnings);
    if (marked.faults.empty()) settled_.work = std::move(marked.work);
  }

 private:
  void stop(Settled::State state, std::size_t index, std::string reason) {
    if (settled_.state != Settled::State::counts) return;
    settled_.state = state;
    settled_.reason = std::move(reason);
    settled_.at_fault = index;
  }

  [[nodiscard]] bool is_total_of_other_maximum(const TypedMark& mark) const {
    const std::optional<double> stated = number_in(mark.max_score);
    return mark.said.contains("score") && stated &&
           score_text(*stated) != score_text(desk_.marks().max_score);
  }

  /// A mark of some questions alone outlasts a change to another.
  [[nodiscard]] std::optional<std::string> why_outdated(const TypedMark& mark) const {
    if (mark.marked_on.empty()) return std::nullopt;
    WorkChange change = change_since(mark.marked_on, desk_.stamp(person_));
    const auto is_of_question = [](const auto& cell) { return question_of_column(cell.first); };
    if (!mark.said.contains("score") && any_of(mark.said, is_of_question)) {
      std::erase_if(change.questions,
                    [&](std::size_t k) { return !mark.said.contains(question_column(k)); });
    }
    if (!change.in_words() && is_total_of_other_maximum(mark))
      return "the homework is now out of " + score_text(desk_.marks().max_score);
    return change.in_words();
  }

  /// A table from before the late work takes nothing from a whole mark of that work.
  [[nodiscard]] bool are_outdated_ones_needless() const {
    const auto is_from_table = [&](std::size_t index) { return !typed_[index].source.empty(); };
    const auto is_of_this_work = [&](std::size_t index) {
      return !typed_[index].marked_on.empty() && !holds(settled_.outdated, index);
    };
    if (settled_.outdated.empty() || !all_of(settled_.outdated, is_from_table) ||
        !any_of(settled_.typed, is_of_this_work))
      return false;
    const std::optional<Submission> work = hand_marked_work(desk_, person_, settled_.said).work;
    return work && work->score();
  }

  void take(std::size_t index) {
    const TypedMark& mark = typed_[index];
    if (why_outdated(mark)) {
      settled_.outdated.insert(settled_.outdated.begin(), index);
      return;
    }
    if (is_total_of_other_maximum(mark)) {
      stop(Settled::State::rejected, index,
           fmt::format("its max_score is {}, but this work is out of {}", mark.max_score,
                       score_text(desk_.marks().max_score)));
    }
    for (const auto& [column, text] : mark.said) merge(column, text, index);
  }

  /// A draft gives way to a finished mark.
  void merge(const std::string& column, const std::string& text, std::size_t index) {
    const bool is_question = question_of_column(column).has_value();
    const auto earlier = settled_.said.find(column);
    if (earlier == settled_.said.end() || (is_question && is_draft(earlier->second))) {
      settled_.said[column] = text;
      sources_[column] = index;
      return;
    }
    const bool holds_marks = is_question || is_one_of(column, {"score", "penalty"});
    if (holds_marks ? is_draft(text) || say_the_same(text, earlier->second)
                    : text == earlier->second)
      return;
    settled_.disputed_columns.insert(column);
    stop(Settled::State::disputed, index, "the marks by hand disagree");
  }

  /// New work that the program has marked starts from that mark.
  void offer_again(const TypedMark& mark) {
    const Submission* work = desk_.submission(person_);
    const WorkChange change = change_since(mark.marked_on, desk_.stamp(person_));
    for (const auto& [column, text] : mark.said) {
      const std::optional<std::size_t> question = question_of_column(column);
      const bool is_stale =
          question && (!change.whole.empty() || holds(change.questions, *question));
      if (column == "score" && work != nullptr && work->score()) continue;
      if (question && *question >= desk_.marks().questions.size()) continue;
      if (is_stale && desk_.is_read_in_full(person_, *question)) continue;
      settled_.said.emplace(column, is_stale ? as_draft(text) : text);
    }
  }

  const std::vector<TypedMark>& typed_;
  const Desk& desk_;
  std::size_t person_;
  Settled& settled_;
  std::map<std::string, std::size_t> sources_;  // the typed mark that each column comes from
};

}  // namespace

Settlement settle(const std::vector<TypedMark>& typed, const Desk& desk) {
  const People people(desk.marks());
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
  for (auto& [person, settled] : settlement.by_person)
    Settler(typed, desk, person, settled).settle();
  return settlement;
}

ClassMarks with_hand_marks(const Settlement& settlement, const Desk& desk) {
  ClassMarks marks = desk.marks();
  const std::size_t submissions = marks.submissions.size();
  marks.missing.clear();
  for (std::size_t person = 0; person < desk.people(); ++person) {
    const auto found = settlement.by_person.find(person);
    const Settled* settled = found != settlement.by_person.end() ? &found->second : nullptr;
    const bool has_work = settled != nullptr && settled->work;
    if (person >= submissions && has_work) {
      marks.submissions.push_back(*settled->work);
    } else if (person >= submissions) {
      marks.missing.push_back(desk.marks().missing[person - submissions]);
    } else if (has_work) {
      marks.submissions[person] = *settled->work;
    } else if (settled != nullptr) {
      marks.submissions[person].withhold(settled->reason);
    }
  }
  std::stable_sort(marks.submissions.begin(), marks.submissions.end(),
                   [](const Submission& a, const Submission& b) { return a.student < b.student; });
  return marks;
}

}  // namespace fftrace
