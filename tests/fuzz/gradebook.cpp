#include "classroom/platform/gradebook.hpp"

#include "classroom/class/hand_marks.hpp"
#include "classroom/platform/hand_in.hpp"
#include "mark/exercise/catalogue.hpp"
#include "mark/exercise/homework_file.hpp"
#include "target.hpp"

using namespace fftrace;

/// The first line is the names of a download, and the rest a roster, a gradebook or hand marks.
void try_input(const std::string& bytes) {
  const std::string names = bytes.substr(0, bytes.find('\n'));
  const std::string table = bytes.substr(std::min(names.size() + 1, bytes.size()));
  std::vector<HandedFile> files;
  for (const std::string_view name : split(names, '|'))
    files.push_back({std::string(name), [&] { return table; }});

  const Roster roster(table);
  ClassMarks marks;
  marks.max_score = 10;
  for (const HandIn& hand_in : group_by_student(files, &roster)) {
    Submission& submission = marks.submissions.emplace_back();
    submission.sender = hand_in.sender;
    submission.student = hand_in.sender.name;
    submission.max_score = marks.max_score;
  }
  if (roster.platform() == Platform::none) {
    static const MarkingRules rules{combined(
        {Homework::of(*find_built_in("multiply-4")), Homework::of(*find_built_in("why-pairs"))})};
    marks.questions.resize(rules.homework.questions.size());
    const Desk desk(rules, {}, marks);
    with_hand_marks(settle(HandMarks(table).typed("marks"), desk), desk);
  } else {
    fill_gradebook(roster, marks, {});
  }
}
