#pragma once

#include "classroom/platform/table_file.hpp"
#include "mark/feedback/submission.hpp"

// The table in which a person marks what the program could not.
namespace fftrace {

struct HandMark {
  std::optional<double> score;
  std::string comment;

  friend bool operator==(const HandMark&, const HandMark&) = default;
};
/// Students are counted through the submissions, and then through the missing.
using MarksByHand = std::map<std::size_t, HandMark>;

/// A score as a person may type it: "7.5", "7,5" or "7.5/10". Refuses one that is out of range.
double typed_score(const std::string& text, double most);

/// Whoever was missing and now has a score joins the submissions.
void give_hand_marks(const MarksByHand& by_person, ClassMarks& marks);

/// With the points of each question, so that a person need look only at those in doubt.
std::string reason_for_person(const Submission& submission);

class HandMarks {
 public:
  /// From CSV or xlsx, as a spreadsheet may have saved it.
  explicit HandMarks(std::string bytes);

  /// Whether a person has typed any score or comment.
  [[nodiscard]] bool has_marks() const;
  /// Whether its columns are those of hand-marks.csv, or some of them.
  [[nodiscard]] bool has_our_columns() const;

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

/// Whether the bytes are a table of marks by hand, and not a roster or a report that has scores.
bool is_hand_marks(std::string bytes);

/// Refuses a path for output if a person has typed marks into the file that is there.
void require_no_typed_marks_at(const std::string& path);

/// A row for each student who needs a person, or has a mark in `typed`.
std::string hand_marks_csv(const ClassMarks& marks, const MarksByHand& typed = {});

}  // namespace fftrace
