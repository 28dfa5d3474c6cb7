#pragma once

#include "mark/exercise/wording.hpp"
#include "teach/practice/box_judge.hpp"
#include "teach/practice/diagrams.hpp"

namespace fftrace {

/// Where a student's work on the network stands.
struct Attempt {
  std::map<std::string, BoxMark> marks;  ///< By the key of each box and pick that is asked.
  /// The same for what was tried there first, if that was wrong.
  std::map<std::string, BoxMark> slips;
  /// By diagram and slot: the slot whose entry the picks have moved there.
  std::vector<std::vector<std::size_t>> seating;
  std::vector<Phrase> shown;  ///< By cell: its value, if that was given or follows from the work.
  Answers fields;             ///< The worksheet's fields that the work has begun, by label.
};

/// An assignment as boxes to fill in and splits to pick. It asks for whatever leads from the given
/// values to the fields that the worksheet asks for.
class Drill {
 public:
  /// `assignment` must outlive it.
  explicit Drill(const Assignment& assignment);

  [[nodiscard]] const Assignment& assignment() const { return assignment_; }
  /// Empty if there is nothing to do on a network.
  [[nodiscard]] const std::vector<Diagram>& diagrams() const { return diagrams_; }
  [[nodiscard]] bool asks_for(const Box& box) const;
  [[nodiscard]] bool asks_for(const Pick& pick) const;
  /// Whether the boxes and picks make up this field of the worksheet.
  [[nodiscard]] bool fills(const Field& field) const;
  /// Whether this is one of the values that the exercise hands out.
  [[nodiscard]] bool is_given(Cell cell) const { return is_given_[cell]; }

  /// `typed` and `tried_first` go by the keys of boxes and picks.
  [[nodiscard]] Attempt follow(const Answers& typed, const Answers& tried_first = {}) const;

 private:
  void find_needed_cells();
  void find_cells_of_student();

  const Assignment& assignment_;
  const Flow& flow_;
  std::vector<Diagram> diagrams_;
  std::vector<bool> is_given_;
  std::vector<bool> is_needed_;
  std::vector<bool> is_students_;  // typed or picked, or a copy of one that was
};

}  // namespace fftrace
