#pragma once

#include "classroom/class/class_marking.hpp"
#include "classroom/class/late_work.hpp"
#include "classroom/class/showing.hpp"
#include "show/explain/explanation.hpp"

namespace fftrace {

/// A marked class with its hand-ins still at hand, for a person to go through. Students are counted
/// through the submissions, and then through the missing.
class Desk {
 public:
  Desk(MarkingRules rules, const std::vector<Delivery>& deliveries, const Progress& progress);

  [[nodiscard]] const MarkingRules& rules() const { return rules_; }
  /// Before any marks by hand.
  [[nodiscard]] const ClassMarks& marks() const { return marks_; }
  [[nodiscard]] std::size_t people() const { return keys_.size(); }
  /// Null for one who handed nothing in.
  [[nodiscard]] const Submission* submission(std::size_t person) const;

  /// Finds the same student when the same homework is marked again.
  [[nodiscard]] const std::string& key(std::size_t person) const { return keys_.at(person); }
  /// Their work_stamp, by which a mark by hand is not carried over to other work.
  [[nodiscard]] const std::string& stamp(std::size_t person) const;
  /// Whether late work has changed what they had handed in.
  [[nodiscard]] bool has_changed(std::size_t person) const;

  [[nodiscard]] std::vector<ShownFile> files(std::size_t person) const;
  /// Each question with the student's own numbers, its right values, and what the marker made of
  /// it. Those in doubt come first.
  [[nodiscard]] Explanation right_values(std::size_t person) const;

 private:
  [[nodiscard]] std::vector<HandedFile> handed_in(std::size_t person) const;
  [[nodiscard]] std::optional<std::string> seed(std::size_t person) const;

  MarkingRules rules_;
  std::vector<HandedFile> files_;
  ClassMarks marks_;
  std::vector<std::string> keys_;
  std::string questions_;
  mutable std::map<std::size_t, std::string>
      stamps_;  // each takes reading all of a student's files
};

}  // namespace fftrace
