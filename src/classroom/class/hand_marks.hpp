#pragma once

#include "classroom/class/settling.hpp"
#include "classroom/platform/table_file.hpp"

// The table in which a person marks what the program could not.
namespace fftrace {

/// With the points of each question, so that a person need look only at those in doubt.
std::string reason_for_person(const Submission& submission);

class HandMarks {
 public:
  /// From CSV or xlsx, as a spreadsheet may have saved it.
  explicit HandMarks(std::string bytes);

  /// Whether a person has typed any mark or comment.
  [[nodiscard]] bool has_marks() const;
  /// Whether it is shaped like hand-marks.csv, and not like a report that has scores.
  [[nodiscard]] bool has_our_columns() const;

  /// The rows with a mark or a comment. `name` is that of the file.
  [[nodiscard]] std::vector<TypedMark> typed(const std::string& name) const;

  /// Rows, in this table's columns, for those who need a person and are not in it.
  [[nodiscard]] std::vector<std::vector<std::string>> rows_lacking(const ClassMarks& marks) const;
  [[nodiscard]] const TableFile& table() const { return table_; }

 private:
  [[nodiscard]] std::string cell(std::size_t row, std::string_view key) const;
  [[nodiscard]] MarkColumns said_in(std::size_t row) const;

  TableFile table_;
  std::size_t header_ = 0;
  std::vector<std::string> keys_;
  std::vector<std::string> mark_columns_;  // for each key; empty where a grader types nothing
};

bool is_hand_marks(std::string bytes);

/// Refuses a path for output if a person has typed marks into the file that is there.
void require_no_typed_marks_at(const std::string& path);

/// Whether a mark that has no stamp names other files than those that were marked.
bool is_on_other_file(const TypedMark& mark, const Submission& submission);

/// What a grader should check in the marks that do count.
std::vector<std::string> warnings_on(const Settlement& settlement,
                                     const std::vector<TypedMark>& typed, const ClassMarks& marks);

/// A row for each student who needs a person.
std::string hand_marks_csv(const ClassMarks& marks);
/// The same with a row for each of the students' typed marks, and a last column, `marked_on`.
std::string hand_marks_csv(const ClassMarks& marks, const Settlement& settlement,
                           const std::vector<TypedMark>& typed);

}  // namespace fftrace
