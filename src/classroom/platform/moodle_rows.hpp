#pragma once

#include "classroom/platform/grade_column.hpp"

// What a row of Moodle's grading worksheet has beside its grade.
namespace fftrace {

bool is_locked(const Grid& grid, std::size_t row, const GradeColumn& column);

/// What its status says that a grader should know. Each completes "the work of A".
std::vector<std::string_view> status_remarks(const Grid& grid, std::size_t row,
                                             const GradeColumn& column);

/// The cell for feedback: our words in place of our earlier ones, and whatever a person wrote.
std::string moodle_comment(const Submission& submission, const ClassMarks& marks,
                           std::string_view old);

/// Whether a comment by hand joins what a person wrote before, which it may be meant to replace.
bool adds_to_persons_comment(const Submission& submission, const ClassMarks& marks,
                             std::string_view old);

}  // namespace fftrace
