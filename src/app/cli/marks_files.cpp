#include "app/cli/marks_files.hpp"

#include "app/cli/console.hpp"
#include "classroom/class/hand_marks.hpp"
#include "classroom/class/marks_folder.hpp"
#include "read/files/reading.hpp"

namespace fftrace {
namespace {

std::vector<TypedMark> marks_typed_in(const Arguments& arguments, const std::string& exercise) {
  std::vector<TypedMark> typed;
  for (const std::string& path : arguments.marks) {
    try {
      std::error_code ignored;
      if (std::filesystem::equivalent(path, arguments.options.text("output"), ignored))
        refuse("-o would write over these marks; name another file");
      require_hand_marks_of(exercise, path);
      // Not as an input, since a folder of marks adds rows to its own hand-marks.csv.
      for (TypedMark& mark : HandMarks(read_back(path)).typed(source_name(path)))
        typed.push_back(std::move(mark));
    } catch (const Error& error) {
      throw within(source_name(path), error);
    }
  }
  return typed;
}

/// Every dispute is listed, so that the graders can settle them at one sitting.
void require_no_doubt(const Settlement& settlement, const std::vector<TypedMark>& typed) {
  for (const auto& [index, reason] : settlement.strays)
    refuse("{}: {}", typed[index].source, reason);
  std::string disputes;
  for (const auto& [person, settled] : settlement.by_person) {
    if (settled.state == Settled::State::rejected)
      refuse("{}: {}", typed[settled.at_fault].source, settled.reason);
    if (settled.state != Settled::State::disputed) continue;
    const TypedMark& first = typed[settled.typed[0]];
    const std::string its_file = first.source.substr(0, first.source.rfind(": ") + 2);
    for (std::size_t k = 1; k < settled.typed.size(); ++k) {
      const TypedMark& mark = typed[settled.typed[k]];
      const std::size_t shared = mark.source.starts_with(its_file) ? its_file.size() : 0;
      disputes +=
          fmt::format("\n  {}: {} has another mark in {}. Here it is {}, and there {}", mark.source,
                      mark.who(), first.source.substr(shared), mark.in_words(), first.in_words());
    }
  }
  if (!disputes.empty())
    refuse("these marks by hand disagree, so nothing is written; leave one for each student:{}",
           disputes);
}

}  // namespace

ClassMarks with_marks_from_files(const Arguments& arguments, const Desk& desk) {
  const ClassMarks& marks = desk.marks();
  const std::vector<TypedMark> typed = marks_typed_in(arguments, marks.exercise);
  const Settlement settlement = settle(typed, desk);
  require_no_doubt(settlement, typed);

  Notes notes = warnings_on(settlement, typed, marks);
  std::size_t taken = settlement.by_person.size();
  for (const auto& [person, settled] : settlement.by_person) {
    if (settled.state != Settled::State::outdated) continue;
    const TypedMark& mark = typed[settled.at_fault];
    notes.push_back(
        fmt::format("warning: {}: for {}, {}; to use it all the same, empty its marked_on cell",
                    mark.source, mark.who(), settled.reason));
    --taken;
  }
  notes.insert(notes.begin(), fmt::format("took {} by hand", counted(taken, "mark")));
  tell_notes(notes, arguments.options);
  return with_hand_marks(settlement, desk);
}

}  // namespace fftrace
