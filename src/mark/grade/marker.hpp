#pragma once

#include <string>
#include <vector>

#include "core/base/named.hpp"
#include "mark/exercise/assignment.hpp"
#include "mark/exercise/labelled_lines.hpp"
#include "mark/grade/diagnosis.hpp"
#include "mark/grade/written_answers.hpp"

namespace fftrace {

enum class Verdict { correct, follow_through, wrong, blank, unreadable };
constexpr auto names_of(Verdict /*tag*/) {
  using enum Verdict;
  return std::to_array<Named<Verdict>>({{correct, "correct"},
                                        {follow_through, "follow-through"},
                                        {wrong, "wrong"},
                                        {blank, "blank"},
                                        {unreadable, "unreadable"}});
}

/// A field's right answer, written once for the whole class.
struct RightAnswer {
  Phrase phrase;
  std::string text;
};

struct FieldMark {
  std::string label;
  Verdict verdict = Verdict::blank;
  double points = 0;
  double max_points = 0;
  std::string given;  ///< As written.
  std::shared_ptr<const RightAnswer> expected;
  Phrase comment;  ///< Which entries are wrong, or why it cannot be read.
  bool comment_says_why = false;
  std::vector<Finding> findings;
};

struct Marks {
  std::vector<FieldMark> fields;  ///< In the order of the worksheet.
  std::vector<std::string> notes;
  /// What the sheet says of itself. Empty where it says nothing.
  std::string name;
  std::string exercise;
  std::string seed;

  [[nodiscard]] double score() const;
  [[nodiscard]] double max_score() const;
  [[nodiscard]] bool is_blank() const;
};

/// Marks worksheets for one assignment, with follow-through.
class Marker {
 public:
  explicit Marker(Assignment assignment, std::optional<double> tolerance = std::nullopt);

  [[nodiscard]] const Assignment& assignment() const { return assignment_; }
  [[nodiscard]] std::optional<double> tolerance() const { return tolerance_; }
  [[nodiscard]] const Diagnoser& diagnoser() const { return diagnoser_; }
  /// Whether a worksheet may have this label.
  [[nodiscard]] bool knows(std::string_view label) const;
  [[nodiscard]] const std::shared_ptr<const Phrase>& task_text() const { return task_text_; }
  [[nodiscard]] const std::shared_ptr<const RightAnswer>& right_answer(
      const std::string& label) const {
    return right_answers_.at(label);
  }

  /// How many of the asked fields the lines fill in.
  [[nodiscard]] std::size_t count_answers(const std::vector<LabelledLine>& lines) const;
  /// Whether they are this worksheet with nothing written on it, and not some other document.
  [[nodiscard]] bool is_blank_sheet(const std::vector<LabelledLine>& lines) const;
  [[nodiscard]] Marks mark(const std::vector<LabelledLine>& lines) const;

 private:
  Assignment assignment_;
  std::optional<double> tolerance_;
  std::shared_ptr<const Phrase> task_text_;
  std::map<std::string, std::shared_ptr<const RightAnswer>> right_answers_;
  Diagnoser diagnoser_{assignment_.trace, assignment_.flow};
};

}  // namespace fftrace
