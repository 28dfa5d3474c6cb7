#pragma once

#include <functional>
#include <map>

#include "mark/feedback/submission.hpp"

// From all the marks that graders have typed, to the one that counts for each student. Students are
// counted through the submissions, and then through the missing.
namespace fftrace {

/// A mark as it was typed, before it is known whose it is or whether it holds.
struct TypedMark {
  std::string student;
  std::string id;
  std::string file;
  std::string score;
  std::string max_score;
  std::string comment;
  std::string marked_on;                   ///< A work_stamp; empty if it is not known.
  std::string source;                      ///< Where it was typed, as in "ann.csv: row 3".
  std::optional<std::size_t> person = {};  ///< If that is known already.

  /// "'Student One 11'"
  [[nodiscard]] std::string who() const;
  /// "7 and 'Mind the sign'"
  [[nodiscard]] std::string in_words() const;
};

struct HandMark {
  std::optional<double> score;
  std::string comment;
};

/// What comes of the marks that were typed for one student.
struct Settled {
  enum class State { counts, rejected, outdated, disputed };

  std::vector<std::size_t> typed;  ///< By their places among all the typed marks.
  State state = State::counts;
  HandMark mark = {};
  std::string reason = {};   ///< Why it does not count.
  std::size_t at_fault = 0;  ///< The typed mark that the reason is about.
};

constexpr auto names_of(Settled::State /*tag*/) {
  using enum Settled::State;
  return std::to_array<Named<Settled::State>>(
      {{counts, "counts"}, {rejected, "rejected"}, {outdated, "outdated"}, {disputed, "disputed"}});
}

struct Settlement {
  std::map<std::size_t, Settled> by_person;
  std::map<std::size_t, std::string> strays;  ///< The typed marks that are nobody's, and why.
};

/// Marks agree if no two give different scores, or different comments. `stamp_of` gives the
/// work_stamp of a student's work as it is now.
Settlement settle(const std::vector<TypedMark>& typed, const ClassMarks& marks,
                  const std::function<std::string(std::size_t person)>& stamp_of);

/// Whoever was missing and now has a score joins the submissions. Where a mark by hand does not
/// count, neither does the program's: the student waits for a person.
void give_hand_marks(const Settlement& settlement, ClassMarks& marks);

/// A score as a person may type it: "7.5", "7,5" or "7.5/10". Refuses one that is out of range.
double typed_score(const std::string& text, double most);

}  // namespace fftrace
