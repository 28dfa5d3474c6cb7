#include "classroom/class/desk.hpp"

#include "classroom/class/question_mark.hpp"
#include "classroom/class/stamps.hpp"

namespace fftrace {

Desk::Desk(const MarkingRules& rules, std::vector<HandedFile> files, ClassMarks marks)
    : rules_(rules),
      files_(std::move(files)),
      marks_(std::move(marks)),
      questions_(questions_stamp(rules_.homework)) {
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

Submission Desk::work_of(std::size_t person) const {
  if (submission(person) != nullptr) return *submission(person);
  const MissingStudent& missing = marks_.missing.at(person - marks_.submissions.size());
  Submission none;
  none.student = missing.student;
  none.id = missing.id;
  none.is_on_roster = true;
  none.status = Status::manual;
  none.max_score = marks_.max_score;
  return none;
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

const HomeworkMarker& Desk::marker(std::size_t person) const {
  if (!marker_) marker_.emplace(rules_.homework, seed(person), rules_.tolerance);
  if (marker_->seed() != seed(person)) marker_ = marker_->with_seed(seed(person));
  return *marker_;
}

bool Desk::is_read_in_full(std::size_t person, std::size_t index) const {
  const Submission* work = submission(person);
  return work != nullptr && !work->is_all_in_doubt && index < work->questions.size() &&
         work->questions[index].is_settled();
}

MarkedQuestion Desk::as_read(std::size_t person, std::size_t index) const {
  const bool has_values = !rules_.homework.questions[index].is_only_written();
  const Submission* work = submission(person);
  if (work == nullptr || work->questions.empty()) {
    const Marker& own = marker(person)[index];
    return {"", own.task_text(), own.mark({}), own.written(), {}, has_values, true};
  }
  MarkedQuestion read = work->questions[index];
  read.is_in_doubt = read.is_in_doubt || (work->is_all_in_doubt && has_values);
  return read;
}

MarkedQuestion Desk::question(std::size_t person, std::size_t index,
                              const std::string& cell) const {
  const std::tuple key(person, index, cell);
  if (const auto known = marked_.find(key); known != marked_.end()) return known->second;
  if (cell.empty()) return marked_[key] = as_read(person, index);
  const MarkedQuestion read = question(person, index, "");
  const Marker& own = marker(person)[index];
  MarkedQuestion marked = marked_by_hand(read, QuestionMark::parse(cell, own.assignment()), own);
  return is_draft(cell) ? marked : marked_[key] = std::move(marked);
}

}  // namespace fftrace
