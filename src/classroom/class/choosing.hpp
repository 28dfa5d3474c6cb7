#pragma once

#include "classroom/class/opened_file.hpp"
#include "mark/scoring/marks.hpp"

// Which of a student's files counts for a question, and whether its mark is final.
namespace fftrace {

/// What one file has for one question, marked as if it were the student's only file. Without
/// fields, it is a file or a part of one that could be marked for no question.
struct Work {
  const OpenedFile* file;
  Status status = Status::marked;
  std::string reason = {};
  SheetLines lines = {};
  Marks marks = {};
  std::vector<std::string> notes = {};
  bool is_for_another_exercise = false;
  bool needs_a_look = false;  ///< Its mark stands, but a note is one that a grader must see.

  void withhold(Status new_status, const std::string& why);
  /// "'sheet.txt'"
  [[nodiscard]] std::string file_name() const;
  /// "'photo.png' is not marked: it is a picture"
  [[nodiscard]] std::string why_not_marked() const;
};

/// Gives marked work its status: final, or for a person to look at.
void settle_status(Work& work);

/// The one that counts: of the latest attempt, that on the right numbers with the most answers, or
/// a later copy of it. It goes to a person if it is partial and another may hold the rest.
Work choose_work(std::vector<Work> works);

}  // namespace fftrace
