#pragma once

#include "mark/exercise/catalogue.hpp"
#include "mark/exercise/worksheet.hpp"
#include "mark/feedback/submission.hpp"
#include "mark/scoring/marker.hpp"
#include "support/support.hpp"

namespace fftrace::test {

inline Marks marks_for(const Assignment& assignment, const std::string& sheet) {
  return Marker(assignment).mark(lines_of_text(sheet));
}

inline Marks marks_for(const char* id, const std::string& sheet, Credit credit = Credit::fields) {
  Exercise exercise = *find_built_in(id);
  exercise.credit = credit;
  return marks_for(assign(exercise), sheet);
}

inline Submission submission_of(const char* id, const std::string& sheet) {
  Submission submission;
  submission.student = "Student A";
  submission.questions.push_back({"sheet.txt", nullptr, marks_for(id, sheet)});
  submission.max_score = submission.questions[0].marks.max_score();
  return submission;
}

inline std::string blank_sheet(const Exercise& exercise,
                               const std::optional<std::string>& seed = {}) {
  return worksheet_text({AssignedHomework(Homework::of(exercise), seed)});
}

/// The score, or -1 for a sheet that goes to a person.
inline double final_score(const char* id, const std::string& sheet,
                          Credit credit = Credit::fields) {
  const Marks marks = marks_for(id, sheet, credit);
  return marks.doubts.empty() ? marks.score() : -1;
}

inline std::string verdicts_of(const Marks& marks) {
  Strings verdicts;
  for (const FieldMark& field : marks.fields) verdicts.emplace_back(name_of(field.verdict));
  return joined(verdicts, " ");
}

// Of fft-4, worked by hand: 18x − 15x² + 3x³ at 1, i, −1 and −i.
inline const std::string right_split = "even = (0, -15)\nodd = (18, 3)\n";
inline const std::string right_halves = right_split + "fft(even) = (-15, 15)\n";
inline const std::string right_working = right_halves + "fft(odd) = (21, 15)\n";
inline const std::string right_result = "result = (6, 15+15i, -36, 15-15i)\n";

// Of dit-8, which transforms (2, 1, −1, 3, 0, 4, 5, −2).
inline const std::string two_stages =
    "reordered = 2, 0, -1, 5, 1, 4, 3, -2\nstage1 = 2, 2, 4, -6, 5, -3, 1, 5\n"
    "stage2 = 6, 2+6j, -2, 2-6j, 6, -3-5j, 4, -3+5j\n";
inline const std::string spectrum_of_eight =
    "12, -3.66+4.59j, -2-4j, 7.66-7.41j, 0, 7.66+7.41j, -2+4j, -3.66-4.59j\n";

}  // namespace fftrace::test
