#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/named.hpp"
#include "mark/scoring/marks.hpp"

namespace fftrace {

/// Work that is not `marked` has no score: it is never a zero.
enum class Status { marked, unreadable, manual };
constexpr auto names_of(Status /*tag*/) {
  using enum Status;
  return std::to_array<Named<Status>>(
      {{marked, "marked"}, {unreadable, "unreadable"}, {manual, "manual"}});
}

constexpr std::string_view written_reason = "a person marks the written answer";

enum class Platform { none, moodle, canvas, blackboard, brightspace };
constexpr auto names_of(Platform /*tag*/) {
  using enum Platform;
  return std::to_array<Named<Platform>>({{none, "none"},
                                         {moodle, "moodle"},
                                         {canvas, "canvas"},
                                         {blackboard, "blackboard"},
                                         {brightspace, "brightspace"}});
}

/// Who a download says that work is from, before any roster has its say.
struct Sender {
  Platform platform = Platform::none;
  std::string id = {};  ///< The platform's own; on Moodle, a team's is that of its group.
  std::string name = {};
  std::string upload = {};  ///< Canvas's number for the file, or Brightspace's for the assignment.
};

struct MarkedQuestion {
  std::string file;
  std::shared_ptr<const Phrase> task;  ///< In words, with this student's numbers.
  Marks marks;
  std::shared_ptr<const WrittenPart> written = std::make_shared<WrittenPart>();
  std::vector<std::string> notes = {};
  bool is_in_doubt = false;  ///< Its values wait for a person.
  bool is_unread = false;    ///< Nothing of the hand-in was read, so its fields are only blanks.

  bool is_by_hand = false;
  bool is_drafted = false;                      ///< A person has begun on it, and not finished.
  std::optional<double> hand_points = {};       ///< In place of the fields' and the rubric's.
  std::optional<std::vector<bool>> ticks = {};  ///< For each line of the rubric.
  std::string comment = {};

  [[nodiscard]] double points() const;
  [[nodiscard]] double max_points() const { return marks.max_score() + written->points(); }
  /// Whether its fields' verdicts are what its points rest on.
  [[nodiscard]] bool is_marked_by_fields() const { return !is_in_doubt && !hand_points; }
  /// Whether it needs nothing more from a person.
  [[nodiscard]] bool is_settled() const;
};

/// What came of one student's work.
struct Submission {
  std::string student;
  std::string id;                      ///< The platform's or the roster's, if known.
  std::string file;                    ///< Those that were marked.
  std::vector<std::string> all_files;  ///< By their names in the download.
  std::size_t delivery = 0;  ///< Of the latest of them, where late work was added to a class.
  std::vector<std::string> earlier_files;  ///< What `all_files` was before that.
  bool is_key = false;                     ///< One of them says that it is fftrace's answer key.
  Sender sender;
  bool is_on_roster = false;
  bool is_of_team = false;

  Status status = Status::marked;
  std::string reason;            ///< Why it is not marked.
  bool is_all_in_doubt = false;  ///< For a reason that is no one question's.
  std::optional<std::string> seed;
  double max_score = 0;
  std::vector<MarkedQuestion> questions;  ///< All of them, or none if nothing was read.
  std::vector<std::string> notes;
  bool needs_a_look = false;  ///< Its mark stands, but a note is one that a grader must see.
  std::vector<std::string> grader_notes;  ///< Kept from the student, as they may name another.
  bool seems_other_variant = false;       ///< By its seed or its numbers, traced to anyone or not.

  std::optional<double> hand_score;  ///< A person's, in place of the questions' sum.
  std::string comment;               ///< A person's.
  double penalty = 0;
  std::string penalty_reason;

  /// The sum of the questions' points.
  [[nodiscard]] double points() const;
  [[nodiscard]] std::optional<double> score() const;
  /// What was understood of work that waits for a person.
  [[nodiscard]] std::optional<double> provisional_score() const;
  [[nodiscard]] bool is_by_hand() const;
  /// Whether the questions' points are the final word.
  [[nodiscard]] bool is_marked_by_questions() const {
    return status == Status::marked && !hand_score;
  }
  [[nodiscard]] std::vector<std::string> all_notes() const;

  /// Takes the final mark away, for this reason beside any other.
  void withhold(const std::string& why);
};

struct MissingStudent {
  std::string student;
  std::string id;
  std::string doubt = {};  ///< Why they may have handed in after all.
};

struct ClassMarks {
  struct Question {
    std::string name;
    std::vector<std::string> labels;
    std::vector<RubricLine> rubric = {};
  };

  std::string exercise;  ///< Its id.
  std::string title;
  bool is_numbered = false;
  std::vector<Question> questions;
  double max_score = 0;
  std::vector<Submission> submissions;
  std::vector<MissingStudent> missing;  ///< On the roster, with nothing handed in.

  /// A field's label, as "Q2 result" where there are several questions.
  [[nodiscard]] std::string label_in(std::size_t question, const std::string& label) const;
};

}  // namespace fftrace
