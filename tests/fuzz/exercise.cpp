#include "mark/exercise/homework_file.hpp"
#include "mark/exercise/worksheet.hpp"
#include "mark/questions/sorting.hpp"
#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  const Homework homework = parse_homework(bytes, "fuzzed");
  const AssignedHomework assigned(homework, {});
  for_each_question(assigned, solution_of);
  const auto sort = homework.is_numbered ? sort_for_homework : sort_for_exercise;
  const std::string key = worksheet_text(Worksheet::key(assigned));
  for (const Share& share : sort(lines_of_text(key), "", {homework, {}, {}}).shares) {
    if (any_of(share.marks.fields,
               [](const FieldMark& field) { return field.verdict == Verdict::wrong; }))
      __builtin_trap();
  }
}
