#pragma once

#include <deque>
#include <set>

#include "mark/exercise/worksheet.hpp"
#include "mark/scoring/marker.hpp"
#include "teach/practice/drill.hpp"

namespace fftrace {

/// Whether a student is told how they are doing, or their answers are only taken down.
enum class Purpose { practice, homework };

/// What a student has put in. All of it goes by key: that of a box, a pick or a field, after its
/// question's prefix.
struct Entries {
  Answers typed;
  Answers tried_first = {};  ///< Where that was wrong.
  std::set<std::string> revealed = {};
  bool is_on_network = true;
};

struct Standing {
  std::vector<Attempt> attempts;  ///< One for each question.
  std::map<std::string, BoxMark> marks;
  std::vector<Answers> worksheet;
  double score = 0;   ///< As `grade` gives it for that worksheet.
  Phrase first_open;  ///< The first thing that is still to do; empty once all is done.
  Table review = {{"where", "you wrote", "what went wrong"}, {}};
};

/// One student at work on a homework or an exercise, on its networks or field by field.
class Sitting {
 public:
  Sitting(Homework homework, const std::optional<std::string>& seed, Purpose purpose);
  Sitting(const Sitting&) = delete;
  Sitting& operator=(const Sitting&) = delete;
  ~Sitting() = default;

  [[nodiscard]] const AssignedHomework& assigned() const { return assigned_; }
  [[nodiscard]] Purpose purpose() const { return purpose_; }
  /// Null for a question that has no network, or whose network would give a homework's answer away.
  [[nodiscard]] const Drill* drill(std::size_t question) const;
  /// "Q2 ", or nothing for an exercise that stands alone.
  [[nodiscard]] std::string prefix(std::size_t question) const;

  /// For a homework, it says of an answer only whether it can be read.
  [[nodiscard]] Standing standing(const Entries& entries) const;

 private:
  void add_network(std::size_t question, const Entries& own, Standing& standing) const;
  void add_fields(std::size_t question, const Entries& own, Standing& standing) const;
  void add_written_answer(std::size_t question, const Entries& own, Standing& standing) const;

  Homework homework_;
  AssignedHomework assigned_;
  Purpose purpose_;
  std::vector<Drill> drills_;
  std::deque<Marker> markers_;  // which cannot be moved
};

}  // namespace fftrace
