#include "mark/exercise/sheets.hpp"
#include "mark/marker/marker.hpp"
#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  const Marker marker(assign(parse_exercise(bytes, "fuzzed")));
  const Assignment& assignment = marker.assignment();
  solution_of(assignment);
  const std::string key = worksheet_text(assignment, key_of(assignment));
  const Marks marks = marker.mark(lines_of_text(key));
  if (any_of(marks.fields, [](const FieldMark& field) { return field.verdict == Verdict::wrong; }))
    __builtin_trap();
}
