#pragma once

#include "classroom/class/desk.hpp"

// From all the marks that graders have typed, to the one that counts for each student.
namespace fftrace {

/// What comes of the marks that were typed for one student.
struct Settled {
  enum class State { counts, rejected, outdated, disputed };

  std::vector<std::size_t> typed;  ///< By their places among all the typed marks.
  State state = State::counts;
  std::string reason = {};                 ///< Why it does not count.
  std::size_t at_fault = 0;                ///< The typed mark that the reason is about.
  std::vector<std::size_t> outdated = {};  ///< The last first.
  std::set<std::string> disputed_columns = {};
  /// All that they agree on. What is outdated is in it as a draft, for a person to look at again.
  MarkColumns said = {};
  /// The work with that mark, if it counts. None for a missing student who gets no points.
  std::optional<Submission> work = {};
  std::vector<std::string> warnings = {};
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

/// Marks agree if no two have different things in one column. So graders may share the questions.
Settlement settle(const std::vector<TypedMark>& typed, const Desk& desk);

/// Whoever was missing and now has points joins the submissions. Where a mark by hand does not
/// count, neither does the program's: the student waits for a person.
ClassMarks with_hand_marks(const Settlement& settlement, const Desk& desk);

}  // namespace fftrace
