#pragma once

#include "mark/questions/homework_marker.hpp"

// Which lines of a file answer which question. docs/homework.md has the rules.
namespace fftrace {

/// All that one file has for one question, marked.
struct Share {
  std::size_t question = 0;
  SheetLines lines;
  Marks marks;
};

struct SortedFile {
  std::vector<Share> shares;        ///< At most one for each question.
  std::vector<std::string> strays;  ///< Of work that is no question's: why not.
  std::string other_exercise;       ///< That a part of the file says it is for; it is not marked.
};

/// `stem` is the file's name, without folder or extension.
SortedFile sort_for_homework(const SheetLines& lines, std::string_view stem,
                             const HomeworkMarker& marker);

/// The same for an exercise that stands alone, whose one share is all that is not another's.
SortedFile sort_for_exercise(const SheetLines& lines, std::string_view stem,
                             const HomeworkMarker& marker);

}  // namespace fftrace
