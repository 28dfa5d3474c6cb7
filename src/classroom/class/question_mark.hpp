#pragma once

#include "mark/by_hand/entered_sheet.hpp"
#include "mark/feedback/submission.hpp"

// What a grader says of one question, in a cell such as "q2" of hand-marks.csv. docs/hand-marks.md
// has its grammar.
namespace fftrace {

struct QuestionMark {
  enum class Source { unsaid, as_read, entered };

  /// From clauses with a semicolon between them, such as "mistake sign; result[2] = 5; rubric 1 3".
  static QuestionMark parse(std::string_view cell, const Assignment& assignment);

  bool is_draft = false;
  bool is_blank = false;
  std::optional<double> points;  ///< In place of all the rest.
  Source values = Source::unsaid;
  Differences differences;
  std::optional<std::vector<bool>> ticks;  ///< One for each line of the rubric.
};

/// It is kept, but does not count yet.
bool is_draft(std::string_view cell);
std::string as_draft(std::string_view cell);

/// Whether two cells say the same, in whatever order and spelling.
bool say_the_same(std::string_view cell, std::string_view other);

/// The question as it stands once that is said, draft or not.
MarkedQuestion marked_by_hand(MarkedQuestion question, const QuestionMark& mark,
                              const Marker& marker);

/// A score as a person may type it: "7.5", "7,5" or "7.5/10". Refuses one that is out of range.
double typed_score(const std::string& text, double most);

}  // namespace fftrace
