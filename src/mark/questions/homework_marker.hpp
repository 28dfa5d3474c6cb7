#pragma once

#include "mark/exercise/homework.hpp"
#include "mark/scoring/marker.hpp"

namespace fftrace {

/// A marker for each question of one variant. Markers remember labels, so no two threads share one.
class HomeworkMarker {
 public:
  /// The homework must outlive the marker.
  HomeworkMarker(const Homework& homework, const std::optional<std::string>& seed,
                 std::optional<double> tolerance);

  /// The same for another seed. Questions whose numbers stay share their markers with this one.
  [[nodiscard]] HomeworkMarker with_seed(const std::optional<std::string>& seed) const;

  [[nodiscard]] const Homework& homework() const { return *homework_; }
  [[nodiscard]] const std::optional<std::string>& seed() const { return seed_; }
  [[nodiscard]] std::size_t size() const { return markers_.size(); }
  [[nodiscard]] const Marker& operator[](std::size_t question) const { return *markers_[question]; }

  /// The labels of every question, by which a table is known for one.
  [[nodiscard]] Names all_names() const;

 private:
  void make_marker(std::size_t question);

  const Homework* homework_;
  std::optional<std::string> seed_;
  std::optional<double> tolerance_;
  std::vector<std::shared_ptr<const Marker>> markers_;
};

/// How strongly the marks say that the work is on these very numbers. Follow-through says nothing,
/// for sound work on any other numbers earns it too.
enum class Evidence { none, faint, clear };
Evidence evidence_in(const Marks& marks);

/// The fields with a right value of their own.
std::size_t right_fields(const Marks& marks);

/// Whether a sheet might be on other numbers: no vector is right, and no habit explains the first.
bool may_have_other_numbers(const Marks& marks);

}  // namespace fftrace
