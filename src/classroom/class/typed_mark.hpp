#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace fftrace {

/// What a grader has said of one student, by the columns of hand-marks.csv. None is empty.
using MarkColumns = std::map<std::string, std::string>;

/// "score" and "comment"; "q1" and so on; "penalty" and "penalty_reason"; "q1_comment" and so on.
std::vector<std::string> mark_columns(std::size_t questions);
/// "q2" for the question at index 1.
std::string question_column(std::size_t question);
/// The index of the question whose mark a column holds, if it holds one.
std::optional<std::size_t> question_of_column(const std::string& column);

std::string text_in(const MarkColumns& said, const std::string& column);

/// A mark as it was typed, before it is known whose it is or whether it holds.
struct TypedMark {
  std::string student;
  std::string id;
  std::string file;
  std::string max_score;
  MarkColumns said;
  std::string marked_on;                   ///< A work_stamp; empty if it is not known.
  std::string source;                      ///< Where it was typed, as in "ann.csv: row 3".
  std::optional<std::size_t> person = {};  ///< If that is known already.

  /// "'Student One 11'"
  [[nodiscard]] std::string who() const;
  /// "7 with 'Mind the sign'"
  [[nodiscard]] std::string in_words() const;
};

}  // namespace fftrace
