#pragma once

#include "classroom/class/class_marking.hpp"
#include "classroom/class/showing.hpp"
#include "classroom/class/typed_mark.hpp"
#include "mark/questions/homework_marker.hpp"

namespace fftrace {

/// A marked class with its hand-ins still at hand, for a person to go through. Students are counted
/// through the submissions, and then through the missing.
class Desk {
 public:
  /// The rules must outlive it.
  Desk(const MarkingRules& rules, std::vector<HandedFile> files, ClassMarks marks);

  [[nodiscard]] const MarkingRules& rules() const { return rules_; }
  /// Before any marks by hand.
  [[nodiscard]] const ClassMarks& marks() const { return marks_; }
  [[nodiscard]] std::size_t people() const { return keys_.size(); }
  /// Null for one who handed nothing in.
  [[nodiscard]] const Submission* submission(std::size_t person) const;
  /// The same, but with no work in it for one who handed nothing in.
  [[nodiscard]] Submission work_of(std::size_t person) const;

  /// Finds the same student when the same homework is marked again.
  [[nodiscard]] const std::string& key(std::size_t person) const { return keys_.at(person); }
  /// Their work_stamp, by which a mark by hand is not carried over to other work.
  [[nodiscard]] const std::string& stamp(std::size_t person) const;
  /// Whether late work has changed what they had handed in.
  [[nodiscard]] bool has_changed(std::size_t person) const;

  [[nodiscard]] std::vector<ShownFile> files(std::size_t person) const;

  /// With the student's own numbers. It is good until another student's is asked for.
  [[nodiscard]] const HomeworkMarker& marker(std::size_t person) const;
  /// Whether the program's mark of a question needs no person.
  [[nodiscard]] bool is_read_in_full(std::size_t person, std::size_t index) const;
  /// A question as it stands with this cell of hand-marks.csv, which may be empty.
  [[nodiscard]] MarkedQuestion question(std::size_t person, std::size_t index,
                                        const std::string& cell) const;

 private:
  [[nodiscard]] std::vector<HandedFile> handed_in(std::size_t person) const;
  [[nodiscard]] std::optional<std::string> seed(std::size_t person) const;
  [[nodiscard]] MarkedQuestion as_read(std::size_t person, std::size_t index) const;

  const MarkingRules& rules_;
  std::vector<HandedFile> files_;
  ClassMarks marks_;
  std::vector<std::string> keys_;
  std::string questions_;

  // The page settles the whole class after every key, and these take too long for that.
  mutable std::map<std::size_t, std::string> stamps_;
  mutable std::optional<HomeworkMarker> marker_;
  mutable std::map<std::tuple<std::size_t, std::size_t, std::string>, MarkedQuestion> marked_;
};

}  // namespace fftrace
