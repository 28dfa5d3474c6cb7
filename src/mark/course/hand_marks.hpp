#pragma once

#include "mark/platform/table_file.hpp"
#include "mark/report/submission.hpp"

// The table in which a person marks what the program could not.
namespace fftrace {

class HandMarks {
 public:
  /// From CSV or xlsx, as a spreadsheet may have saved it.
  explicit HandMarks(std::string bytes);

  /// Whether a person has typed any score or comment.
  [[nodiscard]] bool has_marks() const;

  /// Gives each score and comment to its student, and returns what to tell the grader. Refuses a
  /// row whose student or score is not certain.
  std::vector<std::string> apply_to(ClassMarks& marks) const;

  /// Rows, in this table's columns, for those who need a person and are not in it.
  [[nodiscard]] std::vector<std::vector<std::string>> rows_lacking(const ClassMarks& marks) const;
  [[nodiscard]] const TableFile& table() const { return table_; }

 private:
  [[nodiscard]] std::string cell(std::size_t row, std::string_view key) const;
  [[nodiscard]] bool is_typed(std::size_t row) const;

  TableFile table_;
  std::size_t header_ = 0;
  std::vector<std::string> keys_;
};

/// A row for each student who needs a person.
std::string hand_marks_csv(const ClassMarks& marks);

}  // namespace fftrace
