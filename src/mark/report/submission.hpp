#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/named.hpp"
#include "mark/marker/marks.hpp"

namespace fftrace {

/// Work that is not `marked` has no score: it is never a zero.
enum class Status { marked, unreadable, manual };
constexpr auto names_of(Status /*tag*/) {
  using enum Status;
  return std::to_array<Named<Status>>(
      {{marked, "marked"}, {unreadable, "unreadable"}, {manual, "manual"}});
}

enum class Platform { none, moodle, canvas };

/// What came of one student's work.
struct Submission {
  std::string student;
  std::string id;    ///< The platform's or the roster's, if known.
  std::string file;  ///< The one that was marked.
  Status status = Status::marked;
  std::string reason;  ///< Why it is not marked.
  std::optional<std::string> seed;
  std::shared_ptr<const Phrase> task;  ///< In words, with this student's numbers.

  /// Who the download said it was, before any roster had its say.
  struct Source {
    Platform platform = Platform::none;
    std::string id;
    std::string name;
  };
  Source handed_in_as;
  double max_score = 0;
  Marks marks;
  std::vector<std::string> notes;
  bool has_others_numbers = false;

  [[nodiscard]] std::optional<double> score() const {
    return status == Status::marked ? std::optional(marks.score()) : std::nullopt;
  }
  /// What was understood of work that waits for a person.
  [[nodiscard]] std::optional<double> provisional_score() const {
    return status == Status::manual && !marks.fields.empty() ? std::optional(marks.score())
                                                             : std::nullopt;
  }
};

struct MissingStudent {
  std::string student;
  std::string id;
};

struct ClassMarks {
  std::string exercise;  ///< Its id.
  std::string title;
  std::vector<std::string> labels;
  double max_score = 0;
  std::vector<Submission> submissions;
  std::vector<MissingStudent> missing;  ///< On the roster, with nothing handed in.
};

}  // namespace fftrace
