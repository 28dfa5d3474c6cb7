#pragma once

#include "mark/exercise/wording.hpp"
#include "mark/scoring/judging.hpp"

namespace fftrace {

/// Marks the sheets of one assignment. docs/marking.md has the rules, in this order: find the
/// values (sheet/), place them, judge them, settle the causes, give points, and say what is in
/// doubt.
class Marker {
 public:
  explicit Marker(Assignment assignment, std::optional<double> tolerance = std::nullopt);

  [[nodiscard]] const Assignment& assignment() const { return scheme_.assignment(); }
  [[nodiscard]] const Scheme& scheme() const { return scheme_; }
  [[nodiscard]] const SheetReader& reader() const { return scheme_.reader(); }
  [[nodiscard]] const std::shared_ptr<const Phrase>& task_text() const { return task_text_; }
  [[nodiscard]] const std::shared_ptr<const WrittenPart>& written() const { return written_; }

  [[nodiscard]] Marks mark(const SheetLines& lines, WhoseNumbers numbers = WhoseNumbers::own) const;
  /// For answers that were typed into a box for each field.
  [[nodiscard]] Marks mark_answers(const Answers& answers) const;

 private:
  [[nodiscard]] Marks mark(const SheetLines& lines, WhoseNumbers numbers, Reach reach) const;

  Scheme scheme_;
  std::shared_ptr<const Plan> plan_;
  std::shared_ptr<const Phrase> task_text_;
  std::shared_ptr<const WrittenPart> written_;
  std::map<std::string, std::shared_ptr<const RightAnswer>> right_answers_;
};

}  // namespace fftrace
